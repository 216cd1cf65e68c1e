#include "core/analysis/momentum_sweep.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_format.h"

#include <algorithm>

namespace invmass {

MomentumSweep::MomentumSweep(SystemView system, MomentumAxis axis, int particle)
    : m_given(system.begin(), system.end()), m_axis(axis), m_particle(particle) {
    if (particle < allParticles || particle >= std::ssize(system))
        throw InputError(
            phrase("there is no particle %1; the system has %2").arg(particle + 1, system.size()));
    const int index = std::max(particle, 0);
    const Particle& leader = system[index];
    m_position = axis == MomentumAxis::Pt ? leader.pt() : leader.energy;
    if (!(m_position > 0))
        throw InputError(
            phrase("particle %1 has no pT to vary; vary the energy, or another particle").arg(index + 1));
    for (std::size_t i = 0; i < system.size(); ++i) {
        if (axis == MomentumAxis::Energy && varies(i))
            m_threshold = std::max(m_threshold, system[i].mass * (m_position / system[i].energy));
    }
}

bool MomentumSweep::varies(std::size_t index) const {
    return m_particle == allParticles || m_particle == static_cast<int>(index);
}

bool MomentumSweep::reaches(double value) const {
    return value > 0 && value >= m_threshold &&
           std::ranges::all_of(at(value), [](const Particle& one) { return one.energy <= limits::energy; });
}

void MomentumSweep::check(double value) const {
    if (reaches(value))
        return;
    const Message where =
        verbatim((m_axis == MomentumAxis::Pt ? "pt = " : "E = ") + exactText(value) + " GeV");
    if (value < m_threshold && m_threshold > 0)
        throw InputError(phrase("%1 leaves a particle less energy than its mass; start at %2 GeV or above")
                             .arg(where, exactText(m_threshold)));
    if (!(value > 0))
        throw InputError(phrase("at %1 the particle does not move; start above 0").arg(where));
    throw InputError(phrase("%1 takes an energy above the limit of 1e12 GeV").arg(where));
}

System MomentumSweep::at(double value) const {
    System system = m_given;
    for (std::size_t i = 0; i < system.size(); ++i) {
        Particle& one = system[i];
        if (!varies(i))
            continue;
        // The ratio first, so that the particle of the axis gets the very value.
        if (m_axis == MomentumAxis::Pt)
            one = Particle::fromMomentum(one.mass, value * (one.momentum / m_position), one.eta, one.phi);
        else
            one = Particle::fromEnergy(one.mass, std::max(one.mass, value * (one.energy / m_position)),
                                       one.eta, one.phi);
    }
    return system;
}

} // namespace invmass
