#pragma once

#include "core/kinematics/four_vector.h"

#include <optional>
#include <span>
#include <vector>

namespace invmass {

/// One particle's momentum in each event of a sample; nothing where it is absent.
using Track = std::vector<std::optional<ThreeVector>>;

/// How far one particle's momentum typically is from the sum of others', as a share of its size.
/// Infinite once that is sure to be above `limit`.
double mismatchOfSum(std::span<const Track> tracks, std::size_t whole, std::span<const std::size_t> parts,
                     double limit);

struct Parentage {
    std::size_t parent;
    std::vector<std::size_t> daughters; ///< at least two; they may be parents in their turn
    double mismatch;
};

/// Those of the `suspects` whose momentum is the sum of some of the others' to within `limit`, best
/// first. Every subset is tried, so there is no answer for more than 13 suspects.
std::vector<Parentage> findParents(std::span<const Track> tracks, std::span<const std::size_t> suspects,
                                   double limit);

/// Whether a particle nearly always has more momentum than the `others` together, and flies their way, as
/// their parent does when a further daughter goes unseen.
bool outrunsTheRest(std::span<const Track> tracks, std::size_t particle, std::span<const std::size_t> others);

/// Whether in most events one of these particles, any one, is the sum of the others.
bool oneIsTheSum(std::span<const Track> tracks, std::span<const std::size_t> particles);

} // namespace invmass
