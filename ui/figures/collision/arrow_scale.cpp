#include "ui/figures/collision/arrow_scale.h"

#include "core/text/power_of_ten.h"
#include "ui/common/text.h"

namespace invmass {
namespace {

constexpr double fullArrow = 0.38;

double decadeBelow(double value) {
    return powerOfTen(std::floor(std::log10(value) + 1e-12));
}

} // namespace

ArrowScale::ArrowScale(Range longest) : m_full(longest.high > 1e-290 ? longest.high : 1) {
    if (longest.high > 10 * longest.low)
        m_knee = std::max(longest.low, 1e-6 * m_full) / 4;
}

double ArrowScale::lengthOf(double momentum) const {
    return fullArrow *
           (m_knee > 0 ? std::log1p(momentum / m_knee) / std::log1p(m_full / m_knee) : momentum / m_full);
}

double ArrowScale::momentumOf(double length) const {
    const double share = length / fullArrow;
    return m_knee > 0 ? m_knee * std::expm1(share * std::log1p(m_full / m_knee)) : share * m_full;
}

ArrowKey ArrowScale::key(bool anyIsCut) const {
    const double decade = decadeBelow(m_full);
    std::vector<double> samples{decade * (m_full >= 5 * decade ? 5 : m_full >= 2 * decade ? 2 : 1)};
    if (m_knee > 0) {
        const double least = decade / (decade / 100 >= m_knee ? 100 : 10);
        samples = {decade, least};
    }
    ArrowKey key;
    for (const double momentum : samples)
        key.samples.emplace_back(lengthOf(momentum), printed(momentum, 1) + " GeV");
    key.words = m_knee > 0 ? tr("momentum, on a logarithmic scale") : tr("momentum");
    if (anyIsCut)
        key.words += tr("; a dashed arrow is longer than drawn");
    return key;
}

} // namespace invmass
