#pragma once

#include "core/kinematics/decay.h"

#include <map>
#include <string>

// The plain definitions at 250 digits. None of the product's rearranged forms appears here: the
// terms are Taylor coefficients, found by finite differences.
namespace invmass::test {

/// Under the names of quantityNames; also "parts_published" and "parts_sources", the sizes of what
/// cancels in the quantities that change sign.
std::map<std::string, double> quantitiesByDefinition(std::span<const ParticleSpec> specs);

/// The same for a decay's daughters, and their momenta as "px1" to "pz2".
std::map<std::string, double> decayByDefinition(const DecaySpec& decay);

struct SingleByDefinition {
    double rapidity;
    double rapidityShift;
    double transverseMassRatio;
};

SingleByDefinition singleByDefinition(const ParticleSpec& spec);

} // namespace invmass::test
