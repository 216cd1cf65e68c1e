#pragma once

#include "core/kinematics/four_vector.h"

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace invmass {

class Random;
struct EventTable;

struct Decay {
    std::string_view parent; ///< a species' name, and the name of the decay
    std::array<std::string_view, 2> daughters;
    std::string_view label;
    double width; ///< of the parent, GeV; 0 where it is far below any resolution
    std::array<float, 2> charges{1, -1};
};

std::span<const Decay> allDecays();

/// By its parent's name, in any case. Throws an InputError that lists the names.
const Decay& decayNamed(std::string_view name);

struct Simulation {
    std::string decay = "Jpsi";
    double parentMomentum = 15; ///< GeV
    double resolution = 0.003;  ///< relative, of each daughter's momentum
    int count = 10'000;
    long long seed = 1;

    /// Throws InputError.
    void check() const;

    bool operator==(const Simulation&) const = default;
};

/// Isotropic two-body decays of parents with |η| < 2.4, the same for the same settings.
EventTable simulateEvents(const Simulation& simulation);

/// As simulateEvents(), and quicker when only the momentum or the resolution has changed since the last run.
class Simulator {
public:
    EventTable run(const Simulation& simulation);

private:
    /// What chance decides of one event.
    struct Draw {
        Draw(Random& random, double poleMass, double width, std::array<double, 2> daughterMasses);

        double parentMass;                ///< GeV
        ThreeVector heading;              ///< the parent's, of unit length
        std::array<FourVector, 2> atRest; ///< the daughters in the parent's frame
        std::array<double, 2> errors{};   ///< of their momenta, in standard deviations
    };

    Simulation m_last;
    std::vector<Draw> m_draws; ///< of the last run, unless it was a large one
};

} // namespace invmass
