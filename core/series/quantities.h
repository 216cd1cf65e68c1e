#pragma once

#include "core/series/expansion.h"
#include "core/series/series_numbers.h"

#include <array>
#include <string_view>

namespace invmass {

/// The names in `eval --json` and the columns of `sweep`.
constexpr auto quantityNames = [] {
    std::array<std::string_view, seriesNumbers.size()> names;
    for (std::size_t i = 0; i < names.size(); ++i)
        names.at(i) = seriesNumbers.at(i).facts.name;
    return names;
}();

/// In the order of quantityNames; NaN for one that does not exist on the beam axis.
std::array<double, quantityNames.size()> quantityValues(SystemView system);
/// For a system whose expansion is known more precisely than its laboratory angles give it.
std::array<double, quantityNames.size()> quantityValues(SystemView system, const Expansion& expansion);

} // namespace invmass
