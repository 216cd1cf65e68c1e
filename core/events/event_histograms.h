#pragma once

#include "core/analysis/histogram.h"
#include "core/events/event_study.h"

namespace invmass {

/// The histograms of a study. The last of each kind is kept, since a redraw mostly asks for it again.
/// For one thread at a time.
class EventHistograms {
public:
    explicit EventHistograms(EventStudy study);

    [[nodiscard]] const EventStudy& study() const { return m_study; }
    /// GeV. These hold the bulk of the exact and approximate masses, and of the errors above zero.
    [[nodiscard]] Range massRange() const { return m_massRange; }
    [[nodiscard]] Range errorRange() const { return m_errorRange; }

    /// The exact mass, then each order.
    const std::vector<Histogram>& masses(const Scale& scale, int bins);
    /// Exact less approximate mass, for each order.
    const std::vector<Histogram>& errors(const Scale& scale, int bins);
    /// The events whose exact mass is in a range, in the file's order.
    [[nodiscard]] std::vector<Eigen::Index> eventsWithin(Range masses) const;
    /// The events in which the error of one of these orders is in a range, in the file's order.
    [[nodiscard]] std::vector<Eigen::Index> eventsOffBy(Range errors, const std::vector<int>& orders) const;

private:
    struct Binned {
        Scale scale;
        int bins = 0;
        std::vector<Histogram> histograms;
    };

    EventStudy m_study;
    Range m_massRange;
    Range m_errorRange;
    Binned m_masses;
    Binned m_errors;
};

} // namespace invmass
