#pragma once

#include "core/analysis/sweep.h"

namespace invmass {

enum class MomentumAxis { Pt, Energy };

/// The family of systems along pT or E that passes through a given one. Masses and directions are held.
class MomentumSweep {
public:
    /// With allParticles the axis is that of the first, and the others keep their ratio to it. Throws
    /// InputError if there is no such particle, or if it has no pT to vary.
    MomentumSweep(SystemView system, MomentumAxis axis, int particle);

    /// Where the given system lies on the axis, GeV.
    [[nodiscard]] double position() const { return m_position; }
    /// The energy below which a particle would have less than its mass; 0 for pT.
    [[nodiscard]] double threshold() const { return m_threshold; }

    /// Whether the axis has a system within the limits at this value.
    [[nodiscard]] bool reaches(double value) const;
    /// Throws an InputError that says why it has none.
    void check(double value) const;

    /// The system at a value that the sweep reaches.
    [[nodiscard]] System at(double value) const;

private:
    [[nodiscard]] bool varies(std::size_t index) const;

    System m_given;
    MomentumAxis m_axis;
    int m_particle;
    double m_position = 0;
    double m_threshold = 0;
};

} // namespace invmass
