#pragma once

#include <QStringList>

#include <vector>

// Formulas between dollar signs in a user's text, such as $m_{\mu\mu}$. They become characters with a size
// and a height, and never markup.
namespace invmass {

/// Characters that are set alike.
struct MathRun {
    QString text;
    bool inFormula = false; ///< if not, the rest have their defaults
    bool italic = false;
    bool bold = false;
    bool overlined = false;
    double size = 1;        ///< of the text's size
    double rise = 0;        ///< above the baseline, in units of the text's size
    bool underNext = false; ///< this and the next run are the two scripts of one symbol
};

struct TextPiece {
    QString typed; ///< a formula's has its dollar signs
    bool isFormula = false;
};

/// Prices such as "$5 or $6" are no formulas, nor is what cannot be set.
std::vector<TextPiece> piecesOf(const QString& text);

/// Outside the formulas the text stays as it is, except that \$ is a dollar sign.
std::vector<MathRun> runsOf(const QString& text);

/// For where there is only one type, as in a menu: "$e^+e^-$" gives "e⁺e⁻".
QString withPlainFormulas(const QString& text);

/// What seems meant as a formula but cannot be set, with its dollar signs.
QStringList brokenFormulas(const QString& text);

} // namespace invmass
