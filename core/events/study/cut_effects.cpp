#include "core/events/study/cut_effects.h"

#include "core/text/number_format.h"

namespace invmass {
namespace {

std::optional<double> significanceOf(const PeakFit& fit) {
    if (!fit.peak)
        return std::nullopt;
    return fit.peak->signal / std::sqrt(fit.peak->signal + fit.backgroundEvents());
}

} // namespace

std::vector<CutEffect> cutEffects(EventHistograms& events, const FitRequest& request) {
    constexpr std::size_t mostJudged = 6; // each takes a fit
    std::vector<CutEffect> effects;
    const PeakFit& withAll = events.fit(0, request);
    if (withAll.problem == PeakFit::Problem::CutInTheWindow)
        return effects;
    for (std::size_t i = 0; i < std::min(events.cuts().size(), mostJudged); ++i) {
        const CutEffect effect{events.cuts()[i], significanceOf(events.fitWithout(i, request)),
                               significanceOf(withAll)};
        if (effect.with || effect.without)
            effects.push_back(effect);
    }
    return effects;
}

Message cutEffectMessage(const CutEffect& effect) {
    constexpr double noticeable = 1.03;
    const double before = effect.without.value_or(0);
    const double after = effect.with.value_or(0);
    const auto shown = [](const std::optional<double>& value) {
        return value ? verbatim(printedText(*value, 3, TrailingZeros::Keep)) : phrase("no peak");
    };
    const Message verdict = after > noticeable * before   ? phrase("%1 helps: %2 → %3")
                            : before > noticeable * after ? phrase("%1 does harm: %2 → %3")
                                                          : phrase("%1 changes little: %2 → %3");
    return verdict.arg(cutsText({&effect.cut, 1}), shown(effect.without), shown(effect.with));
}

Message cutEffectHeading() {
    return phrase("signal / √(signal + background), without and with the cut");
}

} // namespace invmass
