#include "ui/scene/particle_json.h"

#include "ui/common/text.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

/// JSON has no infinite numbers.
double readEta(const JsonFields& fields) {
    const QJsonValue eta = fields.value("eta");
    if (eta == "inf" || eta == "-inf")
        return eta == "inf" ? HUGE_VAL : -HUGE_VAL;
    if (eta.isString())
        fields.refuse("eta", tr(R"(a number without quotes, or "inf" or "-inf")"));
    return fields.number("eta", 0);
}

} // namespace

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

const SpeciesName* speciesIn(const QJsonValue& value) {
    return findSignedName(value.toString().toStdString());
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

} // namespace invmass
