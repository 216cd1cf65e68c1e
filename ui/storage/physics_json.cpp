#include "ui/common/text.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/names.h"
#include "ui/scene/particle_json.h"
#include "ui/scene/setup_kind.h"
#include "ui/storage/scene_parts_json.h"

namespace invmass {
namespace {

void readVariation(const JsonFields& fields, std::size_t particles, Variation& variation) {
    const bool alongEta = variation.axis == SweepAxis::Eta;
    variation.hold = static_cast<Hold>(fields.choice("hold", holdNames().mid(0, alongEta ? 2 : 3), 0));
    if (fields.has("vary") && (alongEta || fields.value("vary") != "all"))
        variation.particle = fields.wholeNumber("vary", 1, {1, static_cast<double>(particles)}) - 1;
}

/// Those of the particles, their set-up and the boost.
QStringList systemKeys() {
    QStringList keys{"particles"};
    for (const SetupKind* kind : setupKinds())
        keys << kind->key;
    return keys << "boost";
}

Physics readSystem(const JsonFields& fields) {
    const auto kind =
        std::ranges::find_if(setupKinds(), [&](const SetupKind* one) { return fields.has(one->key); });
    const QJsonArray particles = fields.list("particles");
    if (fields.has("particles") || kind == setupKinds().end())
        checkParticleCount(particles.size());
    ParticleSpecs specs;
    for (const auto& particle : particles)
        specs.push_back(readParticle(particle, fields.pathTo(tr("particle %1").arg(specs.size() + 1))));
    Physics physics(specs);
    for (int i = 0; i < particles.size(); ++i)
        physics.nameParticle(i, speciesIn(particles[i][u"species"]));
    if (kind != setupKinds().end())
        (*kind)->read(fields, physics);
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
        const auto motion = readMotion(parentFields, "frame", physics.particles().size());
        readAt(path, [&] { enterFrame(physics, motion); });
        return;
    }
    const JsonFields fields = parentFields.object("frame", {"of", "laboratory"});
    Physics laboratory = readSystem(fields.object("laboratory", systemKeys()));
    const auto motion = readMotion(fields, "of", laboratory.particles().size());
    readAt(path, [&] { enterFrame(laboratory, motion); });
    physics.frame = laboratory.frame;
    for (int index = incomingIndex(0);
         physics.setup()->kind() == nullptr && !std::isnan(physics.massOf(index)); --index)
        physics.nameParticle(index, laboratory.speciesOf(index));
}

QJsonObject variationJson(const Variation& variation) {
    return {
        {"vary", variation.particle == allParticles ? QJsonValue("all") : QJsonValue(variation.particle + 1)},
        {"hold", holdNames()[static_cast<int>(variation.hold)]}};
}

/// `names` tells the species of each particle whose mass does not.
QJsonObject systemJson(const Setup& setup, double boost, const Physics& names) {
    const auto listed = [&](const ParticleSpecs& specs, bool areIncoming) {
        QJsonArray list;
        for (int i = 0; i < std::ssize(specs); ++i) {
            const SpeciesName* name = names.speciesOf(areIncoming ? incomingIndex(i) : i);
            const bool fits = name != nullptr && name->species->mass == specs[i].mass;
            list << particleJson(withinEtaLimit(specs[i]), fits ? name : usualNameOfMass(specs[i].mass));
        }
        return list;
    };
    QJsonObject json{{"particles", listed(setup.particles(), false)}, {"boost", boost}};
    if (setup.kind() != nullptr)
        json[setup.kind()->key] = setup.toJson(listed(setup.incoming(), true), Setup::JsonUse::SceneFile);
    return json;
}

QJsonObject frameJson(const MovingFrame& frame, const Physics& seen) {
    QJsonValue of = "cm";
    if (const auto* rapidity = std::get_if<ThreeVector>(&frame.motion))
        of = QJsonArray{rapidity->x(), rapidity->y(), rapidity->z()};
    else if (const int particle = std::get<int>(frame.motion); particle != centreOfMass)
        of = particle + 1;
    return {{"of", of}, {"laboratory", systemJson(*frame.laboratory, frame.boost, seen)}};
}

} // namespace

QStringList physicsKeys() {
    return systemKeys() + QStringList{"eta_sweep", "m_over_e_sweep", "momentum_sweep", "frame"};
}

Physics readPhysics(const JsonFields& fields) {
    Physics physics = readSystem(fields);
    readVariation(fields.object("eta_sweep", {"vary", "hold"}), physics.particles().size(), physics.alongEta);
    readVariation(fields.object("m_over_e_sweep", {"vary", "hold"}), physics.particles().size(),
                  physics.alongRatio);
    if (const JsonFields sweep = fields.object("momentum_sweep", {"vary"});
        sweep.has("vary") && sweep.value("vary") != "all")
        physics.alongMomentum =
            sweep.wholeNumber("vary", 1, {1, static_cast<double>(physics.particles().size())}) - 1;
    if (fields.has("frame"))
        readFrame(fields, physics);
    return physics;
}

QJsonObject physicsJson(const Physics& physics) {
    QJsonObject json = systemJson(*physics.setup(), physics.boost, physics);
    if (physics.alongMomentum != allParticles)
        json["momentum_sweep"] = QJsonObject{{"vary", physics.alongMomentum + 1}};
    json["eta_sweep"] = variationJson(physics.alongEta);
    json["m_over_e_sweep"] = variationJson(physics.alongRatio);
    if (physics.frame)
        json["frame"] = frameJson(*physics.frame, physics);
    return json;
}

} // namespace invmass
