#pragma once

#include "core/errors.h"
#include "core/events/study/event_histograms.h"
#include "ui/scene/scene.h"

// Two of a scene's cuts have sliders: the first pt> and the first |eta|< on every particle. The others are
// typed.
namespace invmass {

/// The refusal of one of the cuts in a typed line.
class TypedCutError : public InputError {
public:
    TypedCutError(const Message& message, qsizetype start, qsizetype length)
        : InputError(message), m_start(start), m_length(length) {}

    /// Of that cut in the line.
    [[nodiscard]] int start() const { return static_cast<int>(m_start); }
    [[nodiscard]] int length() const { return static_cast<int>(m_length); }

private:
    qsizetype m_start;
    qsizetype m_length;
};

/// The cuts that have no slider, with semicolons between them.
QString typedCuts(const EventSettings& events);
/// Replaces those. Throws TypedCutError, also for a cut on a particle or column that the `table` lacks, if it
/// is at hand. Returns warnings about what may have been meant otherwise.
std::vector<Message> setTypedCuts(EventSettings& events, const QString& text, const EventTable* table);

/// The one at a position of typedCuts().
std::optional<Cut> typedCutAt(const EventSettings& events, int position);

/// Has the lower plot show what the cut is on.
void showQuantityOf(Scene& scene, const Cut& cut);

bool isCutSlider(const QString& slider);

/// For a cut's slider, from 0 to where it has passed nearly all of the events. Nothing for another slider.
std::optional<Range> wholeCutRange(const QString& slider, const EventStudy& study);

/// For a cut's slider, the values over which it takes most of the events that the other cuts leave, but never
/// all. Nothing for another slider, or if there are no such events.
std::optional<Range> tellingCutRange(const EventSettings& events, const QString& slider,
                                     const EventStudy& study);

} // namespace invmass
