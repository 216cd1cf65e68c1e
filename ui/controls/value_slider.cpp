#include "ui/controls/value_slider.h"

#include "ui/common/text.h"
#include "ui/controls/math_label.h"

#include <QAccessible>
#include <QMouseEvent>
#include <QPainter>
#include <QtMath>

namespace invmass {
namespace {

double stepFactor(Qt::KeyboardModifiers modifiers) {
    if (modifiers.testFlag(Qt::ShiftModifier))
        return 0.1;
    return modifiers.testFlag(Qt::ControlModifier) ? 10 : 1;
}

} // namespace

ValueSlider::ValueSlider(const QString& name, Ink ink, int length) : m_ink(ink), m_length(length) {
    setObjectName(name);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void ValueSlider::markThreshold(std::optional<double> value) {
    if (std::exchange(m_threshold, value) != value)
        update();
}

void ValueSlider::present(const SliderTrack& track, double value) {
    if (track.range == m_track.range && track.quantity == m_track.quantity && value == m_value)
        return;
    m_track = track;
    m_value = value;
    // Only the focused slider is announced to a screen reader, though others may move with it.
    if (QAccessible::isActive() && hasFocus()) {
        QAccessibleEvent described(this, QAccessible::DescriptionChanged);
        QAccessible::updateAccessibility(&described);
        QAccessibleValueChangeEvent moved(this, shownValue(value, track.quantity));
        QAccessible::updateAccessibility(&moved);
    }
    update();
}

std::pair<Typeset, QRectF> ValueSlider::endLabel(bool upper) const {
    const Scale& range = m_track.range;
    const double span = (range.high - range.low) / std::max(std::abs(range.low), std::abs(range.high));
    const int digits = std::clamp(2 - qFloor(std::log10(span)), 3, 8);
    const QStringList units{"", "", "°", "%"};
    const Typeset text =
        typeset(printed(shownValue(upper ? range.high : range.low, m_track.quantity), digits) +
                    units[static_cast<int>(m_track.quantity)],
                {.size = qRound(10 * zoomOf(*this))});
    return {text, text.placed(QPointF(upper ? width() - 6 : 6, height() + 1),
                              Qt::AlignBottom | (upper ? Qt::AlignRight : Qt::AlignLeft))};
}

bool ValueSlider::isOnEndLabel(QPointF place) const {
    return place.y() > 2 * radius() + 6 &&
           (place.x() < endLabel(false).second.right() + 6 || place.x() > endLabel(true).second.left() - 6);
}

double ValueSlider::radius() const {
    return 7 * zoomOf(*this);
}

QSize ValueSlider::sizeHint() const {
    return (QSizeF(m_length, 31) * zoomOf(*this)).toSize();
}

QSize ValueSlider::minimumSizeHint() const {
    return (QSizeF(60, 31) * zoomOf(*this)).toSize();
}

void ValueSlider::paintThreshold(QPainter& painter, double x) const {
    painter.setPen(QPen(colorOf(Ink::Orange, themeOf(palette())), 2));
    painter.drawLine(QLineF(x, 1, x, 2 * radius() + 7));
    const Typeset text = typeset(tr("threshold"), {.size = qRound(10 * zoomOf(*this))});
    const double first = endLabel(false).second.right() + 4;
    const double last = endLabel(true).second.left() - 4 - text.size().width();
    if (first <= last)
        text.draw(painter,
                  {std::clamp(x - text.size().width() / 2, first, last), endLabel(false).second.top()});
}

void ValueSlider::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Theme theme = themeOf(palette());
    const QColor color = isEnabled() ? colorOf(m_ink, theme)
                                     : colorOf(Ink::Muted, theme).lighter(theme == Theme::Light ? 190 : 65);
    const QPointF handle(pixelOf(m_value), radius() + 4);
    painter.setPen(colorOf(Ink::Muted, theme));
    for (const bool upper : {false, true}) {
        const auto [text, box] = endLabel(upper);
        text.draw(painter, box.topLeft());
    }
    QColor groove = colorOf(Ink::Muted, theme);
    groove.setAlphaF(0.22F);
    painter.setPen(QPen(groove, 0.55 * radius(), Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(radius() + 2, handle.y()), QPointF(width() - radius() - 2, handle.y()));
    // Filled from zero, or from the lower end where the track has no zero.
    painter.setPen(QPen(color, 0.55 * radius(), Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QPointF(pixelOf(0), handle.y()), handle);
    if (m_threshold && m_track.range.contains(*m_threshold))
        paintThreshold(painter, pixelOf(*m_threshold));
    if (hasFocus()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colorOf(m_ink, theme, 0.3F));
        painter.drawEllipse(handle, radius() + 2, radius() + 2);
    }
    painter.setPen(QPen(colorOf(hasFocus() ? Ink::Text : Ink::Paper, theme), 1.5));
    painter.setBrush(color);
    painter.drawEllipse(handle, radius() - 0.5, radius() - 0.5);
}

void ValueSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    if (isOnEndLabel(event->position())) {
        emit rangeRequested();
        return;
    }
    m_mouseX = event->position().x();
    const double fromHandle = m_mouseX - pixelOf(m_value);
    const bool onHandle = std::abs(fromHandle) <= radius();
    m_dragged = m_track.position(m_value) + (onHandle ? 0 : fromHandle / travel());
    emit grabbed();
    if (!onHandle)
        emit draggedTo(std::clamp(m_dragged.value_or(0), 0.0, 1.0));
}

void ValueSlider::mouseMoveEvent(QMouseEvent* event) {
    const double moved = event->position().x() - std::exchange(m_mouseX, event->position().x());
    const bool offersRange = !m_dragged && isOnEndLabel(event->position());
    setCursor(offersRange ? Qt::PointingHandCursor : Qt::ArrowCursor);
    setToolTip(offersRange ? tr("Click to set the slider's range") : QString());
    // If a dialog opened during the drag, the button's release never arrived here.
    if (m_dragged && !event->buttons().testFlag(Qt::LeftButton)) {
        m_dragged.reset();
        emit dropped();
    }
    if (!m_dragged || moved == 0)
        return;
    *m_dragged += std::min(1.0, stepFactor(event->modifiers())) * moved / travel();
    emit draggedTo(std::clamp(*m_dragged, 0.0, 1.0));
}

void ValueSlider::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && std::exchange(m_dragged, std::nullopt))
        emit dropped();
}

