#include "ui/controls/bubble.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"

#include <QEvent>

namespace invmass {

Bubble::Bubble(QWidget& owner, const QString& name)
    : QFrame(&owner), m_owner(owner), m_label(new MathLabel({}, MathLabel::Fit::Wrap, {12})) {
    m_label->setObjectName(name);
    setFrameShape(QFrame::Box);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setLayout(columnOf({m_label}));
    layout()->setContentsMargins(6, 3, 6, 3);
    hide();
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, &QWidget::hide);
    connect(&owner, &QObject::destroyed, this, &QObject::deleteLater);
    owner.installEventFilter(this);
}

bool Bubble::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Hide)
        hide();
    return false;
}

void Bubble::say(const QString& message, bool isRefusal) {
    m_label->setText(message);
    if (message.isEmpty()) {
        hide();
        return;
    }
    m_label->setPlain(isRefusal);
    m_label->setInk(isRefusal ? Ink::Orange : Ink::Text);
    QWidget* top = m_owner.window();
    if (parentWidget() != top)
        setParent(top);
    setFont(m_owner.font());
    const int wide = m_label->sizeHint().width() + 16;
    resize(wide, layout()->totalHeightForWidth(wide));
    // Beside a card it covers none of the other sliders.
    const QRect row(m_owner.mapTo(top, QPoint()), m_owner.size());
    const QPoint place = row.left() < top->width() / 8 ? row.topRight() + QPoint(6, 0) : row.bottomLeft();
    move(std::min(place.x(), top->width() - width()), std::min(place.y(), top->height() - height()));
    show();
    raise();
    m_timer.start(isRefusal ? 12'000 : 4000);
}

} // namespace invmass
