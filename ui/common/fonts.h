#pragma once

#include <QDir>
#include <QFontDatabase>

namespace invmass {

/// Makes known the fonts that were built in through INVMASS_FONTS. Returns whether there are any.
inline bool addBuiltInFonts() {
    const QFileInfoList fonts = QDir(":/fonts").entryInfoList();
    for (const QFileInfo& font : fonts)
        QFontDatabase::addApplicationFont(font.filePath());
    return !fonts.isEmpty();
}

} // namespace invmass
