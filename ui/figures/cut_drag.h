#pragma once

#include "core/events/study/cut_bounds.h"
#include "ui/figures/context.h"
#include "ui/figures/figure.h"

namespace invmass {

/// What a drag in the histogram of a quantity does to the cuts. It outlives the figure, and so holds copies.
struct CutDrag {
    std::shared_ptr<EventHistograms> events;
    QString quantity;
    Scale x;
    Range binned;                   ///< the part of the axis that has bins
    bool areWhole;                  ///< the quantity's values are whole numbers
    std::vector<std::string> texts; ///< one for each bar, if the quantity is a column of text

    /// Between two whole numbers, the line stands halfway. Beyond the axis, it waits at the end.
    [[nodiscard]] double lineOf(const Bound& bound) const;
    /// Adds none beyond the bins, so that a cut can be open on one side, or be dragged away.
    void addBound(std::vector<Bound>& bounds, Bound bound, double place) const;
    void operator()(Scene& scene, double from, double to) const;
};

} // namespace invmass
