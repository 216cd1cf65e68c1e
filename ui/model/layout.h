#pragma once

#include "ui/model/snapshot.h"

// What the window shows, as pure functions of the document.
namespace invmass {

/// The names of the controls to show; without a value, all are shown.
using ControlFilter = std::optional<QStringList>;

inline bool passes(const ControlFilter& filter, const QString& control) {
    return !filter || filter->contains(control);
}

struct Layout {
    /// What the widgets show: the explored scene, with what Show everything brings back, with the slider
    /// and the ranges that a question gets if its author chose none, and with the camera that it opened with.
    Scene scene;
    bool isPresenting = false;
    bool isLessonLayout = false;   ///< only the lesson's text, picture and controls, and no tabs
    bool offersEverything = false; ///< there is something for Show everything to bring back
    bool hasText = false;
    bool textHolds = true;          ///< else the text is no longer true of the scene, and is hidden
    bool lostParticle = false;      ///< one that the text or the question refers to has been removed
    bool awaitsAnswer = false;      ///< the controls are locked, and the reason is still to come
    bool holdsAxes = false;         ///< at ranges that suit the whole of the main slider
    bool hasLeftStart = false;      ///< a slide has been explored further than its answer takes it
    bool hasOtherParticles = false; ///< than its start: some have been added or removed
    bool hasNewWork = false;        ///< that, or another file of events, fit or typed cut
    ControlFilter controls;         ///< on the cards and the option bar
    QStringList sliders;            ///< under the picture
    QStringList focusedControls;    ///< the first that is on the screen gets the arrow keys
};

/// The lesson's state as it must be for this snapshot. A new question opens, and exploring closes an open
/// one.
LessonState updatedState(const Snapshot& now, bool asksQuestions, bool isPresenting);

Layout layoutOf(const Snapshot& now, bool isPresenting);

/// Whether to leave the scene would lose something that belongs in its file, or words of the user's own.
bool hasEditsToLose(const Snapshot& now, const Layout& layout);
/// That, or any change at all but for exploring a built-in lesson. It is worth a recovery copy.
bool hasUnsavedWork(const Snapshot& now, const Layout& layout);

/// Whether a file of events would put a histogram under the user's own text about particles.
bool isOwnSlideOnParticles(const Snapshot& now);

} // namespace invmass
