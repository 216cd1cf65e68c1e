#pragma once

#include "core/series/expansion.h"

#include <array>
#include <string_view>

namespace invmass {

/// The names in `eval --json` and the columns of `sweep`. Scripts rely on them: add only at the end.
constexpr auto quantityNames = std::to_array<std::string_view>(
    {"m_exact", "m_order0", "m_order1", "m_order2", "msq_exact", "msq_term0", "msq_term1", "msq_term2",
     "msq_rest0", "msq_rest1", "msq_rest2", "msq_term2_published", "msq_term1_surd", "msq_term1_rapidity"});

/// In the order of quantityNames; NaN for one that does not exist on the beam axis.
std::array<double, quantityNames.size()> quantityValues(SystemView system);
/// For a system whose expansion is known more precisely than its laboratory angles give it.
std::array<double, quantityNames.size()> quantityValues(SystemView system, const Expansion& expansion);

} // namespace invmass
