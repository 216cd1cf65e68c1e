#pragma once

#include "ui/model/document.h"
#include "ui/scene/control.h"

#include <QVariantAnimation>

namespace invmass {

/// How far the scene's question has got. Nothing of it is saved.
class Quiz : public QObject {
    Q_OBJECT

public:
    enum class Phase {
        Unasked, ///< there is no question, questions are off, or the user went on without an answer
        Open,
        Moving, ///< the slider is on its way to the case that was asked about
        Answered,
    };

    explicit Quiz(Document& document);

    [[nodiscard]] Phase phase() const { return m_phase; }
    /// Whether the reason is still to come.
    [[nodiscard]] bool isUnderWay() const { return m_phase == Phase::Open || m_phase == Phase::Moving; }
    /// The scene as it was when the question was put.
    [[nodiscard]] const Scene& asked() const { return m_asked; }
    /// None after Show me.
    [[nodiscard]] std::optional<int> choice() const { return m_choice; }

    void answer(std::optional<int> choice);
    /// For a remote's one key: shows the answer, or hurries it. Returns false if there is nothing to show.
    bool advance();
    void skip();

    /// This is kept for the next start.
    [[nodiscard]] bool asksQuestions() const { return m_asks; }
    void setAsksQuestions(bool asks);

signals:
    void changed();

private:
    void begin();
    void resume(const Showing::PutQuestion& put);
    void followScene();
    void moveSlider(double progress);
    void setPhase(Phase phase);

    Document& m_document;
    bool m_asks;
    Phase m_phase = Phase::Unasked;
    std::optional<int> m_choice;
    Scene m_asked;
    Parameter m_slider;
    QVariantAnimation m_move;
};

} // namespace invmass
