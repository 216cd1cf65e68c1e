#include "core/kinematics/spec_parser.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

constexpr std::array angleOptions{
    std::pair{"decay-angle", &DecayChain::angle}, std::pair{"decay-phi", &DecayChain::turn},
    std::pair{"pair-angle", &DecayChain::pairAngle}, std::pair{"pair-phi", &DecayChain::pairTurn}};

bool movesPair(const GivenOptions& line) {
    return line.has("pair-mass") || line.has("pair-angle") || line.has("pair-phi");
}

[[noreturn]] void refusePairOptions() {
    throw InputError(phrase("--pair-mass, --pair-angle and --pair-phi need a decay with three daughters, "
                            "such as --parent kaon,p=0 --daughters pion,pion,pion"));
}

} // namespace

std::vector<SetupKind::Option> decayOptions() {
    return {
        {"parent", phrase("a particle that decays, in the place of -p, such as D0,p=15,eta=1"), "SPEC"},
        {"daughters", phrase("its two or three daughters, each a species or m=…, such as kaon,pion"),
         "A,B[,C]"},
        {"decay-angle",
         phrase("the angle between A, or the pair A,B, and the parent's flight, in the parent's rest frame "
                "(default 90deg)"),
         "ANGLE"},
        {"decay-phi", phrase("how far the decay is turned around the parent's flight (default 0)"), "ANGLE"},
        {"pair-mass",
         phrase("the mass of the pair A,B among three daughters (default: the middle of its range)"), "MASS"},
        {"pair-angle",
         phrase("the angle between A and the pair's flight, in the pair's rest frame (default 90deg)"),
         "ANGLE"},
        {"pair-phi", phrase("how far the pair's decay is turned around its flight (default 0)"), "ANGLE"}};
}

void checkDecayOptions(const GivenOptions& line) {
    if (line.has("daughters"))
        parseDaughterMasses(line.text("daughters").toStdString());
    static_cast<void>(line.number("pair-mass", 0, Dimension::Energy));
    for (const auto& [name, member] : angleOptions)
        static_cast<void>(line.number(name, 0, Dimension::Radians));
}

DecayChain withAngleOptions(const GivenOptions& line, DecayChain usual) {
    if (movesPair(line) && !usual.hasPair())
        refusePairOptions();
    usual.pairMass = line.number("pair-mass", usual.pairMass, Dimension::Energy);
    for (const auto& [name, member] : angleOptions) {
        usual.*member = line.number(name, usual.*member, Dimension::Radians);
        if (line.has(name))
            line.warnLater(bareAngleWarning(std::string("--") + name + ' ', line.text(name).toStdString()));
    }
    return usual;
}

void applyDecayOptions(const GivenOptions& line, Physics& physics) {
    if (line.has("parent") != line.has("daughters"))
        throw InputError(phrase("--parent and --daughters go together; give both"));
    if (line.has("parent")) {
        const std::string parent = line.text("parent").toStdString();
        const std::string daughters = line.text("daughters").toStdString();
        const ParticleSpec spec = parseParticleSpec(parent);
        line.warnLater(specWarning(parent));
        std::vector<NamedMass> members{{spec.mass, findSpeciesName(speciesInSpec(parent))}};
        for (const std::string_view name : daughterNames(daughters))
            members.push_back({parseDaughterMass(name), findSpeciesName(name)});
        const DecayChain usual = DecayChain::of(spec, massesOf(std::span(members).subspan(1)));
        startSetup(physics, decaySetup(withAngleOptions(line, usual)), members);
        return;
    }
    const bool turnsDecay = line.has("decay-angle") || line.has("decay-phi");
    // A new reaction takes these options itself.
    if ((!turnsDecay && !movesPair(line)) || line.has("products"))
        return;
    if (decayingIn(physics) == nullptr && turnsDecay)
        throw InputError(phrase("--decay-angle and --decay-phi need a decay; give --parent and --daughters"));
    if (decayingIn(physics) == nullptr)
        refusePairOptions();
    applyDecay(physics, withAngleOptions(line, anglesIn(physics)));
}

} // namespace invmass
