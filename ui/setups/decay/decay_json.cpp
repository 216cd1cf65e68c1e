#include "ui/common/text.h"
#include "ui/scene/particle_json.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {

/// Particles that are listed beside a decay only say how each is given, and must be its daughters.
void readDecay(const JsonFields& parentFields, Physics& physics) {
    const QStringList pairKeys{"pair_mass", "pair_angle", "pair_phi"};
    const JsonFields fields =
        parentFields.object("decay", QStringList{"parent", "daughters", "angle", "phi"} + pairKeys);
    const ParticleSpec parent = readParticle(fields.value("parent"), fields.pathTo("parent"));
    const QJsonArray daughters = fields.list("daughters");
    if (daughters.size() < 2 || daughters.size() > 3 ||
        !std::all_of(daughters.begin(), daughters.end(),
                     [](const auto& one) { return one.isString() || one.isDouble(); }))
        fields.refuse("daughters", tr("two species or masses, or three"));
    for (const QString& key : pairKeys) {
        if (fields.has(key) && daughters.size() == 2)
            fields.refuse(key, tr("left out, unless there are three daughters"));
    }
    std::vector<double> masses;
    readAt(parentFields.pathTo("decay"), [&] {
        for (const auto& one : daughters)
            masses.push_back(one.isString() ? speciesNamed(one.toString().toStdString()).mass
                                            : one.toDouble());
    });
    const DecayChain usual = DecayChain::of(parent, masses);
    const DecayChain decay{parent,
                           masses,
                           fields.number("angle", usual.angle),
                           fields.number("phi", 0),
                           fields.number("pair_mass", usual.pairMass),
                           fields.number("pair_angle", usual.pairAngle),
                           fields.number("pair_phi", 0)};
    const System listed = physics.system();
    readAt(parentFields.pathTo("decay"), [&] { applyDecay(physics, decay); });
    const auto agree = [](const Particle& a, const Particle& b) {
        return a.mass == b.mass && (fourVector(a) - fourVector(b)).stableNorm() <= 1e-6 * a.energy;
    };
    if (!listed.empty() && !std::ranges::equal(listed, physics.system(), agree))
        parentFields.refuse("particles", tr("the daughters of the decay, or left out"));
    physics.nameParticle(incomingIndex(0), speciesIn(fields.value("parent")[u"species"]));
    for (int i = 0; i < daughters.size(); ++i) {
        if (daughters[i].isString())
            physics.nameParticle(i, speciesIn(daughters[i]));
    }
}

} // namespace invmass
