#include "ui/window/blank_screen.h"

#include <QKeyEvent>

namespace invmass {

BlankScreen::BlankScreen(QWidget& window) : QWidget(&window), m_focused(window.focusWidget()) {
    setObjectName("blank-screen");
    setAccessibleName(tr("The screen is blank. Any key brings it back."));
    setPalette(QPalette(Qt::black, Qt::black));
    setAutoFillBackground(true);
    setCursor(Qt::BlankCursor);
    setGeometry(window.rect());
    window.installEventFilter(this);
    show();
    setFocus();
}

bool BlankScreen::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ShortcutOverride:
    case QEvent::Wheel:
        break;
    case QEvent::KeyPress:
        if (!static_cast<QKeyEvent*>(event)->isAutoRepeat())
            lift();
        break;
    case QEvent::MouseButtonPress:
        lift();
        break;
    case QEvent::FocusOut:
        // The focus can move while the screen is blank, as when an answer's slider arrives.
        if (QWidget* next = window()->focusWidget(); isVisible() && next != nullptr && next != this) {
            m_focused = next;
            QMetaObject::invokeMethod(this, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
        }
        break;
    default:
        return QWidget::event(event);
    }
    event->accept();
    return true;
}

bool BlankScreen::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        setGeometry(parentWidget()->rect());
    return false;
}

void BlankScreen::lift() {
    hide();
    if (m_focused)
        m_focused->setFocus();
    deleteLater();
}

} // namespace invmass
