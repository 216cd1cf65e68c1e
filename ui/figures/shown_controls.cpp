#include "ui/figures/shown_controls.h"

#include "ui/figures/views.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"
#include "ui/scene/setup_kind.h"

namespace invmass {

bool hasFormula(const ViewSettings& view) {
    return panelsOf(view.name).contains("formula") ||
           (view.withFormula && bearsOn(options::withFormula, view.name));
}

bool isOffered(const Control& control, const Scene& scene) {
    QStringList plots = plotsUsing(control, scene.view.name);
    if (&control == &options::relativeError && DecayPlots(scene.view.decayPlots) != DecayPlots::Mass)
        plots.removeIf([](const QString& plot) { return bearsOn(options::decayPlots, plot); });
    return !plots.isEmpty() && control.applies(scene) &&
           (&control != &options::withFormula || !panelsOf(scene.view.name).contains("formula"));
}

std::vector<ControlRef> showableControls(const Scene& scene) {
    std::vector<ControlRef> controls = controlsOf(scene.physics);
    std::erase_if(controls, [&](const ControlRef& one) {
        const Control& control = *one.control;
        // The boost moves the particles themselves, and so every picture of them.
        if (std::ranges::count(options::ofViews, &control) > 0 && &control != &options::boost)
            return !isOffered(control, scene);
        return !control.applies(scene) || control.actsOnEvents != isAboutEvents(scene.view.name);
    });
    return controls;
}

ControlRef mainSlider(const Scene& scene) {
    QStringList wanted = scene.lesson.controls;
    if (const auto move = scene.lesson.move())
        wanted.prepend(move->slider);
    if (panelsOf(scene.view.name).contains(graphView))
        wanted << scene.view.graph.along;
    for (const ControlRef& one : controlsOf(scene.physics)) {
        if (bearsOn(*one.control, scene.view.name))
            wanted << one.name();
    }
    // A particle's own slider would set the particles free.
    if (const SetupKind* kind = scene.physics.setup()->kind())
        wanted << kind->mainSliders;
    const QStringList sliders = sliderNames(scene);
    wanted.removeIf([&](const QString& name) { return !sliders.contains(name); });
    return controlNamed(scene.physics, wanted.value(0, sliders.first()));
}

} // namespace invmass
