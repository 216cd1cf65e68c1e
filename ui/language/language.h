#pragma once

#include "core/text/message.h"

#include <QLocale>
#include <QStringList>

namespace invmass {

/// "en", and the name of each file in resources/languages.
QStringList languageCodes();
/// In that language: "Deutsch".
QString languageName(const QString& code);

QString currentLanguage();
/// For tr(), Qt's own dialogs and the functions below. Texts already shown stay as they are.
void setLanguage(const QString& code);

/// Those in which the user wants the system to speak, the best first. The regional format has no say in them.
QStringList displayLanguages();

/// The one chosen in the menu, or else the first of the system's that there is a translation for.
QString preferredLanguage(const QStringList& system = displayLanguages());

/// Any thread may call it.
QString translated(const Message& message);

/// For one whole text of a built-in lesson, such as its title.
QString translatedLessonText(const QString& english);

/// In groups of three digits. Outside English a space parts them, since 7,915 would be less than 8.
QString shownCount(std::size_t count);

/// For a help page: each heading, paragraph, item and cell is one text. Ctrl becomes the key's name on this
/// system and in this language.
QString translatedPage(const QString& html);

/// With a decimal comma where the language has one, and then with semicolons between the numbers of a list.
/// A point that is part of a name or a version stays.
QString withDecimalSign(QString text);

} // namespace invmass
