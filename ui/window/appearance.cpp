#include "ui/window/appearance.h"

#include "ui/render/typeset.h"

#include "ui/render/theme.h"
#include "ui/window/flat_style.h"
#include "ui/window/screen_readers.h"

#include <QApplication>
#include <QFontInfo>
#include <QPalette>
#include <QSettings>
#include <QStyle>

namespace invmass {
namespace {

QStringList appearanceNames() {
    return {"system", "light", "dark"};
}

QPalette paletteFor(Theme theme) {
    const bool dark = theme == Theme::Dark;
    QPalette palette(QColor(dark ? 0x343943 : 0xf7f8fb), QColor(dark ? 0x252930 : 0xeef1f6));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colorOf(Ink::Text, theme));
        palette.setColor(QPalette::Disabled, role, QColor(0x8b9097));
    }
    palette.setColor(QPalette::Base, colorOf(Ink::Paper, theme));
    palette.setColor(QPalette::PlaceholderText, colorOf(Ink::Muted, theme));
    palette.setColor(QPalette::Link, colorOf(Ink::Accent, theme));
    palette.setColor(QPalette::Highlight, colorOf(Ink::Accent, Theme::Light));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

void applyAppearance(Appearance appearance) {
    // A palette with no colour set leaves them all to the desktop.
    QPalette system;
    system.setResolveMask(0);
    QApplication::setPalette(system);
    const QPalette given = QApplication::palette();
    // Where the desktop has no colours of its own, Qt's stock grey would stand in.
    if (appearance != Appearance::Desktop)
        QApplication::setPalette(paletteFor(appearance == Appearance::Dark ? Theme::Dark : Theme::Light));
    else if (given.window() == QApplication::style()->standardPalette().window())
        QApplication::setPalette(paletteFor(themeOf(given)));
}

} // namespace

void setUpAppearance() {
    QApplication::setStyle(new FlatStyle);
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
