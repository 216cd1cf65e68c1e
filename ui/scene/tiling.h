#pragma once

#include <QRectF>

#include <string_view>
#include <vector>

namespace invmass {

constexpr int mostViewsTogether = 4;
constexpr double formulaHeight = 0.44; // of a figure

/// How one to four things share a rectangle.
struct Tiling {
    /// Which of a, b, c and d has each quarter, in the order of reading. Empty for the usual way.
    std::string_view quarters;
    double left = 0.5; ///< the width of the left quarters
    double top = 0.5;

    [[nodiscard]] std::vector<QRectF> cells(qsizetype count, const QRectF& whole) const;
};

} // namespace invmass
