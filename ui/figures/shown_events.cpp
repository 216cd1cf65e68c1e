#include "ui/figures/shown_events.h"

#include "core/kinematics/species.h"

namespace invmass {

std::shared_ptr<EventHistograms> simulatedEvents(const Scene& scene) {
    thread_local struct {
        Simulation simulation;
        QStringList species;
        std::shared_ptr<EventHistograms> events;
    } last;
    if (!last.events || last.simulation != scene.simulation || last.species != scene.simulatedAs) {
        const auto table = std::make_shared<const EventTable>(simulateEvents(scene.simulation));
        std::vector<MassHypothesis> hypotheses = hypothesesOf(*table);
        for (qsizetype i = 0; i < scene.simulatedAs.size(); ++i)
            hypotheses.at(i).mass = speciesNamed(scene.simulatedAs[i].toStdString()).mass;
        last = {scene.simulation, scene.simulatedAs,
                std::make_shared<EventHistograms>(EventStudy(table, hypotheses, false))};
    }
    return last.events;
}

std::shared_ptr<EventHistograms> shownEvents(const Scene& scene, const FigureContext& context) {
    return context.events ? context.events : simulatedEvents(scene);
}

} // namespace invmass
