#include "core/kinematics/frames.h"

#include "core/errors.h"
#include "core/kinematics/wide_particle.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"

#include <algorithm>

namespace invmass {
namespace {

/// What 31 digits leave of a momentum that should be zero, as a share of those that went into it.
constexpr double wideResidue = 1e-27;

/// A system's momenta, split along and across the flight of a frame.
class SplitSystem {
public:
    SplitSystem(SystemView system, const WideVector& flight, double unit)
        : m_system(system), m_flight(flight / sqrt(flight.dot(flight))), m_unit(unit) {
        for (const Particle& particle : system) {
            const WideVector momentum = wideMomentum(particle, unit);
            const Wide along = momentum.dot(m_flight);
            WideVector across = momentum - m_flight * along;
            if (sqrt(across.dot(across)).rounded() <= wideResidue * particle.momentum / unit)
                across.setZero();
            const Wide mass = particle.mass / unit;
            m_cones.push_back(LightCone::of(along, mass * mass + across.dot(across)));
            m_across.push_back(across);
        }
    }

    [[nodiscard]] const std::vector<LightCone>& cones() const { return m_cones; }
    [[nodiscard]] ThreeVector flight() const {
        return m_flight.unaryExpr([](Wide part) { return part.rounded(); });
    }

    /// From the frame whose rapidity is ln(factor).
    [[nodiscard]] System seenAt(Wide factor) const {
        System seen;
        for (std::size_t i = 0; i < m_system.size(); ++i) {
            const Wide along = m_cones[i].alongAfter(1 / factor);
            const bool stops = std::abs(along.rounded()) <= wideResidue * m_system[i].mass / m_unit;
            seen.push_back(
                roundedParticle(m_system[i].mass, m_across[i] + m_flight * (stops ? Wide() : along), m_unit));
        }
        return seen;
    }

private:
    SystemView m_system;
    WideVector m_flight;
    double m_unit;
    std::vector<LightCone> m_cones;
    std::vector<WideVector> m_across;
};

double unitOfSystem(SystemView system) {
    return unitNear(std::ranges::max(system, {}, &Particle::energy).energy);
}

} // namespace

FourVector totalFourVector(SystemView system) {
    FourVector total = FourVector::Zero();
    for (const Particle& particle : system)
        total += fourVector(particle);
    return total;
}

ThreeVector directionOf(const Particle& particle) {
    if (particle.atRest())
        return ThreeVector::Zero();
    return fourVector(Particle::fromMomentum(0, 1, particle.eta, particle.phi)).tail<3>();
}

RestFrame restFrame(SystemView system, int particle) {
    const bool ofAll = particle == centreOfMass;
    const std::size_t first = ofAll ? 0 : particle;
    const SystemView resting = system.subspan(first, ofAll ? system.size() : 1);
    if (!ofAll && resting[0].mass == 0)
        throw InputError(phrase("particle %1 is massless: it moves at the speed of light in every frame, and "
                                "so has no rest frame")
                             .arg(particle + 1));
    const double unit = unitOfSystem(resting);
    WideVector total = WideVector::Zero();
    double lengths = 0;
    for (const Particle& one : resting) {
        total += wideMomentum(one, unit);
        lengths += one.momentum / unit;
    }
    if (sqrt(total.dot(total)).rounded() <= wideResidue * lengths)
        return {ThreeVector::Zero(), {system.begin(), system.end()}};

    const SplitSystem split(system, total, unit);
    LightCone sum;
    for (const LightCone& cone : std::span(split.cones()).subspan(first, resting.size()))
        sum = {sum.forward + cone.forward, sum.backward + cone.backward};
    if (sum.backward == 0 && std::ranges::all_of(resting, [](const Particle& one) { return one.mass == 0; }))
        throw InputError(phrase("massless particles that all fly the same way have no centre-of-mass frame: "
                                "together they move at the speed of light"));
    const Wide factor = sqrt(sum.forward) / sqrt(sum.backward);
    RestFrame frame{split.flight() * std::log1p((factor - 1).rounded()), split.seenAt(factor)};
    if (!std::ranges::all_of(frame.system, [](const Particle& one) { return std::isfinite(one.energy); }))
        throw InputError(phrase("that frame is too close to the speed of light to be worked out"));
    return frame;
}

System seenFrom(SystemView system, const ThreeVector& rapidity) {
    const double size = rapidity.stableNorm();
    if (size == 0)
        return {system.begin(), system.end()};
    return SplitSystem(system, (rapidity / size).cast<Wide>(), unitOfSystem(system))
        .seenAt(1 + Wide(std::expm1(size)));
}

int parseFrame(std::string_view text, std::size_t count) {
    const std::string name = lowered(trimmed(text));
    if (name == "cm")
        return centreOfMass;
    for (std::size_t index = 0; index < count; ++index) {
        if (name == std::to_string(index + 1))
            return static_cast<int>(index);
    }
    throw InputError(phrase("%1 is not a frame; give cm, lab, or the number of a particle from 1 to %2")
                         .arg(inQuotes(text), count));
}

double parseRapidity(std::string_view text) {
    const std::string number = lowered(trimmed(text));
    if (!number.ends_with('c'))
        return parseNumber(text);
    const double speed = number == "c" ? 1 : parseNumber(number.substr(0, number.size() - 1));
    if (std::abs(speed) >= 1)
        throw InputError(
            phrase("%1 is not below the speed of light; give a speed such as 0.9c").arg(inQuotes(text)));
    return std::atanh(speed);
}

} // namespace invmass
