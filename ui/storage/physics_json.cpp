#include "ui/storage/physics_json.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/names.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

/// Puts the place in the file before what `read` has against it.
template <typename Read>
void readAt(const QString& path, Read read) {
    try {
        read();
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.message());
    }
}

/// JSON has no infinite numbers.
double readEta(const JsonFields& fields) {
    const QJsonValue eta = fields.value("eta");
    if (eta == "inf" || eta == "-inf")
        return eta == "inf" ? HUGE_VAL : -HUGE_VAL;
    if (eta.isString())
        fields.refuse("eta", tr(R"(a number without quotes, or "inf" or "-inf")"));
    return fields.number("eta", 0);
}

ParticleSpec readParticle(const QJsonValue& value, const QString& path) {
    const JsonFields fields(value, path,
                            QStringList{"m", "species", "eta", "phi", "show_theta"} + givenNames());
    QStringList given = givenNames();
    given.removeIf([&](const QString& name) { return !fields.has(name); });
    if (given.size() != 1 || fields.has("m") == fields.has("species"))
        throw InputError(
            tr("%1 needs one of m and species, and one of E, T, pt and p").arg(path).toStdString());
    ParticleSpec spec{fields.number("m", 0),      static_cast<Given>(givenNames().indexOf(given[0])),
                      fields.number(given[0], 0), readEta(fields),
                      fields.number("phi", 0),    fields.flag("show_theta").value_or(false)};
    const std::string species = fields.text("species").toStdString();
    readAt(path, [&] {
        if (fields.has("species"))
            spec.mass = speciesNamed(species).mass;
        spec.check();
    });
    return spec;
}

/// Null for what is no text.
const SpeciesName* speciesIn(const QJsonValue& value) {
    return findSpeciesName(value.toString().toStdString());
}

void readVariation(const JsonFields& fields, std::size_t particles, Variation& variation) {
    const bool alongEta = variation.axis == SweepAxis::Eta;
    variation.hold = static_cast<Hold>(fields.choice("hold", holdNames().mid(0, alongEta ? 2 : 3), 0));
    if (fields.has("vary") && (alongEta || fields.value("vary") != "all"))
        variation.particle = fields.wholeNumber("vary", 1, {1, static_cast<double>(particles)}) - 1;
}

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
    nameParticle(physics, parentIndex, speciesIn(fields.value("parent")[u"species"]));
    for (int i = 0; i < daughters.size(); ++i) {
        if (daughters[i].isString())
            nameParticle(physics, i, speciesIn(daughters[i]));
    }
}

/// The particles, the decay and the boost.
Physics readSystem(const JsonFields& fields) {
    Physics physics;
    const QJsonArray particles = fields.list("particles");
    if (fields.has("particles") || !fields.has("decay"))
        checkParticleCount(particles.size());
    for (int i = 0; i < particles.size(); ++i) {
        physics.particles.push_back(readParticle(particles[i], fields.pathTo(tr("particle %1").arg(i + 1))));
        nameParticle(physics, i, speciesIn(particles[i][u"species"]));
    }
    if (fields.has("decay"))
        readDecay(fields, physics);
    physics.boost = fields.number("boost", 0, boosts);
    return physics;
}

MovingFrame::Motion readMotion(const JsonFields& fields, const QString& key, std::size_t particles) {
    if (fields.value(key).isDouble())
        return fields.wholeNumber(key, 1, {1, static_cast<double>(particles)}) - 1;
    if (fields.value(key) == "cm")
        return centreOfMass;
    const QJsonArray parts = fields.value(key).toArray();
    if (parts.size() != 3 ||
        !std::all_of(parts.begin(), parts.end(), [](const auto& part) { return part.isDouble(); }))
        fields.refuse(key, tr("\"cm\", the number of a particle, or the three parts of a rapidity"));
    return ThreeVector(parts[0].toDouble(), parts[1].toDouble(), parts[2].toDouble());
}

