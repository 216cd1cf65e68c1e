#pragma once

#include <QStringList>

#include <vector>

#include "ui/math/math.h"

// Formulas between dollar signs in a user's text, such as $m_{\mu\mu}$. They never become markup.
namespace invmass {

struct TextPiece {
    QString typed; ///< a formula's has its dollar signs
    std::optional<Math> formula;

    /// Of one that is no formula: as typed, except that \$ is a dollar sign.
    [[nodiscard]] QString words() const { return QString(typed).replace("\\$", "$"); }
};

/// Prices such as "$5 or $6" are no formulas, nor is what cannot be set.
std::vector<TextPiece> piecesOf(const QString& text);

/// For where there is only one type, as in a menu: "$e^+e^-$" gives "e⁺e⁻".
QString withPlainFormulas(const QString& text);

/// What seems meant as a formula but cannot be set, with its dollar signs.
QStringList brokenFormulas(const QString& text);

} // namespace invmass
