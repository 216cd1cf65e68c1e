#pragma once

#include "core/events/study/cuts.h"

#include <array>

namespace invmass {

/// In the order of Cut::Comparison.
inline constexpr std::array<std::string_view, 4> typedComparisons{"<", "<=", ">=", ">"};

/// What holds once the two sides are exchanged: 2<x is x>2.
constexpr Cut::Comparison mirrored(Cut::Comparison comparison) {
    return static_cast<Cut::Comparison>(static_cast<int>(Cut::Comparison::Above) -
                                        static_cast<int>(comparison));
}

} // namespace invmass
