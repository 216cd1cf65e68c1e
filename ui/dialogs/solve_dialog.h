#pragma once

#include "ui/model/workspace.h"

#include <QDialog>

class QLineEdit;

namespace invmass {

class ChoiceBox;
class MathLabel;
class NumberList;

/// Asks for a number, the value wanted for it and a slider, and moves the slider there. It stays open to
/// show the answer in full, and deletes itself when closed.
class SolveDialog : public QDialog {
    Q_OBJECT

public:
    /// `number` is the name of the live number that is offered first.
    SolveDialog(QWidget* parent, Workspace& workspace, const QString& number);

private:
    void solve();
    void goTo(int solution);
    void say(const QString& text, bool isRefusal);
    void forgetAnswer();

    Workspace& m_workspace;
    QStringList m_sliderNames;
    std::vector<double> m_solutions;
    NumberList* m_number;
    QLineEdit* m_value;
    ChoiceBox* m_slider;
    MathLabel* m_answer;
    ChoiceBox* m_others;
};

} // namespace invmass
