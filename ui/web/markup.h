#pragma once

#include "ui/figures/looks.h"

#include <QString>

// Every text reaches a page through one of these, so that none can become markup.
namespace invmass {

/// For an attribute or a title.
QString escapedHtml(const QString& text);
/// Set as in print, with its line breaks and its formulas between dollar signs.
QString printedHtml(const QString& text);

/// `attributes` and `html` are markup.
QString element(const QString& tag, const QString& attributes, const QString& html);
QString htmlAttribute(const QString& name, const QString& text);
QString inkAttribute(Ink ink);

} // namespace invmass
