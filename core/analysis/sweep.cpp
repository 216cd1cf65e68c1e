#include "core/analysis/sweep.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_format.h"

#include <algorithm>

namespace invmass {

Sweep::Sweep(SystemView system, const Variation& variation)
    : m_given(system.begin(), system.end()), m_current(m_given), m_variation(variation) {
    if (variation.particle < allParticles || variation.particle >= std::ssize(system))
        throw InputError(
            phrase("there is no particle %1; the system has %2").arg(variation.particle + 1, system.size()));
    if (variation.axis == SweepAxis::Eta) {
        if (variation.particle == allParticles)
            throw InputError(phrase("the eta axis varies one particle, not \"all\"; give its number"));
        if (variation.hold == Hold::Mass)
            throw InputError(phrase("the eta axis holds energy or pt, not \"mass\""));
        if (variation.hold == Hold::Pt && system[variation.particle].onBeamAxis())
            throw InputError(
                phrase("particle %1 is on the beam axis, where it has no pT to hold; hold its energy")
                    .arg(variation.particle + 1));
        m_position = system[variation.particle].eta;
        return;
    }
    for (std::size_t i = 0; i < system.size(); ++i) {
        if (!varies(i))
            continue;
        if (variation.hold == Hold::Pt && system[i].atRest())
            throw InputError(
                phrase(
                    "particle %1 is at rest, so its m/E cannot change at fixed pT; hold its energy or mass")
                    .arg(i + 1));
        m_position = std::max(m_position, system[i].massRatio());
    }
}

bool Sweep::varies(std::size_t index) const {
    return m_variation.particle == allParticles || m_variation.particle == static_cast<int>(index);
}

bool Sweep::reaches(double value) const {
    if (m_variation.axis == SweepAxis::Eta)
        return std::abs(value) <= limits::eta;
    if (value == 0)
        return m_variation.hold != Hold::Mass;
    if (value == 1)
        return m_variation.hold != Hold::Pt;
    return value > 0 && value < 1;
}

void Sweep::check(double value) {
    const bool alongEta = m_variation.axis == SweepAxis::Eta;
    const Message where = (alongEta ? phrase("eta = %1") : phrase("m/E = %1")).arg(exactText(value));
    if (!reaches(value)) {
        if (alongEta)
            throw InputError(phrase("%1 is outside the limit of -20 to 20").arg(where));
        if (value == 0)
            throw InputError(phrase("%1 needs infinite energy at fixed mass; start above 0").arg(where));
        if (value == 1)
            throw InputError(phrase("%1 needs infinite mass at fixed pt; stop below 1").arg(where));
        throw InputError(phrase("%1 is outside the range 0 to 1").arg(where));
    }
    for (const Particle& particle : at(value)) {
        if (!(particle.energy <= limits::energy))
            throw InputError(phrase("%1 takes an energy above the limit of 1e12 GeV").arg(where));
    }
}

Particle Sweep::withMassRatio(const Particle& particle, double ratio) const {
    const double beta = std::sqrt((1 - ratio) * (1 + ratio));
    Particle result = particle;
    switch (m_variation.hold) {
    case Hold::Energy:
        result.mass = ratio * particle.energy;
        result.momentum = beta * particle.energy;
        break;
    case Hold::Pt:
        result.energy = particle.momentum / beta;
        result.mass = ratio * result.energy;
        break;
    case Hold::Mass:
        if (particle.massRatio() > 0) {
            result.energy = particle.mass / ratio;
            result.momentum = beta * result.energy;
        }
        break;
    }
    return result;
}

const System& Sweep::at(double value) {
    for (std::size_t i = 0; i < m_given.size(); ++i) {
        const Particle& given = m_given[i];
        if (!varies(i))
            continue;
        if (m_variation.axis == SweepAxis::MassRatio)
            m_current[i] =
                withMassRatio(given, m_position > 0 ? value * (given.massRatio() / m_position) : value);
        else if (m_variation.hold == Hold::Pt)
            m_current[i] = Particle::fromPt(given.mass, given.pt(), value, given.phi);
        else
            m_current[i].eta = value;
    }
    return m_current;
}

} // namespace invmass
