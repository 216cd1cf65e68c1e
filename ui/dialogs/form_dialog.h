#pragma once

#include <QDialog>
#include <QFormLayout>

#include <functional>

namespace invmass {

class MathLabel;

/// A form with OK and Cancel that deletes itself when closed.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget* parent, const QString& name, const QString& title);

    [[nodiscard]] QFormLayout& form() { return *m_form; }
    /// OK calls `apply`. If that throws an InputError, the dialog stays open and says why.
    void openFor(const std::function<void()>& apply);

private:
    QFormLayout* m_form;
    MathLabel* m_problem;
};

} // namespace invmass
