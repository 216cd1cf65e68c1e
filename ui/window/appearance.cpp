#include "ui/window/appearance.h"

#include "ui/controls/math_label.h"
#include "ui/render/typeset.h"

#include "ui/window/screen_readers.h"
#include <QApplication>
#include <QFontInfo>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>

namespace invmass {
namespace {

/// Fusion is the one style that follows a palette on every system. Here its check boxes
/// grow with the type, and its outlines stay visible on a dark ground.
class ScalingStyle : public QProxyStyle {
public:
    ScalingStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool hasOutline = element == PE_FrameLineEdit || element == PE_IndicatorCheckBox;
        if (!hasOutline || themeOf(option->palette) != Theme::Dark)
            return;
        painter->save();
        painter->setPen(option->state.testFlag(State_HasFocus) ? colorOf(Ink::Blue, Theme::Dark)
                                                               : QColor(0x747b85));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override {
        // Fusion leaves a long label no room beside it.
        return QProxyStyle::sizeFromContents(type, option,
                                             contents + QSize(type == CT_PushButton ? 10 : 0, 0), widget);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        const int usual = QProxyStyle::pixelMetric(metric, option, widget);
        return widget != nullptr && (metric == PM_IndicatorWidth || metric == PM_IndicatorHeight)
                   ? qRound(usual * zoomOf(*widget))
                   : usual;
    }
};

QStringList appearanceNames() {
    return {"system", "light", "dark"};
}

QPalette paletteFor(Theme theme) {
    const bool dark = theme == Theme::Dark;
    QPalette palette(QColor(dark ? 0x3a3f47 : 0xf3f4f6), QColor(dark ? 0x282c32 : 0xf0f1f3));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colorOf(Ink::Text, theme));
        palette.setColor(QPalette::Disabled, role, QColor(0x8b9097));
    }
    palette.setColor(QPalette::Base, colorOf(Ink::Paper, theme));
    palette.setColor(QPalette::PlaceholderText, colorOf(Ink::Muted, theme));
    palette.setColor(QPalette::Link, colorOf(Ink::Blue, theme));
    palette.setColor(QPalette::Highlight, colorOf(Ink::Blue, Theme::Light));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

void applyAppearance(Appearance appearance) {
    // A palette with no colour set leaves them all to the desktop.
    QPalette system;
    system.setResolveMask(0);
    QApplication::setPalette(appearance == Appearance::Desktop
                                 ? system
                                 : paletteFor(appearance == Appearance::Dark ? Theme::Dark : Theme::Light));
}

} // namespace

void setUpAppearance() {
    QApplication::setStyle(new ScalingStyle);
    QFont font = textFont(std::max(TextStyle().size, QFontInfo(QApplication::font()).pixelSize()));
#ifndef Q_OS_WIN // there hinted text goes through GDI, which may leave its edges jagged
    font.setHintingPreference(QFont::PreferDefaultHinting);
#endif
    QApplication::setFont(font);
    supportScreenReaders();
    applyAppearance(chosenAppearance());
}

Appearance chosenAppearance() {
    return static_cast<Appearance>(
        std::max<qsizetype>(0, appearanceNames().indexOf(QSettings().value("theme").toString())));
}

void chooseAppearance(Appearance appearance) {
    QSettings().setValue("theme", appearanceNames().at(static_cast<int>(appearance)));
    applyAppearance(appearance);
}

} // namespace invmass