void ValueSlider::keyPressEvent(QKeyEvent* event) {
    const double factor = stepFactor(event->modifiers());
    switch (event->key()) {
    case Qt::Key_Right:
    case Qt::Key_Up:
        emit stepped(factor, event->isAutoRepeat());
        break;
    case Qt::Key_Left:
    case Qt::Key_Down:
        emit stepped(-factor, event->isAutoRepeat());
        break;
    case Qt::Key_PageUp:
        emit stepped(10, event->isAutoRepeat());
        break;
    case Qt::Key_PageDown:
        emit stepped(-10, event->isAutoRepeat());
        break;
    case Qt::Key_Home:
        emit jumpedTo(0);
        break;
    case Qt::Key_End:
        emit jumpedTo(1);
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        emit rangeRequested();
        break;
    case Qt::Key_Space:
        emit playToggled();
        break;
    default:
        event->ignore();
    }
}

void ValueSlider::wheelEvent(QWheelEvent* event) {
    event->setAccepted(hasFocus());
    if (!hasFocus())
        return;
    m_wheelAngle += event->angleDelta().y() + event->angleDelta().x();
    const int notches = m_wheelAngle / QWheelEvent::DefaultDeltasPerStep;
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
    if (notches != 0)
        emit stepped(notches * stepFactor(event->modifiers()), true);
}

} // namespace invmass
