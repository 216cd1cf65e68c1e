#pragma once

#include "ui/figures/context.h"
#include "ui/figures/shown_controls.h"
#include "ui/figures/views.h"
#include "ui/model/course_navigator.h"
#include "ui/model/event_source.h"
#include "ui/model/frame_flight.h"
#include "ui/model/lesson_controller.h"
#include "ui/model/player.h"
#include "ui/model/time_player.h"
#include "ui/model/window_requests.h"

namespace invmass {

/// The models that the window's controls share.
struct Workspace {
    explicit Workspace(const Origin& origin)
        : document(origin), lesson(document), navigator(document), player(document), time(document),
          flight(document), events(document) {
        QObject::connect(&document, &Document::changed, &document,
                         [this, source = eventsOf(scene())]() mutable {
                             if (std::exchange(source, eventsOf(scene())) != eventsOf(scene()))
                                 pickedEvent.clear();
                         });
        QObject::connect(&document, &Document::changed, &time, [this] {
            if (lesson.state().phase != LessonState::Phase::Open)
                time.skipToEnd();
        });
        QObject::connect(&events, &EventSource::opened, &document, [this] { pickedEvent.clear(); });
    }

    [[nodiscard]] const Layout& layout() const { return lesson.layout(); }
    /// As it is shown.
    [[nodiscard]] const Scene& scene() const { return layout().scene; }

    /// The particles are those of the event last picked, and so belong with the histograms.
    [[nodiscard]] bool holdsPickedEvent() const { return scene().physics.particles() == pickedEvent; }

    /// In a gesture that is neither Play nor an answer's move.
    [[nodiscard]] bool isMovedByHand() const {
        return document.inGesture() && player.slider().isEmpty() &&
               lesson.state().phase != LessonState::Phase::Moving;
    }

    /// All that the open scene and its course are read from, which no export may replace.
    [[nodiscard]] QStringList filesInUse() const {
        const Origin& origin = document.origin();
        return QStringList{origin.file()} + scene().events.paths() + document.start().events.paths() +
               events.lastFile().value_or(EventFile()).paths +
               (origin.isOwnLesson() ? origin.course->files() : QStringList());
    }

    /// What the live numbers in the scene's texts depend on.
    [[nodiscard]] FigureContext notesContext() const {
        // A lesson about particles stays one while its teacher looks at the histograms.
        return {.quick = document.inGesture(),
                .marksSystem = holdsPickedEvent() || !isAboutEvents(document.start().view.name),
                .events = events.shownFile(),
                .simulated = events.simulated()};
    }

    Document document;
    LessonController lesson;
    CourseNavigator navigator;
    Player player;
    TimePlayer time;
    FrameFlight flight;

    EventSource events;
    WindowRequests requests;
    std::vector<ParticleSpec> pickedEvent;
    const QObject* sliding = nullptr; ///< the slider whose drag or key is changing the scene just now

private:
    static std::tuple<QStringList, QStringList, Simulation> eventsOf(const Scene& scene) {
        const EventFile file = scene.events.file.value_or(EventFile());
        return {file.paths, file.particles, scene.events.simulation};
    }
};

} // namespace invmass
