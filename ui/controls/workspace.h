#pragma once

#include "ui/events/event_source.h"
#include "ui/scene/player.h"

namespace invmass {

/// The models that the window's controls share.
struct Workspace {
    explicit Workspace(const Origin& origin) : document(origin), player(document), events(document) {}

    [[nodiscard]] const Scene& scene() const { return document.scene(); }

    Document document;
    Player player;
    EventSource events;
};

/// The names of the controls that a presentation shows; without a value, all are shown.
using ControlFilter = std::optional<QStringList>;

inline bool passes(const ControlFilter& filter, const QString& control) {
    return !filter || filter->contains(control);
}

} // namespace invmass
