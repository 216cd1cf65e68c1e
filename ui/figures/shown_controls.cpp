#include "ui/figures/shown_controls.h"

#include "ui/figures/views.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"

namespace invmass {

bool showsHistograms(const Scene& scene) {
    return tabOf(scene.view.name) == eventsView;
}

bool actsOnEvents(const Control& control) {
    return std::ranges::count(options::ofEvents, &control) > 0 || bearsOn(control, eventsView);
}

std::vector<ControlRef> showableControls(const Scene& scene) {
    std::vector<ControlRef> controls = controlsOf(scene);
    std::erase_if(controls, [&](const ControlRef& one) {
        const Control& control = *one.control;
        if (!control.applies(scene) ||
            (&control == &options::withFormula && panelsOf(scene.view.name).contains("formula")))
            return true;
        // The boost moves the particles themselves, and so every picture of them.
        if (std::ranges::count(options::ofViews, &control) > 0 && &control != &options::boost)
            return !bearsOn(control, scene.view.name);
        return actsOnEvents(control) != showsHistograms(scene);
    });
    return controls;
}

} // namespace invmass
