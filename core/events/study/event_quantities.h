#pragma once

#include "core/events/study/event_study.h"
#include "core/kinematics/particle_numbers.h"

#include <array>

namespace invmass {

/// What the program works out for each event, as cuts and exported tables name it.
struct EventQuantity {
    enum class Kind { OfParticle, Charge, Mass, TotalPt, TotalMomentum, TotalRapidity };

    Kind kind = Kind::Mass;
    std::vector<int> particles; ///< their places in the choice, from 0; none if the name has no number
    const ParticleNumber* number = nullptr; ///< for Kind::OfParticle

    [[nodiscard]] bool isOfEachParticle() const { return particles.empty() && kind < Kind::Mass; }
    [[nodiscard]] Quantity measures() const;
    /// Throws InputError, which quotes `name`, if the table lacks one of the particles or their charges.
    void check(std::string_view name, const EventTable& table) const;
    /// GeV, radians or elementary charges; NaN for a charge that the row does not give. `particle` stands in
    /// where the name has no number.
    [[nodiscard]] double of(const EventStudy& study, Eigen::Index event, std::size_t particle = 0) const;
};

/// The quantities of the sum of the chosen particles, as they are offered to users.
inline constexpr std::array totalNames{"total_pt", "total_p", "total_y"};

/// Reads `pt1`, `phi_2`, `Q`, `M`, `M13` or `total_pt`, in any case. `M2_11` is the mass of particles 2
/// and 11.
std::optional<EventQuantity> quantityNamed(std::string_view name);

} // namespace invmass
