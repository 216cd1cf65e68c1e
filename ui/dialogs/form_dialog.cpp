#include "ui/dialogs/form_dialog.h"

#include "core/errors.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/prompts.h"
#include "ui/language/language.h"
#include "ui/scene/typing_warning.h"

#include <QAbstractButton>
#include <QDialogButtonBox>
#include <QLineEdit>

namespace invmass {

FormDialog::FormDialog(QWidget* parent, const QString& name, const QString& title)
    : QDialog(parent), m_form(new QFormLayout(this)),
      m_problem(named("problem", new MathLabel({}, MathLabel::Fit::Wrap, {.plain = true}, Ink::Orange))) {
    setObjectName(name);
    setWindowTitle(title);
    constexpr int titleBarButtons = 160; // px
    setMinimumWidth(fontMetrics().horizontalAdvance(title) + titleBarButtons);
    setAttribute(Qt::WA_DeleteOnClose);
}

void FormDialog::reject() {
    if (!m_hasText || !m_hasText()) {
        QDialog::reject();
        return;
    }
    QMessageBox* box = messageBox(this, QMessageBox::Question, tr("Discard what you typed?"), {});
    box->setStandardButtons(QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Cancel);
    box->button(QMessageBox::Discard)->setText(tr("&Discard"));
    onButton(*box, QMessageBox::Discard, [this] { done(Rejected); });
    box->open();
}

void FormDialog::openFor(const std::function<void()>& apply) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_form->addRow(m_problem);
    m_form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, [this] { done(Rejected); });
    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::submit);
    for (const QLineEdit* field : findChildren<QLineEdit*>())
        connect(field, &QLineEdit::textEdited, this,
                [this](const QString& text) { say(typingWarning(text)); });
    m_apply = apply;
    open();
}

bool FormDialog::submit() {
    try {
        m_apply();
        accept();
        return true;
    } catch (const InputError& error) {
        say(translated(messageOf(error)));
        return false;
    }
}

void FormDialog::say(const QString& problem) {
    m_problem->setText(problem);
    if (problem.isEmpty())
        return;
    // Grow by the message's height only, since the form's size hint may be larger than the screen.
    const int needed = m_form->totalMinimumSize().height() + m_problem->heightForWidth(m_problem->width());
    resize(width(), std::max(height(), needed));
}

} // namespace invmass
