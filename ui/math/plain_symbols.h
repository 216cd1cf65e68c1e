#pragma once

#include "ui/math/math.h"

#include <QRegularExpression>
#include <functional>

// Symbols in text that has no dollar signs, such as "(m/E)² of pT₁".
namespace invmass {

enum class Role { Upright, Italic, Raised, Lowered };

struct RoleRun {
    qsizetype start;
    qsizetype length;
    Role role;
};

/// Superscripts and subscripts in `text` are replaced by ordinary characters, which every font has.
std::vector<RoleRun> rolesIn(QString& text);

/// The same as a part of a formula.
Math mathWords(QString text);

/// With M^2 and m_1 as M² and m₁, where that is what they must mean.
QString withTypedScripts(const QString& text);

/// With `keep` applied to each stretch in which no line should end, such as "Σ|p|" or "N − 2", and `rest` to
/// what lies between them.
QString withStretchesKept(const QString& text, const std::function<QString(const QString&)>& keep,
                          const std::function<QString(const QString&)>& rest);

} // namespace invmass
