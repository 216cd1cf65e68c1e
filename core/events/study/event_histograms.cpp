#include "core/events/study/event_histograms.h"

#include <algorithm>

namespace invmass {
namespace {

/// Leaves out one value in 500 at either end, so that a stray event does not flatten the picture.
Range bulkOf(const std::vector<double>& values) {
    if (values.empty())
        return {0, 0};
    std::vector<double> tail(values.size() / 500 + 1);
    std::ranges::partial_sort_copy(values, tail);
    const double low = tail.back();
    std::ranges::partial_sort_copy(values, tail, std::greater());
    return {low, tail.back()};
}

Range quartilesOf(std::vector<double> values) {
    if (values.empty())
        return {0, 0};
    const auto low = values.begin() + std::ssize(values) / 4;
    const auto high = values.end() - 1 - std::ssize(values) / 4;
    std::nth_element(values.begin(), low, values.end());
    const double lowest = *low;
    std::nth_element(low, high, values.end());
    return {lowest, *high};
}

template <typename Test>
std::vector<Eigen::Index> eventsWhere(std::span<const std::uint32_t> kept, Test holds) {
    std::vector<Eigen::Index> events;
    std::copy_if(kept.begin(), kept.end(), std::back_inserter(events), holds);
    return events;
}

} // namespace

EventHistograms::EventHistograms(EventStudy study) : m_study(std::move(study)) {
    constexpr Eigen::Index enoughEvents = 50'000;
    std::vector<double> someMassless;
    std::vector<double> someErrors;
    for (Eigen::Index event = 0; event < m_study.size(); event += 1 + m_study.size() / enoughEvents) {
        m_someMasses.push_back(m_study.exactMasses()[event]);
        someMassless.push_back(std::max(0.0, m_someMasses.back() - m_study.shortfalls()(event, 0)));
        for (const double error : m_study.shortfalls().row(event)) {
            if (error > 0)
                someErrors.push_back(error);
        }
    }
    m_massRange = bulkOf(m_someMasses);
    // Slow daughters give the massless peak a long, thin tail, which is cut at Tukey's fence.
    const Range quartiles = quartilesOf(someMassless);
    const double fence = quartiles.low - 1.5 * (quartiles.high - quartiles.low);
    m_massRange.low = std::min(m_massRange.low, std::max(bulkOf(someMassless).low, fence));
    m_errorRange = bulkOf(someErrors);
    m_columns.select(m_study, {}, m_kept);
}

double EventHistograms::usefulBinShare(const Scale& scale) const {
    if (m_someMasses.empty())
        return 1;
    Histogram usual(scale, 100);
    for (const double mass : m_someMasses)
        usual.add(mass);
    constexpr double steadyCount = 100; // which varies by a tenth
    const double highest = std::ranges::max(usual.counts()) * static_cast<double>(m_study.size()) /
                           static_cast<double>(m_someMasses.size());
    const double unzoomed = 1 / (scale.toUnit(m_massRange.high) - scale.toUnit(m_massRange.low));
    return std::min(1.0, std::max({0.1, highest / steadyCount, unzoomed}));
}

void EventHistograms::setCuts(std::span<const Cut> cuts) {
    if (std::ranges::equal(cuts, m_cuts))
        return;
    m_columns.select(m_study, cuts, m_kept);
    m_cuts.assign(cuts.begin(), cuts.end());
    m_masses.histograms.clear();
    m_errors.histograms.clear();
    m_medians = {};
    m_fits = {};
    m_fitsWithout.clear();
}

double EventHistograms::medianShortfall(int order) {
    std::optional<double>& median = m_medians.at(order);
    if (m_cuts.empty())
        return m_study.medianShortfall(order);
    if (!median) {
        const Eigen::ArrayXd values = m_study.shortfalls().col(order)(std::span(m_kept));
        median = medianOf({values.data(), m_kept.size()});
    }
    return *median;
}

Eigen::Index EventHistograms::worstEvent() const {
    return std::ranges::max(m_kept, {},
                            [this](std::uint32_t event) { return m_study.shortfalls()(event, 0); });
}

template <int Count, typename Value>
const std::vector<Histogram>& EventHistograms::fill(Binned& binned, const Scale& scale, int bins,
                                                    Value value) {
    if (binned.scale != scale || binned.bins != bins)
        binned = {scale, bins};
    if (!binned.histograms.empty())
        return binned.histograms;
    binned.histograms.assign(Count, Histogram(scale, bins));
    if (m_cuts.empty() || bins >= UINT16_MAX) {
        for (const std::uint32_t event : m_kept) {
            for (int i = 0; i < Count; ++i)
                binned.histograms[i].add(value(event, i));
        }
        return binned.histograms;
    }
    // While a cut is dragged the bins stand still, so each event's are looked up once. One more bin
    // takes what is outside the range.
    if (binned.places.empty()) {
        binned.places.reserve(Count * m_study.size());
        for (Eigen::Index event = 0; event < m_study.size(); ++event) {
            for (int i = 0; i < Count; ++i)
                binned.places.push_back(binned.histograms[i].binOf(value(event, i)).value_or(bins));
        }
    }
    std::vector<std::array<std::uint32_t, Count>> counts(bins + 1);
    for (const std::size_t event : m_kept) {
        for (int i = 0; i < Count; ++i)
            ++counts[binned.places[Count * event + i]][i];
    }
    for (int bin = 0; bin < bins; ++bin) {
        for (int i = 0; i < Count; ++i)
            binned.histograms[i].addToBin(bin, counts[bin][i]);
    }
    return binned.histograms;
}

const std::vector<Histogram>& EventHistograms::masses(const Scale& scale, int bins) {
    return fill<massKinds>(m_masses, scale, bins,
                           [this](Eigen::Index event, int kind) { return massOf(event, kind); });
}

const std::vector<Histogram>& EventHistograms::errors(const Scale& scale, int bins) {
    return fill<orderCount>(m_errors, scale, bins, [this](Eigen::Index event, int order) {
        return m_study.shortfalls()(event, order);
    });
}

const PeakFit& EventHistograms::fit(int kind, const FitRequest& request) {
    std::optional<PeakFit>& held = m_fits.at(kind);
    const auto emptiesAPart = [&](const Cut& cut) {
        return cut.quantity == Cut::Quantity::Mass &&
               (cut.isLowerBound() ? cut.value > request.window.low : cut.value < request.window.high);
    };
    if (std::ranges::any_of(cuts(), emptiesAPart))
        held = PeakFit{.request = request, .problem = PeakFit::Problem::CutInTheWindow};
    if (!held || !held->answers(request))
        held = fitPeakWithinData(massesToFit(kind, request.window), request);
    return *held;
}

const PeakFit& EventHistograms::fitWithout(std::size_t cut, const FitRequest& request) {
    if (!m_fitsWithout.contains(cut) || !m_fitsWithout[cut].answers(request))
        m_fitsWithout[cut] =
            fitPeakWithinData(massesAround(request.window, 0, m_columns.selectWithout(cut)), request);
    return m_fitsWithout[cut];
}

std::vector<double> EventHistograms::massesAround(Range window, int kind,
                                                  std::span<const std::uint32_t> events) const {
    const Range needed = surroundingsOf(window);
    std::vector<double> masses;
    for (const std::uint32_t event : events) {
        if (const double mass = massOf(event, kind); needed.contains(mass))
            masses.push_back(mass);
    }
    return masses;
}

QuantityValues& EventHistograms::quantity(std::string_view expression) {
    if (!m_quantity || m_quantity->expression() != expression)
        m_quantity = QuantityValues(m_study, expression);
    return *m_quantity;
}

std::vector<Eigen::Index> EventHistograms::eventsWithin(Range masses) const {
    return eventsWhere(m_kept,
                       [&](Eigen::Index event) { return masses.contains(m_study.exactMasses()[event]); });
}

std::vector<Eigen::Index> EventHistograms::eventsOffBy(Range errors, const std::vector<int>& orders) const {
    return eventsWhere(m_kept, [&](Eigen::Index event) {
        return std::any_of(orders.begin(), orders.end(),
                           [&](int order) { return errors.contains(m_study.shortfalls()(event, order)); });
    });
}

} // namespace invmass
