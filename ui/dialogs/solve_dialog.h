#pragma once

#include "ui/model/document.h"

#include <QDialog>

class QLineEdit;

namespace invmass {

class ChoiceBox;
class MathLabel;

/// Asks for a number, the value wanted for it and a slider, and moves the slider there. It stays open to
/// show the answer in full, and deletes itself when closed.
class SolveDialog : public QDialog {
    Q_OBJECT

public:
    /// `number` is the name of the live number that is offered first.
    SolveDialog(QWidget* parent, Document& document, const QString& number);

private:
    void solve();
    void goTo(int solution);
    void say(const QString& text, bool isRefusal);
    void forgetAnswer();

    Document& m_document;
    QStringList m_numberNames;
    QStringList m_sliderNames;
    std::vector<double> m_solutions;
    ChoiceBox* m_number;
    QLineEdit* m_value;
    ChoiceBox* m_slider;
    MathLabel* m_answer;
    ChoiceBox* m_others;
};

} // namespace invmass
