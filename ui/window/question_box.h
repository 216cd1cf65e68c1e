#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QPushButton;

namespace invmass {

class ChoiceButton;
class MathLabel;

/// The scene's question: first its choices, then the verdict and the reason.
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
    Workspace& m_workspace;
    MathLabel* m_ask;
    std::array<ChoiceButton*, mostChoices> m_choices{};
    QPushButton* m_showMe;
    MathLabel* m_verdict;
    MathLabel* m_why;
};

} // namespace invmass