/// A frame that is only named takes the particles for those of the laboratory.
void readFrame(const JsonFields& parentFields, Physics& physics) {
    const QString path = parentFields.pathTo("frame");
    if (!parentFields.value("frame").isObject()) {
        const auto motion = readMotion(parentFields, "frame", physics.particles.size());
        readAt(path, [&] { enterFrame(physics, motion); });
        return;
    }
    const JsonFields fields = parentFields.object("frame", {"of", "laboratory"});
    Physics laboratory = readSystem(fields.object("laboratory", {"particles", "decay", "boost"}));
    const auto motion = readMotion(fields, "of", laboratory.particles.size());
    readAt(path, [&] { enterFrame(laboratory, motion); });
    physics.frame = laboratory.frame;
    if (!physics.decay)
        nameParticle(physics, parentIndex, laboratory.speciesOf(parentIndex));
}

QJsonObject variationJson(const Variation& variation) {
    return {
        {"vary", variation.particle == allParticles ? QJsonValue("all") : QJsonValue(variation.particle + 1)},
        {"hold", holdNames()[static_cast<int>(variation.hold)]}};
}

QJsonObject particleJson(const ParticleSpec& spec, const SpeciesName* name) {
    QJsonObject json{
        {givenNames()[static_cast<int>(spec.given)], spec.value}, {"eta", spec.eta}, {"phi", spec.phi}};
    if (name != usualNameOfMass(spec.mass))
        json["species"] = qString(name->name);
    else
        json["m"] = spec.mass;
    if (std::isinf(spec.eta))
        json["eta"] = spec.eta > 0 ? "inf" : "-inf";
    if (spec.showsTheta)
        json["show_theta"] = true;
    return json;
}

QJsonObject decayJson(const DecayChain& decay, const SpeciesName* parentName) {
    QJsonArray daughters;
    std::ranges::copy(decay.masses, std::back_inserter(daughters));
    QJsonObject json{{"parent", particleJson(decay.parent, parentName)},
                     {"daughters", daughters},
                     {"angle", decay.angle},
                     {"phi", decay.turn}};
    if (decay.hasPair()) {
        json["pair_mass"] = decay.pairMass;
        json["pair_angle"] = decay.pairAngle;
        json["pair_phi"] = decay.pairTurn;
    }
    return json;
}

QJsonObject systemJson(const Physics& physics) {
    QJsonArray particles;
    for (int i = 0; i < std::ssize(physics.particles); ++i)
        particles << particleJson(physics.particles[i], physics.speciesOf(i));
    QJsonObject json{{"particles", particles}, {"boost", physics.boost}};
    if (physics.alongMomentum != allParticles)
        json["momentum_sweep"] = QJsonObject{{"vary", physics.alongMomentum + 1}};
    if (physics.decay)
        json["decay"] = decayJson(*physics.decay, physics.speciesOf(parentIndex));
    return json;
}

QJsonObject frameJson(const MovingFrame& frame, const Physics& seen) {
    const Physics laboratory{
        .particles = frame.particles, .boost = frame.boost, .decay = frame.decay, .ownNames = seen.ownNames};
    QJsonValue of = "cm";
    if (const auto* rapidity = std::get_if<ThreeVector>(&frame.motion))
        of = QJsonArray{rapidity->x(), rapidity->y(), rapidity->z()};
    else if (const int particle = std::get<int>(frame.motion); particle != centreOfMass)
        of = particle + 1;
    return {{"of", of}, {"laboratory", systemJson(laboratory)}};
}

} // namespace

QStringList physicsKeys() {
    return {"particles", "eta_sweep", "m_over_e_sweep", "momentum_sweep", "boost", "decay", "frame"};
}

Physics readPhysics(const JsonFields& fields) {
    Physics physics = readSystem(fields);
    readVariation(fields.object("eta_sweep", {"vary", "hold"}), physics.particles.size(), physics.alongEta);
    readVariation(fields.object("m_over_e_sweep", {"vary", "hold"}), physics.particles.size(),
                  physics.alongRatio);
    if (const JsonFields sweep = fields.object("momentum_sweep", {"vary"});
        sweep.has("vary") && sweep.value("vary") != "all")
        physics.alongMomentum =
            sweep.wholeNumber("vary", 1, {1, static_cast<double>(physics.particles.size())}) - 1;
    if (fields.has("frame"))
        readFrame(fields, physics);
    return physics;
}

QJsonObject physicsJson(const Physics& physics) {
    QJsonObject json = systemJson(physics);
    json["eta_sweep"] = variationJson(physics.alongEta);
    json["m_over_e_sweep"] = variationJson(physics.alongRatio);
    if (physics.frame)
        json["frame"] = frameJson(*physics.frame, physics);
    return json;
}

} // namespace invmass
