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

    /// As OK does. Says whether the dialog closed.
    bool submit();

    /// While `hasText` holds, Escape and the close button ask before they throw it away.
    void guard(std::function<bool()> hasText) { m_hasText = std::move(hasText); }
    void reject() override;

private:
    void say(const QString& problem);

    std::function<bool()> m_hasText;
    std::function<void()> m_apply;
    QFormLayout* m_form;
    MathLabel* m_problem;
};

} // namespace invmass
