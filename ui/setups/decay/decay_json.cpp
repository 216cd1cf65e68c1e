#include "ui/common/text.h"
#include "ui/scene/particle_json.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {

QStringList angleKeys() {
    return {"angle", "phi", "pair_mass", "pair_angle", "pair_phi"};
}

QJsonObject anglesJson(const DecayChain& decay) {
    QJsonObject json{{"angle", decay.angle}, {"phi", decay.turn}};
    if (decay.hasPair()) {
        json["pair_mass"] = decay.pairMass;
        json["pair_angle"] = decay.pairAngle;
        json["pair_phi"] = decay.pairTurn;
    }
    return json;
}

DecayChain readAngles(const JsonFields& fields, DecayChain usual) {
    for (const QString& key : angleKeys()) {
        if (key.startsWith("pair") && fields.has(key) && !usual.hasPair())
            fields.refuse(key, tr("left out, unless there are three daughters"));
    }
    usual.angle = fields.number("angle", usual.angle);
    usual.turn = fields.number("phi", usual.turn);
    usual.pairMass = fields.number("pair_mass", usual.pairMass);
    usual.pairAngle = fields.number("pair_angle", usual.pairAngle);
    usual.pairTurn = fields.number("pair_phi", usual.pairTurn);
    return usual;
}

std::vector<NamedMass> readMasses(const JsonFields& fields, const QString& key) {
    std::vector<NamedMass> masses;
    for (const auto& one : fields.list(key)) {
        if (!one.isString() && !one.isDouble())
            fields.refuse(key, tr("a list of species or masses"));
        readAt(fields.pathTo(key), [&] {
            masses.push_back(
                {one.isString() ? speciesNamed(one.toString().toStdString()).mass : one.toDouble(),
                 speciesIn(one)});
        });
    }
    return masses;
}

bool agreeWithListed(SystemView particles, SystemView listed) {
    return listed.empty() || std::ranges::equal(listed, particles, [](const Particle& a, const Particle& b) {
               return a.mass == b.mass && (fourVector(a) - fourVector(b)).stableNorm() <= 1e-6 * a.energy;
           });
}

void readDecay(const JsonFields& parentFields, Physics& physics) {
    const JsonFields fields = parentFields.object("decay", QStringList{"parent", "daughters"} + angleKeys());
    const ParticleSpec parent = readParticle(fields.value("parent"), fields.pathTo("parent"));
    const std::vector<NamedMass> daughters = readMasses(fields, "daughters");
    if (daughters.size() < 2 || daughters.size() > 3)
        fields.refuse("daughters", tr("two species or masses, or three"));
    const DecayChain decay = readAngles(fields, DecayChain::of(parent, massesOf(daughters)));
    const System listed = physics.system();
    readAt(parentFields.pathTo("decay"), [&] { applyDecay(physics, decay); });
    if (!agreeWithListed(physics.system(), listed))
        parentFields.refuse("particles", tr("the daughters of the decay, or left out"));
    physics.nameParticle(incomingIndex(0), speciesIn(fields.value("parent")[u"species"]));
    nameParticles(physics, daughters);
}

} // namespace invmass
