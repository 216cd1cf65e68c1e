#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QLineEdit;
class QPushButton;

namespace invmass {

class MathLabel;

/// Where the answer to an open problem is typed, with the reply to it and the hints.
class AnswerBox : public QWidget {
    Q_OBJECT

public:
    explicit AnswerBox(Workspace& workspace);

    /// For a problem's question, as it is shown. Without a solution, it says why there is none.
    void present(const Question& question, const std::optional<Solution>& solution, const QString& fault);

    /// The reply and the hints. They go below the buttons, which then stay where they are.
    [[nodiscard]] QWidget* replies() const { return m_replies; }

private:
    void check();

    Workspace& m_workspace;
    QLineEdit* m_field;
    MathLabel* m_unit;
    QPushButton* m_check;
    MathLabel* m_reply;
    MathLabel* m_hints;
    QWidget* m_replies;
};

} // namespace invmass
