#include "ui/common/text.h"
#include "ui/scene/names.h"
#include "ui/scene/particle_json.h"
#include "ui/setups/reaction/reaction_setup.h"

namespace invmass {
namespace {

/// With no energy it is at rest, and with no direction it flies at the pseudorapidity `usual`.
ParticleSpec readIncoming(const JsonFields& fields, const QString& key, double usual) {
    QJsonValue value = fields.value(key);
    if (QJsonObject object = value.toObject();
        !object.isEmpty() &&
        std::ranges::none_of(givenNames(), [&](const QString& name) { return object.contains(name); })) {
        object["p"] = 0;
        value = object;
    }
    ParticleSpec spec = readParticle(value, fields.pathTo(key));
    if (spec.given == Given::Pt || (spec.eta != 0 && !std::isinf(spec.eta)))
        fields.refuse(key, tr("a particle with E, T or p, and no direction"));
    spec.eta = spec.eta == 0 ? usual : spec.eta;
    return spec;
}

} // namespace

void readReaction(const JsonFields& parentFields, Physics& physics) {
    const JsonFields fields =
        parentFields.object("reaction", QStringList{"beam", "target", "products"} + angleKeys());
    const std::vector<NamedMass> products = readMasses(fields, "products");
    Reaction reaction{readIncoming(fields, "beam", HUGE_VAL), readIncoming(fields, "target", -HUGE_VAL),
                      massesOf(products)};
    const DecayChain angles = readAngles(fields, {.masses = reaction.masses});
    reaction.setAngles(angles);
    if (fields.has("pair_mass"))
        reaction.pairMass = angles.pairMass;
    const System listed = physics.system();
    readAt(parentFields.pathTo("reaction"),
           [&] { physics.setSetup(reactionSetup(reaction, physics.particles())); });
    if (!agreeWithListed(physics.system(), listed))
        parentFields.refuse("particles", tr("the products of the reaction, or left out"));
    physics.nameParticle(incomingIndex(0), speciesIn(fields.value("beam")[u"species"]));
    physics.nameParticle(incomingIndex(1), speciesIn(fields.value("target")[u"species"]));
    nameParticles(physics, products);
}

} // namespace invmass
