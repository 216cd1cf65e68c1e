#include "ui/figures/shown_events.h"

#include "ui/scene/event_file.h"

namespace invmass {

std::shared_ptr<EventHistograms> simulatedEvents(const Scene& scene) {
    thread_local struct {
        Simulation simulation;
        QStringList species;
        std::shared_ptr<EventHistograms> events;
    } last;
    thread_local Simulator simulator;
    if (!last.events || last.simulation != scene.simulation || last.species != scene.simulatedAs) {
        const auto table = std::make_shared<const EventTable>(simulator.run(scene.simulation));
        last = {scene.simulation, scene.simulatedAs, studyTable(table, {.species = scene.simulatedAs})};
    }
    return last.events;
}

std::shared_ptr<EventHistograms> sourceEvents(const Scene& scene, const FigureContext& context) {
    return context.events || scene.eventFile ? context.events : simulatedEvents(scene);
}

std::shared_ptr<EventHistograms> shownEvents(const Scene& scene, const FigureContext& context) {
    auto events = sourceEvents(scene, context);
    if (events)
        events->setCuts(scene.cuts);
    return events;
}

} // namespace invmass
