#pragma once

#include "core/events/study/cut_bounds.h"
#include "ui/scene/scene.h"

// The quantity that the lower plot of the events shows, and the cuts on it.
namespace invmass {

/// Forgets the zoom of what was shown before. With no expression, the plot shows the pulls or the errors.
void showQuantity(Scene& scene, const QString& expression);

/// All the columns that the cuts and that plot may need, in order and each once.
std::vector<std::string> columnsNamedBy(const EventSettings& events);

/// Of the cuts that do nothing but bound the quantity shown.
std::vector<Bound> shownBounds(const EventSettings& events, const EventTable& table);
/// Puts these in the place of those cuts.
void setShownBounds(EventSettings& events, const EventTable& table, std::span<const Bound> bounds);

/// Keeps the events with one of these texts in the column shown, whichever were kept before. If it was just
/// these, it keeps all again.
void keepShownTexts(EventSettings& events, const EventTable& table, std::span<const std::string> texts);

} // namespace invmass
