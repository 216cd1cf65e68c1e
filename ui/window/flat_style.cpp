#include "ui/window/flat_style.h"

#include "ui/controls/math_label.h"
#include "ui/render/theme.h"

#include <QComboBox>
#include <QPainter>
#include <QStyleOption>

namespace invmass {
namespace {

QColor inkFor(const QStyleOption& option, Ink ink, float opacity = 1) {
    return colorOf(ink, themeOf(option.palette), opacity);
}

bool isHovered(const QStyleOption& option) {
    if (!option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled))
        return false;
    // Qt does not tell a box that the pointer has left it by way of its list.
    const auto* box = qobject_cast<const QComboBox*>(option.styleObject);
    return box == nullptr || box->rect().contains(box->mapFromGlobal(QCursor::pos()));
}

bool hasKeyboardFocus(const QStyleOption& option) {
    return option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

void drawBox(QPainter& painter, const QRectF& box, const QBrush& fill, const QPen& outline,
             double radius = 5) {
    const double inset = outline.widthF() / 2;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(outline);
    painter.setBrush(fill);
    painter.drawRoundedRect(box.adjusted(inset, inset, -inset, -inset), radius, radius);
    painter.restore();
}

/// Through points given in fractions of the box.
void drawTick(QPainter& painter, const QRectF& box, const QPolygonF& points, const QColor& color) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(color, box.width() / 8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.drawPolyline(QTransform(box.width(), 0, 0, box.height(), box.left(), box.top()).map(points));
    painter.restore();
}

QPen outlineFor(const QStyleOption& option, bool isAccented) {
    if (isAccented || isHovered(option))
        return {inkFor(option, Ink::Accent), hasKeyboardFocus(option) ? 2.0 : 1.0};
    return {inkFor(option, Ink::Muted, 0.42F), 1};
}

void drawButtonPanel(QPainter& painter, const QStyleOption& option) {
    const bool isDown = option.state.testAnyFlags(QStyle::State_On | QStyle::State_Sunken);
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    const bool isDefault = button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton);
    drawBox(painter, option.rect, option.palette.base(),
            outlineFor(option, isDown || isDefault || hasKeyboardFocus(option)));
    if (isDown)
        drawBox(painter, option.rect, inkFor(option, Ink::Accent, 0.16F), Qt::NoPen);
}

void drawCheckMark(QPainter& painter, const QStyleOption& option) {
    const bool isOn = option.state.testFlag(QStyle::State_On);
    const float opacity = option.state.testFlag(QStyle::State_Enabled) ? 1 : 0.4F;
    drawBox(painter, option.rect, isOn ? inkFor(option, Ink::Accent, opacity) : option.palette.base(),
            QPen(inkFor(option, isOn || isHovered(option) ? Ink::Accent : Ink::Muted, opacity), 1), 3);
    if (isOn)
        drawTick(painter, option.rect, {{{0.25, 0.53}, {0.43, 0.7}, {0.76, 0.32}}},
                 inkFor(option, Ink::Paper));
}

void drawRadioMark(QPainter& painter, const QStyleOption& option) {
    const bool isOn = option.state.testFlag(QStyle::State_On);
    const double radius = option.rect.width() / 2.0;
    drawBox(
        painter, option.rect, option.palette.base(),
        QPen(inkFor(option, isOn || isHovered(option) ? Ink::Accent : Ink::Muted), isOn ? 0.6 * radius : 1),
        radius);
}

void drawTabShape(QPainter& painter, const QStyleOption& option) {
    const bool isCurrent = option.state.testFlag(QStyle::State_Selected);
    if (isCurrent || isHovered(option))
        drawBox(painter,
                QRectF(option.rect.left() + 6, option.rect.bottom() - 2, option.rect.width() - 12, 3),
                isCurrent ? inkFor(option, Ink::Accent) : inkFor(option, Ink::Muted, 0.4F), Qt::NoPen, 1.5);
}

} // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    if (element == PE_PanelButtonCommand) {
        drawButtonPanel(*painter, *option);
    } else if (element == PE_IndicatorCheckBox) {
        drawCheckMark(*painter, *option);
    } else if (element == PE_IndicatorRadioButton) {
        drawRadioMark(*painter, *option);
    } else if (element == PE_PanelLineEdit && frame != nullptr && frame->lineWidth > 0) {
        drawBox(*painter, option->rect, option->palette.base(),
                outlineFor(*option, option->state.testFlag(State_HasFocus)));
    } else if (element == PE_Frame && widget != nullptr && !widget->inherits("QAbstractScrollArea") &&
               !widget->isWindow()) {
        drawBox(*painter, option->rect, option->palette.base(), QPen(inkFor(*option, Ink::Grid), 1),
                8); // a card
    } else if (element == PE_FrameTabWidget) {
        painter->fillRect(QRect(option->rect.topLeft(), QSize(option->rect.width(), 1)),
                          inkFor(*option, Ink::Grid));
    } else if (element != PE_FrameFocusRect || widget == nullptr || !widget->inherits("QPushButton")) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
    if (element == CE_TabBarTabShape) {
        drawTabShape(*painter, *option);
    } else if (element == CE_TabBarTabLabel && tab != nullptr) {
        QStyleOptionTab inked = *tab;
        inked.palette.setColor(
            QPalette::WindowText,
            inkFor(*option, tab->state.testFlag(State_Selected) ? Ink::Accent : Ink::Text));
        QProxyStyle::drawControl(element, &inked, painter, widget);
    } else if (element != CE_Splitter) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const {
    if (control != CC_ComboBox) {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
        return;
    }
    drawBox(*painter, option->rect, option->palette.base(), outlineFor(*option, hasKeyboardFocus(*option)));
    QRectF arrow(0, 0, 11, 11);
    arrow.moveCenter(QRectF(subControlRect(control, option, SC_ComboBoxArrow, widget)).center());
    drawTick(*painter, arrow, {{{0.15, 0.35}, {0.5, 0.7}, {0.85, 0.35}}}, inkFor(*option, Ink::Muted));
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const {
    return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0
                                                       : QProxyStyle::styleHint(hint, option, widget, data);
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                  const QWidget* widget) const {
    // Fusion leaves a long label no room beside it.
    return QProxyStyle::sizeFromContents(type, option, contents + QSize(type == CT_PushButton ? 10 : 0, 0),
                                         widget);
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    if (metric == PM_TabBarTabShiftVertical)
        return 0;
    const int usual = QProxyStyle::pixelMetric(metric, option, widget);
    return widget != nullptr && (metric == PM_IndicatorWidth || metric == PM_IndicatorHeight)
               ? qRound(usual * zoomOf(*widget))
               : usual;
}

} // namespace invmass
