#include "core/kinematics/particle_spec.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_format.h"

#include <array>
#include <numbers>

namespace invmass {
namespace {

const char* givenName(Given given) {
    return std::array{"E", "pT", "p", "T"}.at(static_cast<std::size_t>(given));
}

std::string inGeV(const char* name, double value) {
    return name + (" = " + exactText(value)) + " GeV";
}

/// Empty if nothing is wrong. The comparisons are written so that NaN fails them.
Message faultOf(const ParticleSpec& spec) {
    const auto pastLimit = [](const char* name, double value) {
        return phrase("%1 is above the limit of 1e12 GeV").arg(inGeV(name, value));
    };
    if (!(spec.mass >= 0))
        return phrase("%1 is negative; a mass is 0 or more").arg(inGeV("m", spec.mass));
    if (spec.mass > limits::energy)
        return pastLimit("m", spec.mass);
    if (std::isinf(spec.eta) && spec.given == Given::Pt)
        return phrase("a particle along the beam has no pT; give its E or p");
    if (!(std::abs(spec.eta) <= limits::eta) && !std::isinf(spec.eta))
        return phrase("η = %1 is outside the limit of -20 to 20 for eta").arg(exactText(spec.eta));
    if (!std::isfinite(spec.phi))
        return phrase("φ must be a finite angle");
    if (!(spec.value >= 0))
        return phrase("%1 is negative; it must be 0 or more").arg(inGeV(givenName(spec.given), spec.value));
    if (spec.value > limits::energy)
        return pastLimit(givenName(spec.given), spec.value);
    if (spec.given == Given::Energy && spec.value < spec.mass)
        return phrase("%1 is below the mass, %2; E must be at least m")
            .arg(inGeV("E", spec.value), inGeV("m", spec.mass));
    const double energy = spec.particle().energy;
    if (energy == 0)
        return phrase("%1 leaves a massless particle no energy; E must be above 0")
            .arg(inGeV(givenName(spec.given), 0));
    if (energy > limits::energy)
        return pastLimit("E", roundedToDigits(energy, 6));
    return {};
}

} // namespace

Particle ParticleSpec::particle() const {
    if (given == Given::Energy)
        return Particle::fromEnergy(mass, value, eta, phi);
    if (given == Given::Kinetic)
        return Particle::fromKineticEnergy(mass, value, eta, phi);
    return given == Given::Pt ? Particle::fromPt(mass, value, eta, phi)
                              : Particle::fromMomentum(mass, value, eta, phi);
}

double ParticleSpec::kineticEnergy() const {
    if (given == Given::Energy)
        return value - mass;
    return given == Given::Kinetic ? value : particle().kineticEnergy();
}

void ParticleSpec::check() const {
    if (const Message fault = faultOf(*this); !fault.empty())
        throw InputError(fault);
}

bool ParticleSpec::isValid() const {
    return faultOf(*this).empty();
}

ParticleSpec ParticleSpec::describing(const Particle& other) const {
    ParticleSpec spec{other.mass, given, other.energy, other.eta, other.phi, showsTheta};
    if (given == Given::Pt && other.onBeamAxis())
        spec.given = Given::Momentum;
    if (spec.given == Given::Kinetic)
        spec.value = other.kineticEnergy();
    else if (spec.given != Given::Energy)
        spec.value = spec.given == Given::Pt ? other.pt() : other.momentum;
    return spec;
}

ParticleSpec specFromComponents(double mass, double px, double py, double pz) {
    const double pt = std::hypot(px, py);
    if (pt == 0 && pz != 0)
        return {mass, Given::Momentum, std::abs(pz), std::copysign(HUGE_VAL, pz), 0, true};
    return {mass, Given::Pt, pt, pt == 0 ? 0 : std::asinh(pz / pt), std::atan2(py, px)};
}

double checkedEtaFromTheta(double theta) {
    if (theta == 0 || theta == std::numbers::pi)
        return theta == 0 ? HUGE_VAL : -HUGE_VAL;
    if (!(theta > 0 && theta < std::numbers::pi))
        throw InputError(phrase("θ = %1 rad is outside the range of theta, 0 to 180deg (pi rad)")
                             .arg(roundedText(theta, 6)));
    return etaFromTheta(theta);
}

ParticleSpec boostedSpec(const ParticleSpec& spec, double rapidity) {
    // What is left of a rapidity when a boost is taken back, through rounding.
    constexpr double residue = 1e-9;
    Particle particle = spec.particle();
    if (particle.atRest())
        particle.eta = HUGE_VAL;
    if (particle.onBeamAxis() && std::abs(particle.rapidity() + rapidity) < residue)
        return spec.describing(Particle::fromMomentum(particle.mass, 0, 0, particle.phi));
    return spec.describing(boostedAlongBeam(particle, rapidity));
}

void checkParticleCount(std::size_t count) {
    if (count < 1 || count > limits::particles)
        throw InputError(phrase("a system has 1 to 12 particles, not %1").arg(count));
}

System systemOf(std::span<const ParticleSpec> specs) {
    System system;
    system.reserve(specs.size());
    for (const ParticleSpec& spec : specs)
        system.push_back(spec.particle());
    return system;
}

} // namespace invmass
