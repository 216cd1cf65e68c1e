#pragma once

#include "core/analysis/histogram.h"
#include "core/analysis/peak_fit.h"
#include "core/events/study/cut_columns.h"
#include "core/events/study/quantity_values.h"

namespace invmass {

/// The exact mass is kind 0, and each order follows.
constexpr int massKinds = 1 + orderCount;

/// The histograms and fits of those events of a study that pass the present cuts. The last of each kind is
/// kept, since a redraw mostly asks for it again. For one thread at a time.
class EventHistograms {
public:
    explicit EventHistograms(EventStudy study);

    /// Before the cuts. Events go by their numbers in it.
    [[nodiscard]] const EventStudy& study() const { return m_study; }
    /// GeV. These hold the bulk of the exact and approximate masses, and of the errors above zero,
    /// before the cuts, so that the axes stand still while a cut moves.
    [[nodiscard]] Range massRange() const { return m_massRange; }
    [[nodiscard]] Range errorRange() const { return m_errorRange; }

    /// The share of the bins, from 0.1 to 1, that a zoom to `scale` can have before the highest ones turn to
    /// noise. They need never be wider than over massRange().
    [[nodiscard]] double usefulBinShare(const Scale& scale) const;

    /// Throws as checkCuts() does.
    void setCuts(std::span<const Cut> cuts);
    [[nodiscard]] const std::vector<Cut>& cuts() const { return m_cuts; }
    [[nodiscard]] const std::vector<std::uint32_t>& kept() const { return m_kept; }
    /// How many events are left after each of the cuts in turn.
    [[nodiscard]] const std::vector<std::size_t>& keptAfterCuts() const { return m_columns.counts(); }
    /// A study of its own, which takes time and memory.
    [[nodiscard]] EventStudy keptStudy() const { return m_study.narrowedTo(m_kept, m_cuts); }

    /// As in EventStudy.
    double medianShortfall(int order);
    [[nodiscard]] Eigen::Index worstEvent() const;

    /// One for each kind of mass.
    const std::vector<Histogram>& masses(const Scale& scale, int bins);
    /// Exact less approximate mass, for each order.
    const std::vector<Histogram>& errors(const Scale& scale, int bins);
    /// Throws as its constructor does. It lasts until another expression is asked for.
    QuantityValues& quantity(std::string_view expression);
    /// Different kinds may be fitted at the same time, from several threads.
    const PeakFit& fit(int kind, const FitRequest& request);
    /// Whether fit() would cost nothing.
    [[nodiscard]] bool holdsFit(int kind, const FitRequest& request) const {
        const std::optional<PeakFit>& held = m_fits.at(kind);
        return held && held->answers(request);
    }

    /// All that fit() gives to fitPeakWithinData(), for a caller that fits on another thread.
    [[nodiscard]] std::vector<double> massesToFit(int kind, Range window) const {
        return massesAround(window, kind, m_kept);
    }
    /// Takes the result of such a fit, which must be that of the present cuts.
    void keepFit(int kind, const PeakFit& fit) { m_fits.at(kind) = fit; }
    /// Of the exact masses, under all of the cuts but the one at this place.
    const PeakFit& fitWithout(std::size_t cut, const FitRequest& request);

    /// The events whose exact mass is in a range, in the file's order.
    [[nodiscard]] std::vector<Eigen::Index> eventsWithin(Range masses) const;
    /// The events in which the error of one of these orders is in a range, in the file's order.
    [[nodiscard]] std::vector<Eigen::Index> eventsOffBy(Range errors, const std::vector<int>& orders) const;

private:
    struct Binned {
        Scale scale;
        int bins = 0;
        std::vector<Histogram> histograms; ///< empty if the cuts have changed since
        std::vector<std::uint16_t> places; ///< each event's bin in each histogram
    };

    [[nodiscard]] double massOf(Eigen::Index event, int kind) const {
        const double exact = m_study.exactMasses()[event];
        return kind == 0 ? exact : std::max(0.0, exact - m_study.shortfalls()(event, kind - 1));
    }
    [[nodiscard]] std::vector<double> massesAround(Range window, int kind,
                                                   std::span<const std::uint32_t> events) const;
    template <int Count, typename Value>
    const std::vector<Histogram>& fill(Binned& binned, const Scale& scale, int bins, Value value);

    EventStudy m_study;
    std::vector<double> m_someMasses; ///< exact, of evenly spread events
    Range m_massRange;
    Range m_errorRange;
    std::vector<Cut> m_cuts;
    CutColumns m_columns;
    std::vector<std::uint32_t> m_kept;
    Binned m_masses;
    Binned m_errors;
    std::array<std::optional<double>, orderCount> m_medians;
    std::array<std::optional<PeakFit>, massKinds> m_fits;
    std::map<std::size_t, PeakFit> m_fitsWithout;
    std::optional<QuantityValues> m_quantity;
};

} // namespace invmass
