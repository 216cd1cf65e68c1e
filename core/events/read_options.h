#pragma once

#include "core/errors.h"
#include "core/kinematics/species.h"

#include <functional>
#include <optional>
#include <vector>

namespace invmass {

enum class MomentumUnit { GeV, MeV };

struct ReadOptions {
    /// One for all particles or one for each; empty to take them from the file.
    std::vector<const Species*> species;
    /// For columns whose header names none; empty to take it from the file.
    std::optional<MomentumUnit> unit;
    /// Told the fraction read, by one thread at a time; returning false throws Cancelled.
    std::function<bool(double)> progress;
};

/// The file could be in GeV or in MeV; read it again with a unit.
class UnitNeeded : public InputError {
public:
    using InputError::InputError;
};

} // namespace invmass
