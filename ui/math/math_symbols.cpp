#include "ui/math/math_symbols.h"

#include <QHash>
#include <QMap>
#include <QStringList>

namespace invmass {
namespace {

/// Each command, and then its symbol.
QStringList commandsAndSymbols() {
    const QString namesAndSymbols =
        "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι "
        "kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ "
        "psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω "
        "ell ℓ hbar ħ partial ∂ nabla ∇ infty ∞ sum ∑ prod Π int ∫ prime ′ circ ∘ degree ° dagger † "
        "ast * star * perp ⊥ parallel ∥ angle ∠ odot ⊙ pm ± mp ∓ times × cdot · div ÷ oplus ⊕ otimes ⊗ "
        "to → rightarrow → longrightarrow → leftarrow ← leftrightarrow ↔ Rightarrow ⇒ Leftrightarrow ⇔ "
        "uparrow ↑ downarrow ↓ approx ≈ sim ∼ simeq ≃ equiv ≡ propto ∝ ne ≠ neq ≠ le ≤ leq ≤ ge ≥ geq ≥ "
        "ll ≪ gg ≫ lesssim ≲ gtrsim ≳ in ∈ langle ⟨ rangle ⟩ vert | lvert | rvert | mid | | ‖ "
        "ldots … dots … cdots ⋯ backslash \\ { { } } % % $ $ & & # # _ _";
    return namesAndSymbols.split(' ');
}

QHash<QString, QString> tableOfSymbols() {
    const QStringList words = commandsAndSymbols();
    QHash<QString, QString> table;
    for (qsizetype i = 0; i + 1 < words.size(); i += 2)
        table[words[i]] = words[i + 1];
    for (const char* name : {",", ":", ";"})
        table[name] = QChar(0x202f);
    table[" "] = QChar(QChar::Nbsp);
    table["quad"] = QString(4, QChar::Nbsp);
    table["qquad"] = QString(8, QChar::Nbsp);
    // These only fine-tune sizes and gaps.
    for (const char* name :
         {"!", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "displaystyle", "limits", "nolimits"})
        table[name] = QString("");
    return table;
}

const QMap<QString, QString>& tableOfAccents() {
    static const QMap<QString, QString> accents{
        {"bar", "\u0304"},  {"hat", "\u0302"}, {"tilde", "\u0303"},   {"dot", "\u0307"},
        {"ddot", "\u0308"}, {"vec", "\u20d7"}, {"overline", "\u0305"}};
    return accents;
}

} // namespace

QString symbolCalled(const QString& command) {
    static const QHash<QString, QString> symbols = tableOfSymbols();
    return symbols.value(command);
}

QString accentCalled(const QString& command) {
    return tableOfAccents().value(command);
}

QString commandFor(QChar symbol) {
    static const QStringList words = commandsAndSymbols();
    const qsizetype place = words.indexOf(QString(symbol));
    return place < 0 ? tableOfAccents().key(symbol) : words[place - place % 2];
}

} // namespace invmass
