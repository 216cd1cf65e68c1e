#pragma once

#include "ui/figures/context.h"
#include "ui/figures/shown_controls.h"
#include "ui/model/dialog_requests.h"
#include "ui/model/event_source.h"
#include "ui/model/frame_flight.h"
#include "ui/model/player.h"
#include "ui/model/quiz.h"

namespace invmass {

/// The models that the window's controls share.
struct Workspace {
    explicit Workspace(const Origin& origin)
        : document(origin), player(document), flight(document), quiz(document), events(document) {
        QObject::connect(&document, &Document::changed, &document,
                         [this, source = eventsOf(scene())]() mutable {
                             if (std::exchange(source, eventsOf(scene())) != eventsOf(scene()))
                                 pickedEvent.clear();
                         });
        QObject::connect(&events, &EventSource::opened, &document, [this] { pickedEvent.clear(); });
    }

    [[nodiscard]] const Scene& scene() const { return document.scene(); }

    /// The particles are those of the event last picked, and so belong with the histograms.
    [[nodiscard]] bool holdsPickedEvent() const { return scene().physics.particles() == pickedEvent; }

    /// What the live numbers in the scene's texts depend on.
    [[nodiscard]] FigureContext notesContext() const {
        // A lesson about particles stays one while its teacher looks at the histograms.
        const Origin& origin = document.origin();
        return {.quick = document.inGesture(),
                .marksSystem = holdsPickedEvent() || (origin.course && !showsHistograms(origin.start)),
                .events = events.shownFile(),
                .simulated = events.simulated()};
    }

    Document document;
    Player player;
    FrameFlight flight;
    Quiz quiz;
    EventSource events;
    DialogRequests dialogs;
    std::vector<ParticleSpec> pickedEvent;
    const QObject* sliding = nullptr; ///< the slider whose drag or key is changing the scene just now

private:
    static std::tuple<QString, QStringList, Simulation> eventsOf(const Scene& scene) {
        const EventFile file = scene.events.file.value_or(EventFile());
        return {file.path, file.particles, scene.events.simulation};
    }
};

/// The names of the controls that a presentation shows; without a value, all are shown.
using ControlFilter = std::optional<QStringList>;

inline bool passes(const ControlFilter& filter, const QString& control) {
    return !filter || filter->contains(control);
}

} // namespace invmass
