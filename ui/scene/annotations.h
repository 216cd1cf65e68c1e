#pragma once

#include <QPointF>
#include <QString>

namespace invmass {

/// A note that the user has put on a plot.
struct Annotation {
    QString text;
    QPointF place{0.5, 0.5}; ///< of its middle, in fractions of the plot from the bottom left

    bool operator==(const Annotation&) const = default;
};

constexpr int mostAnnotations = 12;    // on one plot
constexpr int longestFigureText = 300; // characters of a note, a title or a label

} // namespace invmass
