#include "ui/model/layout.h"

#include "ui/figures/hide_answer.h"
#include "ui/figures/shown_controls.h"
#include "ui/figures/views.h"
#include "ui/scene/cut_edits.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"
#include "ui/scene/references.h"
#include "ui/scene/slide.h"

namespace invmass {
namespace {

using Phase = LessonState::Phase;

/// Whether the two differ in no more than their wording.
bool askTheSame(const std::optional<Question>& first, const std::optional<Question>& second) {
    if (!first || !second)
        return first == second;
    return first->move == second->move && first->answer == second->answer &&
           first->choices.size() == second->choices.size() && first->number == second->number &&
           first->slips.size() == second->slips.size();
}

bool showsAskedCase(const Scene& scene, const Scene& start) {
    return scene.physics == start.physics && scene.events == start.events &&
           scene.view.name == start.view.name && scene.view.tolerance == start.view.tolerance;
}

/// Gives each slider of the lesson the range that it has at the start, widened to hold the answer.
void holdSliderRanges(Scene& shown, const Scene& start) {
    const auto move = shown.lesson.move();
    for (const QString& name : shown.lesson.controls) {
        // A cut's range comes from the events, and so holds still anyway.
        if (shown.view.sliderRanges.contains(name) || isCutSlider(name) || !hasSlider(start, name))
            continue;
        Scale range = parameterOf(start, name).fitted;
        if (move && move->slider == name && std::isfinite(move->to))
            range = {{std::min(range.low, move->to), std::max(range.high, move->to)},
                     range.log && move->to > 0};
        shown.view.sliderRanges[name] = range;
    }
}

/// A few sliders stand under the picture. Where the cards are shown, only those that are on no card do.
QStringList slidersUnderPicture(const Scene& shown, bool showsAllControls) {
    constexpr int most = 3;
    QStringList sliders = shown.lesson.controls;
    sliders.removeIf([&](const QString& name) { return !hasSlider(shown, name); });
    if (showsAllControls || sliders.size() > most)
        sliders.removeIf([&](const QString& name) {
            if (name == options::boost.key)
                return showsAllControls || bearsOn(options::boost, shown.view.name);
            return std::ranges::none_of(options::ofMarkers,
                                        [&](const Control* one) { return name == one->key; });
        });
    const QString& along = shown.view.graph.along;
    if (showsAllControls && panelsOf(shown.view.name).contains(graphView) && hasSlider(shown, along) &&
        !sliders.contains(along) && !isOnCard(controlNamed(shown.physics, along)) &&
        !bearsOn(*controlNamed(shown.physics, along).control, shown.view.name))
        sliders << along;
    if (showsCollision(shown.view.name) && !sliders.contains(options::time.key))
        sliders << options::time.key;
    return sliders;
}

/// To run the time or to uncover a step is not to explore.
bool differsBeyondTime(Scene scene, const Scene& start) {
    scene.view.time = start.view.time;
    scene.view.step = start.view.step;
    return scene != start;
}

bool textStillHolds(const Snapshot& now) {
    const auto& [scene, start, opened] = now;
    const Origin& origin = opened->origin;
    if (!origin.course || start.lesson.notes != origin.scene.lesson.notes)
        return true;
    // A built-in lesson that was given another start or question is the teacher's own. The answer
    // counts as part of the lesson even where it lies outside the slider's range.
    if (origin.course->builtIn)
        return start.physics != origin.scene.physics || start.events != origin.scene.events ||
               start.lesson.move() != origin.scene.lesson.move() || keepsToLesson(scene, origin.scene) ||
               keepsToLesson(withoutAnswer(scene, start), origin.scene);
    // A teacher's own text may well ask for more than the sliders do. But one about particles is not about
    // the events of a file that has been opened since.
    return scene.lesson.notes.isEmpty() || !scene.events.file || start.events.file ||
           isAboutEvents(start.view.name) || !isAboutEvents(scene.view.name);
}

bool hasLostParticle(const Scene& scene, const Scene& start) {
    LessonPlan lesson = scene.lesson;
    const auto move = lesson.move();
    return (start.lesson.move() && (!move || !hasSlider(scene, move->slider))) ||
           std::ranges::any_of(lesson.texts(), [](const QString* text) { return quotesLostParticle(*text); });
}

/// Whether a file, a fit or a typed cut has been added or changed. A lesson may ask to move the fit's window.
bool hasOtherAnalysis(const Scene& scene, const Scene& start) {
    const bool mayMoveFit = start.events.fit && start.lesson.controls.contains(options::fit.key);
    return scene.events.file != start.events.file || typedCuts(scene.events) != typedCuts(start.events) ||
           (scene.events.fit && scene.events.fit != start.events.fit && !mayMoveFit);
}

/// Whether events have been worked on, and not merely opened.
bool hasAnalysis(const EventSettings& events) {
    return !events.cuts.empty() || events.fit || (events.file && !events.file->columns.empty());
}

/// The particles fly, and no card, slider or plot tells a value.
void showOpenProblem(Layout& layout, const Scene& start) {
    leaveOutNumbers(layout.scene);
    // A view that has the collision stays, so that the picture keeps its place and scale with the answer.
    if (!showsCollision(layout.scene.view.name))
        layout.scene.view.name = collisionView;
    layout.scene.view.camera = start.camera();
    layout.controls = QStringList();
    layout.sliders = {options::time.key};
    layout.holdsAxes = false;
}

/// Changing the tab or the time is no edit, and nor is drawing another problem.
bool hasEditedStart(const Snapshot& now) {
    Scene saved = now.opened->origin.scene;
    if (!now.isSlide()) {
        saved.view.name = now.start.view.name;
        saved.view.time = now.start.view.time;
    }
    if (std::ranges::count(now.opened->draws, now.start.physics) > 0)
        saved.physics = now.start.physics;
    return now.start != saved;
}

} // namespace

LessonState updatedState(const Snapshot& now, bool asksQuestions, bool isPresenting) {
    const auto& [scene, start, opened] = now;
    LessonState state = opened->state;
    const bool isProblem = start.lesson.isProblem();
    if (!askTheSame(state.asked, start.lesson.question) || (isProblem && state.numbers != start.physics))
        state = {.showsEverything = state.showsEverything && !showsAskedCase(scene, start),
                 .asked = start.lesson.question,
                 .phase = Phase::Open,
                 .numbers = start.physics};
    // Another view or a file of events needs the controls that the lesson hides.
    const QString& view = scene.view.name;
    const bool showsOtherView = view != start.view.name && !panelsOf(start.view.name).contains(view);
    if (!isPresenting && (opened->origin.course || state.asked) &&
        (showsOtherView || scene.events.file != start.events.file))
        state.showsEverything = true;
    if (state.phase == Phase::Open && (!state.asked || !(asksQuestions || isProblem) ||
                                       state.showsEverything || !showsAskedCase(scene, start)))
        state.phase = Phase::Unasked;
    return state;
}

Layout layoutOf(const Snapshot& now, bool isPresenting) {
    const auto& [scene, start, opened] = now;
    const LessonState& state = opened->state;
    const bool isInCourse = opened->origin.course != nullptr;
    Layout layout{.scene = scene, .isPresenting = isPresenting};
    LessonPlan& lesson = layout.scene.lesson;
    if (lesson.question && lesson.controls.isEmpty())
        lesson.controls << mainSlider(scene).name();
    const bool hidesControls =
        isPresenting || (!lesson.controls.isEmpty() && (isInCourse || lesson.question));
    layout.offersEverything = hidesControls || !lesson.leftOut.empty();
    if (state.showsEverything)
        lesson.leftOut.clear();
    else if (hidesControls)
        layout.controls = lesson.controls.isEmpty() ? presentedControls(scene.physics) : lesson.controls;
    layout.isLessonLayout = layout.controls && !lesson.controls.isEmpty();
    if (layout.isLessonLayout && lesson.question && haveSameParticles(scene.physics, start.physics)) {
        holdSliderRanges(layout.scene, start);
        layout.holdsAxes = true;
    }

    // The camera stays where the scene opened, and does not turn with the particles.
    if (!scene.view.camera && showsCollision(scene.view.name))
        layout.scene.view.camera = usualCamera((now.isSlide() ? start : opened->origin.scene).physics);

    layout.focusedControls = layout.controls.value_or(lesson.controls);
    if (const auto move = lesson.move())
        layout.focusedControls.prepend(move->slider);
    layout.sliders = slidersUnderPicture(layout.scene, !layout.controls);
    if (layout.controls)
        layout.controls->removeIf([&](const QString& name) { return layout.sliders.contains(name); });

    layout.hasText = isInCourse || lesson.question || !(lesson.title + lesson.notes + lesson.task).isEmpty();
    layout.lostParticle = hasLostParticle(scene, start);
    layout.awaitsAnswer = state.phase == Phase::Open || state.phase == Phase::Moving;
    layout.textHolds = layout.awaitsAnswer || textStillHolds(now);
    layout.hasLeftStart = state.phase != Phase::Moving && scene != start &&
                          differsBeyondTime(withoutAnswer(scene, start), start);
    layout.hasOtherParticles = layout.hasLeftStart && !haveSameIds(scene.physics, start.physics);
    layout.hasNewWork = layout.hasOtherParticles || (layout.hasLeftStart && hasOtherAnalysis(scene, start));
    if (state.phase == Phase::Open && start.lesson.isProblem())
        showOpenProblem(layout, start);
    return layout;
}

bool hasEditsToLose(const Snapshot& now, const Layout& layout) {
    const auto& [scene, start, opened] = now;
    const Origin& origin = opened->origin;
    if (start.ownWords() != origin.scene.ownWords() ||
        (layout.hasLeftStart && scene.ownWords() != withPhysics(start, scene.physics).ownWords()))
        return true;
    // Without a file, moving particles is only play. So is all that a built-in lesson does to a simulation.
    if (origin.file().isEmpty())
        return scene.events != origin.scene.events && hasAnalysis(scene.events) &&
               (scene.events.file || !origin.course);
    // Moving a lesson's own sliders does not count, nor in a course does moving any slider.
    Scene lesson = start;
    lesson.lesson.controls = layout.scene.lesson.controls;
    return hasEditedStart(now) || layout.hasNewWork ||
           (layout.hasLeftStart && !origin.isOwnLesson() && !movesOnlySliders(scene, lesson));
}

bool hasUnsavedWork(const Snapshot& now, const Layout& layout) {
    const Origin& origin = now.opened->origin;
    const bool isBuiltIn = origin.course && origin.file().isEmpty();
    return hasEditedStart(now) || (layout.hasLeftStart && !isBuiltIn) || hasEditsToLose(now, layout);
}

bool isOwnSlideOnParticles(const Snapshot& now) {
    const Origin& origin = now.opened->origin;
    // The start of a plain scene follows the tab that is shown.
    const Scene& subject = now.isSlide() ? now.start : origin.scene;
    const bool hasFile = !origin.file().isEmpty();
    const bool isOwn = now.isSlide() ? hasFile || !origin.course || hasEditedStart(now)
                                     : hasFile && !subject.ownWords().join(QString()).isEmpty();
    return isOwn && !isAboutEvents(subject.view.name) && !now.scene.events.file;
}

} // namespace invmass
