#pragma once

#include "core/kinematics/four_vector.h"
#include "core/kinematics/species.h"

#include <optional>
#include <vector>

namespace invmass {

/// One of a file's first rows, in GeV. What the file does not give is NaN.
struct SampleEvent {
    std::vector<ThreeVector> momenta;
    std::vector<double> energies;
    std::vector<double> charges;
    double fileMass;
};

struct SpeciesEvidence {
    std::vector<const Species*> species; ///< for each particle; null where the sample does not clearly tell
    bool fromMassColumn = false;         ///< otherwise from the energies
    double misfit = HUGE_VAL;            ///< relative, of the best hypothesis even if it is not clear

    [[nodiscard]] bool isComplete() const;
};

/// A hypothesis is clear when it fits the file's mass column, or else a particle's energies, three
/// times better than any other does. The sample must not be empty.
SpeciesEvidence inferSpecies(std::span<const SampleEvent> sample);

/// The particles that reach a detector, less those that the charge column rules out.
std::vector<const Species*> candidatesFor(std::span<const SampleEvent> sample, std::size_t particle);

/// The one candidate whose m² is the median of E² − p², GeV², or null. Rounding can hide the mass in
/// each row, but has no bias, so many rows still tell. The values are reordered.
const Species* speciesOfSquaredMasses(std::span<float> values, std::span<const Species* const> candidates);

/// Whether most of the values that are not zero, times `factor`, are common particles' masses in GeV.
bool areKnownMasses(std::span<const double> values, double factor);

} // namespace invmass
