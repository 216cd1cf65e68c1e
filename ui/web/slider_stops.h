#pragma once

#include "ui/figures/context.h"
#include "ui/scene/parameters.h"

namespace invmass {

/// The places at which a page's slider can stand.
struct SliderStops {
    ControlRef slider;
    Scale track;
    std::vector<Scene> scenes; ///< in the order of the track
    int start = 0;             ///< the scene as it was given
    int asked = 0;             ///< the case that its question asks about, or else the start
    std::set<int> named;       ///< those two, and the values that its texts name
};

/// For the slider that the scene's question moves, or else its first: some fifty round values over what Play
/// covers, or for a cut over what the context's events do. A problem has one stop, the case asked about.
SliderStops sliderStops(const Scene& scene, const FigureContext& context = {});

} // namespace invmass
