#include "tests/core/definitions.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <array>
#include <functional>

namespace invmass::test {
namespace {

using Real =
    boost::multiprecision::number<boost::multiprecision::cpp_bin_float<250>, boost::multiprecision::et_off>;

using Vector = std::array<Real, 3>;

Real dot(const Vector& a, const Vector& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

struct PreciseParticle {
    explicit PreciseParticle(const ParticleSpec& spec)
        : m(spec.mass), sinhEta(sinh(Real(spec.eta))), coshEta(sqrt(1 + sinhEta * sinhEta)) {
        const Real value = spec.value;
        if (spec.given == Given::Energy)
            p = sqrt(value * value - m * m);
        else
            p = spec.given == Given::Pt ? value * coshEta : value;
        energy = sqrt(p * p + m * m);
        xSquared = m * m / (energy * energy);
        pt = p / coshEta;
        px = pt * cos(Real(spec.phi));
        py = pt * sin(Real(spec.phi));
        pz = pt * sinhEta;
    }

    PreciseParticle(Real mass, const Vector& momentum)
        : m(std::move(mass)), p(sqrt(dot(momentum, momentum))), energy(sqrt(p * p + m * m)),
          xSquared(m * m / (energy * energy)), pt(hypot(momentum[0], momentum[1])), px(momentum[0]),
          py(momentum[1]), pz(momentum[2]) {
        sinhEta = pz / pt;
        coshEta = p / pt;
    }

    /// The energy if (m/E)² were λ times what it is, at the same momentum.
    [[nodiscard]] Real energyAt(const Real& lambda) const { return p / sqrt(1 - lambda * xSquared); }

    Real m, sinhEta, coshEta, p, energy, xSquared, pt, px, py, pz;
};

using EnergyAndPz = std::array<Real, 2>;
using Model = std::function<EnergyAndPz(const PreciseParticle&, const Real& lambda)>;

Real massSquaredOf(const std::vector<PreciseParticle>& particles, const Model& model, const Real& lambda) {
    std::array<Real, 4> total{0, 0, 0, 0};
    for (const PreciseParticle& particle : particles) {
        const auto [energy, pz] = model(particle, lambda);
        total = {total[0] + energy, total[1] + particle.px, total[2] + particle.py, total[3] + pz};
    }
    return total[0] * total[0] - total[1] * total[1] - total[2] * total[2] - total[3] * total[3];
}

/// The coefficients of 1, λ and λ² in M².
std::array<Real, 3> taylorCoefficients(const std::vector<PreciseParticle>& particles, const Model& model) {
    const Real step = ldexp(Real(1), -180);
    const Real below = massSquaredOf(particles, model, -step);
    const Real middle = massSquaredOf(particles, model, 0);
    const Real above = massSquaredOf(particles, model, step);
    return {middle, (above - below) / (2 * step), (above - 2 * middle + below) / (2 * step * step)};
}

EnergyAndPz trueModel(const PreciseParticle& particle, const Real& lambda) {
    return {particle.energyAt(lambda), particle.pz};
}

/// E = mT cosh y and pz = mT sinh y, with mT exact and y taken to be η.
EnergyAndPz surdModel(const PreciseParticle& particle, const Real& lambda) {
    const Real transverseMass = sqrt(pow(particle.energyAt(lambda), 2) - particle.pz * particle.pz);
    return {transverseMass * particle.coshEta, transverseMass * particle.sinhEta};
}

/// The same, with y exact and mT taken to be pT.
EnergyAndPz rapidityModel(const PreciseParticle& particle, const Real& lambda) {
    if (particle.p == 0)
        return {0, 0};
    const Real energy = particle.energyAt(lambda);
    const Real transverseMass = sqrt(energy * energy - particle.pz * particle.pz);
    return {particle.pt * energy / transverseMass, particle.pt * particle.pz / transverseMass};
}

/// Equations (15) and (16) as printed.
EnergyAndPz publishedModel(const PreciseParticle& particle, const Real& lambda) {
    const Real c = particle.sinhEta / particle.coshEta;
    const Real s4 = 1 / pow(particle.coshEta, 4);
    const Real x2 = lambda * particle.xSquared;
    return {particle.p * (1 + x2 / 2 + x2 * x2 / 8 * (3 + 4 * c * c * c / s4)),
            particle.pz * (1 + x2 * x2 / 2 * c / s4)};
}

/// Back to back in the rest frame, and then through the general Lorentz boost.
std::vector<PreciseParticle> daughtersOf(const DecaySpec& decay) {
    const PreciseParticle parent(decay.parent);
    const Real m1 = decay.masses[0];
    const Real m2 = decay.masses[1];
    const Real msq = parent.m * parent.m;
    const Real q = sqrt((msq - pow(m1 + m2, 2)) * (msq - pow(m1 - m2, 2))) / (2 * parent.m);
    const Real theta = atan2(Real(1), parent.sinhEta);
    const Real phi = decay.parent.phi;
    const Vector flight{sin(theta) * cos(phi), sin(theta) * sin(phi), cos(theta)};
    const Vector towardsTheta{cos(theta) * cos(phi), cos(theta) * sin(phi), -sin(theta)};
    const Vector towardsPhi{-sin(phi), cos(phi), 0};
    std::vector<PreciseParticle> daughters;
    for (const auto& [mass, size] : {std::pair<Real, Real>{m1, q}, {m2, -q}}) {
        Vector k;
        for (int i = 0; i < 3; ++i)
            k.at(i) = size * (cos(Real(decay.angle)) * flight.at(i) +
                              sin(Real(decay.angle)) * (cos(Real(decay.turn)) * towardsTheta.at(i) +
                                                        sin(Real(decay.turn)) * towardsPhi.at(i)));
        const Real gained =
            (parent.energy / parent.m - 1) * dot(k, flight) + parent.p / parent.m * sqrt(q * q + mass * mass);
        for (int i = 0; i < 3; ++i)
            k.at(i) += gained * flight.at(i);
        daughters.emplace_back(mass, k);
    }
    return daughters;
}

std::map<std::string, double> quantitiesOf(const std::vector<PreciseParticle>& particles) {
    const Real exact = massSquaredOf(
        particles,
        [](const PreciseParticle& particle, const Real&) {
            return EnergyAndPz{particle.energy, particle.pz};
        },
        0);
    // What is zero comes out as the noise of the last of 250 digits.
    const auto rounded = [](const Real& value) {
        return abs(value) < 1e-100 ? 0.0 : static_cast<double>(value);
    };

    std::map<std::string, double> values{{"msq_exact", rounded(exact)},
                                         {"m_exact", rounded(sqrt(abs(exact)))}};
    const auto terms = taylorCoefficients(particles, trueModel);
    Real partialSum = 0;
    for (int k = 0; k < 3; ++k) {
        partialSum += terms.at(k);
        values["msq_term" + std::to_string(k)] = rounded(terms.at(k));
        values["msq_rest" + std::to_string(k)] = rounded(exact - partialSum);
        values["m_order" + std::to_string(k)] = rounded(sqrt(abs(partialSum)));
    }
    values["msq_term1_surd"] = rounded(taylorCoefficients(particles, surdModel)[1]);
    values["msq_term1_rapidity"] = rounded(taylorCoefficients(particles, rapidityModel)[1]);
    values["msq_term2_published"] = rounded(taylorCoefficients(particles, publishedModel)[2]);

    Real publishedParts = terms[2];
    for (const PreciseParticle& i : particles) {
        for (const PreciseParticle& j : particles)
            publishedParts += abs(i.pz * j.p - i.p * j.pz) * pow(i.xSquared * i.sinhEta * i.coshEta, 2);
    }
    values["parts_published"] = rounded(publishedParts);
    values["parts_sources"] = values["msq_term1_surd"];
    return values;
}

} // namespace

std::map<std::string, double> quantitiesByDefinition(std::span<const ParticleSpec> specs) {
    return quantitiesOf({specs.begin(), specs.end()});
}

std::map<std::string, double> decayByDefinition(const DecaySpec& decay) {
    const std::vector<PreciseParticle> daughters = daughtersOf(decay);
    std::map<std::string, double> values = quantitiesOf(daughters);
    for (int i = 0; i < 2; ++i) {
        const PreciseParticle& one = daughters[i];
        for (const auto& [name, value] : {std::pair{"px", one.px}, {"py", one.py}, {"pz", one.pz}})
            values[name + std::to_string(i + 1)] = static_cast<double>(value);
    }
    return values;
}

SingleByDefinition singleByDefinition(const ParticleSpec& spec) {
    const PreciseParticle particle(spec);
    const Real rapidity = log((particle.energy + particle.pz) / (particle.energy - particle.pz)) / 2;
    const Real ratio = sqrt(particle.pt * particle.pt + particle.m * particle.m) / particle.pt;
    return {static_cast<double>(rapidity), static_cast<double>(rapidity - spec.eta),
            static_cast<double>(ratio)};
}

} // namespace invmass::test
