#pragma once

#include "core/events/particles/parents.h"
#include "core/events/particles/table_sample.h"

namespace invmass {

/// The one among `others` whose columns the particle's only repeat with something added, as px1_err does px1
/// and mu1_CMS_px does mu1_px. No list of words is needed for that. Particles go by their places in the
/// header.
std::optional<std::size_t> originalOf(const TableSample& sample, std::size_t particle,
                                      std::span<const std::size_t> others);

/// The half of `particles` whose values show them to be more about the other half, whatever they are called:
/// the same particles in their rest frame, or their uncertainties. Empty if there is no such half.
std::vector<std::size_t> repeatingHalf(const TableSample& sample, std::span<const Track> tracks,
                                       std::span<const std::size_t> particles);

} // namespace invmass
