#include "ui/controls/number_field.h"

#include "ui/controls/math_label.h"

#include <QKeyEvent>

namespace invmass {

bool asksForExportKey(const QEvent& event) {
    const auto* key = dynamic_cast<const QKeyEvent*>(&event);
    return event.type() == QEvent::ShortcutOverride && key->key() == Qt::Key_E &&
           key->modifiers() == Qt::ControlModifier;
}

NumberField::NumberField(const QString& name, int width) : m_width(width) {
    setObjectName(name);
    setMaxLength(200);
    setAcceptDrops(false);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::takeTypedText);
}

void NumberField::takeTypedText() {
    if (!isModified())
        return;
    setModified(false);
    emit entered(text());
    if (isModified())
        return;
    showValue();
    if (hasFocus())
        selectAll();
}

void NumberField::present(const QString& text) {
    if (std::exchange(m_value, text) != text)
        showValue();
}

void NumberField::refuse(int start, int length) {
    setModified(true);
    setSelection(start, length);
}

void NumberField::showValue() {
    setText(m_value);
    setCursorPosition(0);
}

QSize NumberField::sizeHint() const {
    return {qRound(m_width * zoomOf(*this)), qRound(17 * zoomOf(*this)) + 6};
}

bool NumberField::event(QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event)) {
        const bool asksFirst = event->type() == QEvent::ShortcutOverride;
        if (isModified() && key->key() == Qt::Key_Escape) {
            if (!asksFirst)
                showValue();
            event->accept();
            return true;
        }
        // With nothing typed, Undo and Redo belong to the scene.
        if (asksFirst && !isModified() &&
            (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
            return false;
    }
    const bool handled = !asksForExportKey(*event) && QLineEdit::event(event);
    if (event->type() == QEvent::ShortcutOverride && !event->isAccepted()) {
        // A shortcut such as Save first applies what has been typed.
        const auto* key = dynamic_cast<QKeyEvent*>(event);
        const bool isCommand = key->modifiers() == Qt::ControlModifier ||
                               key->modifiers() == (Qt::ControlModifier | Qt::ShiftModifier);
        if ((isCommand && key->key() < Qt::Key_Escape) || key->key() == Qt::Key_F5)
            takeTypedText();
    }
    // A click selects the value, so that typing replaces it.
    if (event->type() == QEvent::FocusIn &&
        dynamic_cast<QFocusEvent*>(event)->reason() == Qt::MouseFocusReason)
        QMetaObject::invokeMethod(this, &QLineEdit::selectAll, Qt::QueuedConnection);
    return handled;
}

} // namespace invmass
