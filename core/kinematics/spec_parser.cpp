#include "core/kinematics/spec_parser.h"

#include "core/errors.h"
#include "core/kinematics/energy_parser.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"

#include <array>
#include <map>
#include <numbers>

namespace invmass {
namespace {

using SpecFields = std::map<std::string, double>;

Dimension dimensionOfKey(const std::string& key) {
    for (const char* energy : {"m", "e", "t", "p", "pt", "px", "py", "pz"}) {
        if (key == energy)
            return Dimension::Energy;
    }
    if (key == "eta" || key == "y")
        return Dimension::Plain;
    if (key == "theta" || key == "phi")
        return Dimension::Radians;
    throw InputError(phrase("%1 is not a key; the keys are m, E, T, p, pt, eta, theta, y, phi, px, py, pz")
                         .arg(inQuotes(key)));
}

SpecFields readFields(std::string_view text) {
    SpecFields fields;
    for (const std::string_view item : split(text, ',')) {
        if (trimmed(item).empty())
            continue;
        const auto equals = item.find('=');
        const bool isName = equals == std::string_view::npos;
        // A digit begins either the rest of a number with a decimal comma, or a sum such as "2 proton".
        if (isName && isDigit(trimmed(item).front()) && !namesSpecies(item))
            throw InputError(
                phrase("%1 has no key; commas separate keys here, so write decimals with a point")
                    .arg(inQuotes(item)));
        const std::string key = isName ? "m" : lowered(trimmed(item.substr(0, equals)));
        const double value =
            isName ? parseSpeciesMass(item) : parseValue(item.substr(equals + 1), dimensionOfKey(key));
        if (!fields.emplace(key, value).second)
            throw InputError(phrase("%1 is given twice; give it once")
                                 .arg(key == "m" ? phrase("the mass") : verbatim(inQuotes(key))));
    }
    return fields;
}

std::size_t countOf(const SpecFields& fields, std::initializer_list<const char*> keys) {
    std::size_t count = 0;
    for (const char* key : keys)
        count += fields.count(key);
    return count;
}

/// E² − |p|², with the rounding errors of each square and each sum carried along.
double massSquared(double energy, const std::array<double, 3>& momentum) {
    double sum = energy * energy;
    double lost = std::fma(energy, energy, -sum);
    for (const double component : momentum) {
        const double square = component * component;
        const double next = sum - square;
        const double taken = sum - next;
        lost += (sum - (next + taken)) + (taken - square) - std::fma(component, component, -square);
        sum = next;
    }
    return sum + lost;
}

ParticleSpec fromFourVector(double energy, const std::array<double, 3>& components) {
    // Six printed digits, as in the CMS files, can put p this far above E.
    constexpr double rounding = 2e-5;
    ParticleSpec{0, Given::Energy, energy}.check();
    const auto [px, py, pz] = components;
    const double momentum = std::hypot(px, py, pz);
    if (!(momentum <= energy * (1 + rounding)))
        throw InputError(
            phrase(
                "E = %1 GeV is below the momentum, %2 GeV: the vector is spacelike, and E must be at least p")
                .arg(exactText(energy), roundedText(momentum, 9)));
    const double mass = std::min(energy, std::sqrt(std::max(0.0, massSquared(energy, components))));
    ParticleSpec spec = specFromComponents(mass, px, py, pz);
    // E comes back unchanged, unless the particle is so slow that E would lose the digits of p.
    if (momentum > energy / 4) {
        spec.given = Given::Energy;
        spec.value = energy;
    }
    return spec;
}

ParticleSpec fromCartesianFields(const SpecFields& fields) {
    if (countOf(fields, {"px", "py", "pz"}) != 3)
        throw InputError(phrase("px, py and pz go together; give all three"));
    if (fields.size() != 4 || countOf(fields, {"m", "e"}) != 1)
        throw InputError(phrase("px, py, pz take either a mass or E, and nothing else"));
    if (fields.contains("e"))
        return fromFourVector(fields.at("e"), {fields.at("px"), fields.at("py"), fields.at("pz")});
    return specFromComponents(fields.at("m"), fields.at("px"), fields.at("py"), fields.at("pz"));
}

double etaFromRapidity(const ParticleSpec& spec, double rapidity) {
    if (std::abs(rapidity) > limits::eta)
        throw InputError(phrase("y = %1 puts η outside the limit of -20 to 20").arg(exactText(rapidity)));
    if (rapidity == 0 || spec.mass == 0)
        return rapidity;
    // With E or p given: pT² cosh²y = p² − m² sinh²y.
    const double momentum = spec.particle().momentum;
    const double needed = spec.mass * std::abs(std::sinh(rapidity));
    if (spec.given != Given::Pt && needed > momentum)
        throw InputError(phrase("y = %1 is out of reach; at this mass and energy |y| is below %2")
                             .arg(exactText(rapidity), roundedText(std::asinh(momentum / spec.mass), 6)));
    const double pt = spec.given == Given::Pt
                          ? spec.value
                          : std::sqrt((momentum - needed) * (momentum + needed)) / std::cosh(rapidity);
    return specFromComponents(spec.mass, pt, 0, std::hypot(pt, spec.mass) * std::sinh(rapidity)).eta;
}

ParticleSpec fromColliderFields(const SpecFields& fields) {
    if (!fields.contains("m"))
        throw InputError(phrase("the mass is missing; give m= or a name such as muon"));
    if (countOf(fields, {"e", "t", "pt", "p"}) != 1)
        throw InputError(phrase("give exactly one of E, pt and p, or the kinetic energy T"));
    if (countOf(fields, {"eta", "theta", "y"}) > 1)
        throw InputError(phrase("give only one of eta, theta and y"));
    ParticleSpec spec{fields.at("m")};
    for (const auto& [key, given] :
         {std::pair{"e", Given::Energy}, {"pt", Given::Pt}, {"p", Given::Momentum}, {"t", Given::Kinetic}}) {
        if (fields.contains(key)) {
            spec.given = given;
            spec.value = fields.at(key);
        }
    }
    spec.check();
    if (fields.contains("phi"))
        spec.phi = fields.at("phi");
    if (fields.contains("eta"))
        spec.eta = fields.at("eta");
    if (fields.contains("y"))
        spec.eta = etaFromRapidity(spec, fields.at("y"));
    if (fields.contains("theta")) {
        const double theta = fields.at("theta");
        const bool restsOnAxis = spec.particle().atRest() && (theta == 0 || theta == std::numbers::pi);
        spec.eta = restsOnAxis ? 0 : checkedEtaFromTheta(theta);
        spec.showsTheta = true;
    }
    return spec;
}

} // namespace

ParticleSpec parseParticleSpec(std::string_view text) {
    try {
        const SpecFields fields = readFields(text);
        const ParticleSpec spec = countOf(fields, {"px", "py", "pz"}) > 0 ? fromCartesianFields(fields)
                                                                          : fromColliderFields(fields);
        spec.check();
        return spec;
    } catch (const InputError& error) {
        throw InputError(phrase("particle %1: %2").arg(inQuotes(text), error.message()));
    }
}

std::string_view speciesInSpec(std::string_view text) {
    for (const std::string_view item : split(text, ',')) {
        if (item.find('=') == std::string_view::npos && !trimmed(item).empty())
            return trimmed(item);
    }
    return {};
}

Message bareAngleWarning(std::string_view name, std::string_view angle) {
    const double radians = parseNumber(angle, Dimension::Radians);
    const bool isBare = radians != parseNumber(angle, Dimension::Degrees);
    if (!isBare || std::abs(radians) <= 2 * std::numbers::pi)
        return {};
    return phrase("%1%2 is taken as %2 radians, which is more than a full turn; for degrees, write %1%2deg")
        .arg(name, trimmed(angle));
}

Message specWarning(std::string_view text) {
    for (const std::string_view item : split(text, ',')) {
        const auto equals = item.find('=');
        if (equals != std::string_view::npos && lowered(trimmed(item.substr(0, equals))) == "phi")
            return bareAngleWarning("phi=", item.substr(equals + 1));
    }
    return {};
}

} // namespace invmass
