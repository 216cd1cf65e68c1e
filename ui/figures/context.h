#pragma once

#include "ui/figures/axis_memory.h"
#include "ui/scene/event_file.h"

#include <memory>

namespace invmass {

class FitFollower;

/// What a figure depends on besides its scene.
struct FigureContext {
    AxisMemory axes;
    double pixels = 2000;            ///< of the figure's longer side; curves are true to a fraction of one
    bool quick = false;              ///< a map may be coarse, as during a drag
    bool byHand = false;             ///< it is a drag, which must be followed at once, and not an animation
    bool compact = false;            ///< a diagram is the small one by the sliders
    bool marksSystem = false;        ///< on the histogram of masses, because it is one of the events
    bool paper = false;              ///< it is exported in the style of a journal
    std::optional<int> keyboardGrip; ///< the one that the arrow keys move

    Eigen::ArrayXXd draggedMap; ///< the levels that a coarse map last showed

    /// Those of the scene's event file, once read.
    std::shared_ptr<EventHistograms> events;
    /// Those of a scene with no file. Copies of the context share them.
    std::shared_ptr<SimulatedEvents> simulated = std::make_shared<SimulatedEvents>();
    /// Only in the window, where fits may lag behind a drag.
    FitFollower* follower = nullptr;

    [[nodiscard]] bool isInWindow() const { return follower != nullptr; }
};

} // namespace invmass
