#pragma once

#include "core/analysis/scale.h"

#include <functional>
#include <optional>
#include <vector>

namespace invmass {

/// Where to look for a solution.
struct Search {
    double start = 0; ///< solutions are ordered by their distance from here
    Scale usual;      ///< searched most finely
    Range limits;     ///< finite, and searched throughout
};

struct Solutions {
    std::vector<double> places;   ///< the nearest first
    std::optional<Range> reached; ///< the least and the greatest value; none if there is no value anywhere

    /// The function is the same everywhere, but for rounding.
    [[nodiscard]] bool isConstant() const;
};

/// The places at which a function has the wanted value, including those where it only touches it. The
/// function is NaN where it does not exist. A jump across the value is no solution, nor is an asymptote.
Solutions solve(const std::function<double(double)>& function, double wanted, const Search& search);

} // namespace invmass
