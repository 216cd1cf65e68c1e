#pragma once

#include "ui/figures/looks.h"

#include <QJsonObject>

// Every text reaches a page through one of these, so that none can become markup.
namespace invmass {

/// For an attribute or a title.
QString escapedHtml(const QString& text);
/// Set as in print, with its line breaks and its formulas between dollar signs.
QString printedHtml(const QString& text);

/// `attributes` and `html` are markup.
QString element(const QString& tag, const QString& attributes, const QString& html);
QString htmlAttribute(const QString& name, const QString& text);
/// An attribute that has no value, such as `hidden`.
QString flag(const QString& name, bool isSet = true);

/// Around a text that may be the user's, and so has a direction of its own.
QString usersElement(const QString& tag, const QString& attributes, const QString& text);
/// Around a text of the program's, in one type.
QString ourElement(const QString& tag, const QString& attributes, const QString& text);
/// The script finds it by its name, which is its class.
QString buttonHtml(const QString& name, const QString& text);

QString jsonText(const QJsonObject& object);

/// On white, these lack the contrast of 4.5 that WCAG asks of small type.
constexpr std::array paleInks{Ink::Orange, Ink::Green, Ink::Pink, Ink::Gold};
/// Darker than its curve if that is pale.
QString textColor(Ink ink);
QString inkAttribute(Ink ink);

} // namespace invmass
