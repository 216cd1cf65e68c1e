#include "ui/window/appearance.h"

#include "ui/controls/math_label.h"
#include "ui/render/typeset.h"

#include <QApplication>
#include <QFontInfo>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>

namespace invmass {
namespace {

/// Fusion is the one style that follows a palette on every system. Its check boxes here grow with the type.
class ScalingStyle : public QProxyStyle {
public:
    ScalingStyle() : QProxyStyle("Fusion") {}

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
    font.setHintingPreference(QFont::PreferDefaultHinting);
    QApplication::setFont(font);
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
