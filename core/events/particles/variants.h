#pragma once

#include "core/events/particles/table_sample.h"

namespace invmass {

/// The one among `others` whose columns the particle's only repeat with something added, as px1_err does px1
/// and mu1_CMS_px does mu1_px. No list of words is needed for that. Particles go by their places in the
/// header.
std::optional<std::size_t> originalOf(const TableSample& sample, std::size_t particle,
                                      std::span<const std::size_t> others);

} // namespace invmass
