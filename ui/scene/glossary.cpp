#include "ui/scene/glossary.h"

#include "ui/common/text.h"

#include <QRegularExpression>

namespace invmass {
namespace {

struct GlossaryEntry {
    const char* symbol;
    const char* meaning;
};

constexpr auto glossary = std::to_array<GlossaryEntry>({
    {"m/E", QT_TR_NOOP("m/E is a particle's mass over its energy: near 0 if it is fast, and 1 at rest.")},
    {"M²", QT_TR_NOOP("M² is the square of the invariant mass: (ΣE)² − |Σp|².")},
    {"M", QT_TR_NOOP("M is the invariant mass: the mass of all the particles taken as one thing.")},
    {"m", QT_TR_NOOP("m is the particle's own mass. A proton's is 0.94 GeV.")},
    {"E", QT_TR_NOOP("E is the particle's whole energy, of its mass and of its motion: E² = p² + m².")},
    {"p", QT_TR_NOOP("p is the size of the momentum. It is nearly E for a fast particle, and 0 at rest.")},
    {"pT",
     QT_TR_NOOP("pT is the transverse momentum: the part of the momentum that points across the beam.")},
    {"mT",
     QT_TR_NOOP("mT is the transverse mass, √(pT² + m²): the energy without the motion along the beam.")},
    {"η",
     QT_TR_NOOP("η is the pseudorapidity, a measure of direction: 0 across the beam, and large along it.")},
    {"y", QT_TR_NOOP("y is the rapidity, a measure of the speed along the beam. If m = 0, it equals η.")},
    {"θ", QT_TR_NOOP("θ is the angle between the particle and the beam.")},
    {"φ", QT_TR_NOOP("φ is the azimuth: the particle's angle around the beam.")},
    {"θ*", QT_TR_NOOP("θ* is the angle of daughter 1 to the parent's flight, as the parent sees it. With "
                      "three daughters it is that of the pair 1,2. In a reaction it is to the beam, in the "
                      "centre of mass.")},
    {"φ*", QT_TR_NOOP("φ* is the angle by which the decay is turned around the parent's flight, or a "
                      "reaction around the beam.")},
    {"T", QT_TR_NOOP("T is the kinetic energy, E − m: the energy of the motion alone.")},
    {"β", QT_TR_NOOP("β is the speed as a fraction of the speed of light: p/E.")},
    {"γ", QT_TR_NOOP("γ is the Lorentz factor, E/m: 1 at rest, and large near the speed of light.")},
    {"m₁₂", QT_TR_NOOP("m₁₂ is the invariant mass of daughters 1 and 2 together, and m₂₃ that of 2 and 3.")},
    {"α", QT_TR_NOOP("α is the angle between daughters 2 and 3, in the centre-of-mass frame of 1 and 2.")},
    {"ψ", QT_TR_NOOP("ψ is the angle by which the pair's decay is turned around the pair's flight.")},
    {"MT",
     QT_TR_NOOP("MT is the transverse mass of all the particles: M without their motion along the beam.")},
    {"δ",
     QT_TR_NOOP("δ is a particle's angle to the total momentum, which in a decay is the parent's flight.")},
    {"N", QT_TR_NOOP("N is the number of particles.")},
});

} // namespace

QString meaningOf(const QString& symbol) {
    const auto* entry = std::ranges::find_if(
        glossary, [&](const GlossaryEntry& one) { return symbol == QString(one.symbol); });
    return entry != glossary.end() ? tr(entry->meaning) : QString();
}

QString meaningsIn(const QString& label) {
    constexpr int mostSentences = 2;
    if (label.contains("m₁₂") || label.contains("m₂₃²"))
        return meaningOf("m₁₂");
    static const QRegularExpression subscripts("[₀-₉]");
    static const QRegularExpression word(R"(m/E|M²|\p{L}+\*?)");
    QStringList sentences;
    for (const auto& match : word.globalMatch(QString(label).remove(subscripts))) {
        // In Spanish "y" is a word too.
        if (match.captured() != "y" || label.contains("y −"))
            sentences << meaningOf(match.captured());
    }
    sentences.removeAll(QString());
    sentences.removeDuplicates();
    return sentences.mid(0, mostSentences).join(' ');
}

} // namespace invmass
