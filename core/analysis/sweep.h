#pragma once

#include "core/kinematics/particle.h"

namespace invmass {

enum class SweepAxis { Eta, MassRatio };
enum class Hold { Energy, Pt, Mass };

constexpr int allParticles = -1;

/// What a sweep changes and what it keeps.
struct Variation {
    SweepAxis axis = SweepAxis::Eta;
    int particle = 0; ///< index, or allParticles on the m/E axis
    Hold hold = Hold::Energy;

    bool operator==(const Variation&) const = default;
};

/// The family of systems along η or m/E that passes through a given one.
class Sweep {
public:
    /// Throws InputError if the variation makes no sense for this system.
    Sweep(SystemView system, const Variation& variation);

    /// Where the given system lies on the axis.
    [[nodiscard]] double position() const { return m_position; }

    /// Whether the axis has a system at this value: m/E = 0 at fixed mass, for one, has none.
    [[nodiscard]] bool reaches(double value) const;

    /// Throws an InputError unless the system at this value exists and is within the limits.
    void check(double value);

    /// The system at a value that the sweep reaches. Valid until the next call.
    const System& at(double value);

private:
    [[nodiscard]] bool varies(std::size_t index) const;
    [[nodiscard]] Particle withMassRatio(const Particle& particle, double ratio) const;

    System m_given;
    System m_current;
    Variation m_variation;
    double m_position = 0;
};

} // namespace invmass
