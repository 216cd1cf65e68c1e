#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QPushButton;

namespace invmass {

class AnswerBox;
class ChoiceButton;
class MathLabel;

/// The scene's question: first its choices or the field for its number, then the verdict and the reason.
class QuestionBox : public QWidget {
    Q_OBJECT

public:
    explicit QuestionBox(Workspace& workspace);

    void refresh();
    /// For the keyboard and for screen readers.
    void takeFocus();

signals:
    /// While the verdict has the focus, the arrow keys and Space still belong to the lesson's slider.
    void sliderKeyPressed(QKeyEvent* event);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// These two show what there is to answer with, and return the verdict.
    QString presentChoices(const Question& question);
    QString presentProblem(const Question& question);
    void drawAnother();
    /// shownQuestion() of the start. It is cached, since its numbers can need a fit, which a drag must not
    /// repeat.
    const Question& shown();

    Workspace& m_workspace;
    MathLabel* m_ask;
    std::array<ChoiceButton*, mostChoices> m_choices{};
    AnswerBox* m_answer;
    QPushButton* m_showMe;
    QPushButton* m_another;
    MathLabel* m_verdict;
    MathLabel* m_feedback;
    MathLabel* m_why;
    Question m_shown;
    std::optional<Scene> m_shownStart;
    std::weak_ptr<EventHistograms> m_shownEvents;
};

} // namespace invmass
