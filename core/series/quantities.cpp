#include "core/series/quantities.h"

namespace invmass {

std::array<double, quantityNames.size()> quantityValues(SystemView system) {
    return quantityValues(system, expand(system));
}

std::array<double, quantityNames.size()> quantityValues(SystemView system, const Expansion& expansion) {
    std::array<double, quantityNames.size()> values{};
    std::ranges::transform(seriesNumbers, values.begin(),
                           [&](const SeriesNumber& number) { return number.value(system, expansion); });
    return values;
}

} // namespace invmass
