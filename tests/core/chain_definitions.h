#pragma once

#include "core/decay/decay_chain.h"
#include "core/kinematics/four_vector.h"

#include <map>
#include <string>

// Three-body decays and frames from the plain Lorentz boost, at 100 digits.
namespace invmass::test {

struct SystemByDefinition {
    std::vector<ThreeVector> momenta;
    /// m_exact, m_order0 to m_order2 and msq_rest0; and of each pair, m12 and m12_order0 and their like.
    std::map<std::string, double> values;
};

SystemByDefinition chainByDefinition(const DecayChain& decay);
/// From the rest frame of a particle, or of them all for an index below 0.
SystemByDefinition frameByDefinition(SystemView system, int particle);

} // namespace invmass::test
