#pragma once

#include "ui/model/document.h"
#include "ui/model/layout.h"
#include "ui/scene/control.h"

#include <QRandomGenerator>
#include <QVariantAnimation>

namespace invmass {

/// Makes every change to the lesson's state, and keeps the layout that follows from it. Widgets learn of
/// either through Document::changed(), so this must be connected to the document before any of them.
class LessonController : public QObject {
    Q_OBJECT

public:
    using Phase = LessonState::Phase;

    explicit LessonController(Document& document);

    [[nodiscard]] const LessonState& state() const { return m_document.snapshot().opened->state; }
    [[nodiscard]] const Layout& layout() const { return m_layout; }

    void answer(std::optional<int> choice);
    /// Of a problem. The first miss gets another try, and each further one what advance() gives.
    void tryNumber(const QString& typed);
    /// Starts the slide again with new numbers. Throws InputError.
    void drawAnother();
    /// For a test that must be repeatable.
    void seedDraws(quint32 seed) { m_seeds.seed(seed); }
    /// For a remote's one key: shows a problem's next hint, or else the answer, or hurries that. Returns
    /// false if there is nothing to show.
    bool advance();
    /// For the remote's keys: uncovers the next step of a calculation, or covers the last. Outside a course,
    /// a whole one starts again. Returns false if the key is left for the next or the previous lesson.
    bool uncover(int direction);
    void setShowsEverything(bool shown);
    void setPresenting(bool presenting);
    /// Back to a slide's start. Any other scene goes back to how it was opened or saved, and keeps its words.
    void resetAll();
    /// Makes the explored scene the slide's start.
    void startHere();

    /// This is kept for the next start.
    [[nodiscard]] bool asksQuestions() const { return m_asks; }
    void setAsksQuestions(bool asks);

signals:
    /// The question or a slider should now get the focus. The widgets may not have been refreshed yet.
    void phaseChanged();

private:
    LessonState& editedState() { return m_document.snapshot().opened->state; }
    void update();
    void moveSlider(double progress);
    void setPhase(Phase phase);

    Document& m_document;
    bool m_asks;
    bool m_isPresenting = false;
    Layout m_layout;
    Parameter m_slider; ///< that the answer is moving
    QRandomGenerator m_seeds = QRandomGenerator::securelySeeded();
    QVariantAnimation m_move;
};

} // namespace invmass
