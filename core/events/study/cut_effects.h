#pragma once

#include "core/events/study/event_histograms.h"

// Whether a cut helps a peak to stand out.
namespace invmass {

/// Signal over the root of signal and background, from a fit of the exact masses; nothing where it finds no
/// peak.
struct CutEffect {
    Cut cut;
    std::optional<double> without; ///< under all the other cuts
    std::optional<double> with;
};

/// For each of the present cuts, as far as the sixth. None for a cut with which and without which there is no
/// peak.
std::vector<CutEffect> cutEffects(EventHistograms& events, const FitRequest& request);

/// Such as "Type==GG helps: 3.6 → 8.1".
Message cutEffectMessage(const CutEffect& effect);
/// Says what those two numbers are.
Message cutEffectHeading();

} // namespace invmass
