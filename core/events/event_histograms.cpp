#include "core/events/event_histograms.h"

#include <algorithm>

namespace invmass {
namespace {

/// Leaves out one value in `oneIn` at either end, so that a stray event does not flatten the picture.
Range bulkOf(std::vector<double>& values, int oneIn = 500) {
    if (values.empty())
        return {0, 0};
    const auto low = values.begin() + std::ssize(values) / oneIn;
    const auto high = values.end() - 1 - std::ssize(values) / oneIn;
    std::nth_element(values.begin(), low, values.end());
    const double lowest = *low;
    std::nth_element(low, high, values.end());
    return {lowest, *high};
}

template <typename Test>
std::vector<Eigen::Index> eventsWhere(const EventStudy& study, Test holds) {
    std::vector<Eigen::Index> events;
    for (Eigen::Index event = 0; event < study.size(); ++event) {
        if (holds(event))
            events.push_back(event);
    }
    return events;
}

} // namespace

EventHistograms::EventHistograms(EventStudy study) : m_study(std::move(study)) {
    constexpr Eigen::Index enoughEvents = 50'000;
    std::vector<double> someMasses;
    std::vector<double> someMassless;
    std::vector<double> someErrors;
    for (Eigen::Index event = 0; event < m_study.size(); event += 1 + m_study.size() / enoughEvents) {
        someMasses.push_back(m_study.exactMasses()[event]);
        someMassless.push_back(std::max(0.0, someMasses.back() - m_study.shortfalls()(event, 0)));
        for (const double error : m_study.shortfalls().row(event)) {
            if (error > 0)
                someErrors.push_back(error);
        }
    }
    m_massRange = bulkOf(someMasses);
    // Slow daughters give the massless peak a long, thin tail, which is cut at Tukey's fence.
    const Range quartiles = bulkOf(someMassless, 4);
    const double fence = quartiles.low - 1.5 * (quartiles.high - quartiles.low);
    m_massRange.low = std::min(m_massRange.low, std::max(bulkOf(someMassless).low, fence));
    m_errorRange = bulkOf(someErrors);
}

const std::vector<Histogram>& EventHistograms::masses(const Scale& scale, int bins) {
    if (m_masses.scale != scale || m_masses.bins != bins) {
        m_masses = {scale, bins, std::vector(1 + orderCount, Histogram(scale, bins))};
        for (Eigen::Index event = 0; event < m_study.size(); ++event) {
            const double exact = m_study.exactMasses()[event];
            m_masses.histograms[0].add(exact);
            for (int order = 0; order < orderCount; ++order)
                m_masses.histograms[1 + order].add(std::max(0.0, exact - m_study.shortfalls()(event, order)));
        }
    }
    return m_masses.histograms;
}

const std::vector<Histogram>& EventHistograms::errors(const Scale& scale, int bins) {
    if (m_errors.scale != scale || m_errors.bins != bins) {
        m_errors = {scale, bins, std::vector(orderCount, Histogram(scale, bins))};
        for (int order = 0; order < orderCount; ++order) {
            for (const double error : m_study.shortfalls().col(order))
                m_errors.histograms[order].add(error);
        }
    }
    return m_errors.histograms;
}

std::vector<Eigen::Index> EventHistograms::eventsWithin(Range masses) const {
    return eventsWhere(m_study,
                       [&](Eigen::Index event) { return masses.contains(m_study.exactMasses()[event]); });
}

std::vector<Eigen::Index> EventHistograms::eventsOffBy(Range errors, const std::vector<int>& orders) const {
    return eventsWhere(m_study, [&](Eigen::Index event) {
        return std::any_of(orders.begin(), orders.end(),
                           [&](int order) { return errors.contains(m_study.shortfalls()(event, order)); });
    });
}

} // namespace invmass
