#include "core/kinematics/spec_parser.h"
#include "core/text/strings.h"
#include "ui/setups/reaction/reaction_setup.h"

namespace invmass {
namespace {

/// With no energy it is at rest. `eta` is that of its flight.
ParticleSpec incomingOption(const GivenOptions& line, const char* name, double eta) {
    const std::string text = line.text(name).toStdString();
    bool hasEnergy = false;
    for (const std::string_view item : split(text, ',')) {
        const std::string key = lowered(trimmed(item.substr(0, item.find('='))));
        if (item.find('=') == std::string_view::npos || key == "m")
            continue;
        if (key != "e" && key != "t" && key != "p")
            throw InputError(
                phrase(
                    "--%1 %2: it lies on the beam axis, so give only a species or m, and one of E, T and p")
                    .arg(name, inQuotes(text)));
        hasEnergy = true;
    }
    ParticleSpec spec = parseParticleSpec(hasEnergy ? text : text + ",p=0");
    spec.eta = eta;
    return spec;
}

std::vector<NamedMass> productsOption(const GivenOptions& line) {
    const std::string text = line.text("products").toStdString();
    const std::vector<std::string_view> names = split(text, ',');
    if (names.size() < 2 || names.size() > mostProducts)
        throw InputError(phrase("--products %1 must be 2 to 6 species or masses, such as proton,proton,pi0")
                             .arg(inQuotes(text)));
    std::vector<NamedMass> products;
    products.reserve(names.size());
    for (const std::string_view name : names)
        products.push_back({parseDaughterMass(trimmed(name)), findSignedName(name)});
    return products;
}

} // namespace

std::vector<SetupKind::Option> reactionOptions() {
    return {{"beam",
             phrase("a particle that flies along +z and reacts, in the place of -p, such as proton,T=2"),
             "SPEC"},
            {"target", phrase("what it hits: at rest, such as proton, or head on, such as proton,E=7TeV"),
             "SPEC"},
            {"products",
             phrase("the 2 to 6 particles that leave, such as proton,proton,pi0; the decay's angles apply"),
             "A,B,…"}};
}

void checkReactionOptions(const GivenOptions& line) {
    if (line.has("target"))
        incomingOption(line, "target", -HUGE_VAL);
    if (line.has("products"))
        productsOption(line);
}

void applyReactionOptions(const GivenOptions& line, Physics& physics) {
    if (line.has("beam") != line.has("target") || line.has("beam") != line.has("products"))
        throw InputError(phrase("--beam, --target and --products go together; give all three"));
    if (!line.has("beam"))
        return;
    std::vector<NamedMass> members = productsOption(line);
    const Reaction usual{incomingOption(line, "beam", HUGE_VAL), incomingOption(line, "target", -HUGE_VAL),
                         massesOf(members)};
    usual.check();
    const auto named = [&](const char* name, const ParticleSpec& spec) {
        return NamedMass{spec.mass, findSignedName(speciesInSpec(line.text(name).toStdString()))};
    };
    members.insert(members.begin(), {named("beam", usual.beam), named("target", usual.target)});
    startSetup(physics, reactionSetup(turnedAs(usual, withAngleOptions(line, usual.chain()))), members);
    for (const Message& remark : reactionRemarks(physics))
        line.warnLater(remark);
}

} // namespace invmass
