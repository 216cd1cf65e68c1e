#pragma once

#include "ui/figures/collision/flight.h"

namespace invmass {

/// With more, tags would crowd each other. The balls then hold their numbers, and the legend the rest.
constexpr int mostWithTags = 3;
/// With more, the balls are smaller, and have no room for their symbols.
constexpr int mostWithSymbols = 6;
constexpr Look incomingPathLook{Ink::Accent, Dash::Dashed, 1.6};

/// What is in the picture at one moment.
struct Moment {
    std::vector<Body> bodies;
    std::vector<Body> gone; ///< those that came in, once they have met
    bool withTwins = false; ///< the massless particles that the formula takes them for
    bool withDetector = false;
    bool withGuides = false;   ///< from each body to the detector and the beam line
    bool withValues = true;    ///< else no ball tells its species or its speed
    std::optional<int> chosen; ///< the place of the body that the keys move
};

/// Gives the panel its solids, and a tag for each body.
void drawFlight(Panel& panel, const Moment& moment, const Flight& flight, const Camera& camera);

} // namespace invmass
