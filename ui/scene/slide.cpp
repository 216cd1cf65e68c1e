#include "ui/scene/slide.h"

#include "core/errors.h"
#include "core/series/pairs.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"
#include "ui/scene/references.h"

namespace invmass {
namespace {

/// All that does not depend on how the whole system is turned, GeV.
std::vector<double> shapeOf(const Physics& physics) {
    const System system = physics.system();
    std::vector<double> values;
    for (const Particle& particle : system)
        values.insert(values.end(), {particle.mass, particle.energy});
    for (const PairMass& pair : pairMasses(system))
        values.push_back(pair.expansion.mExact);
    return values;
}

/// The lesson with its sliders where the scene has them. None if the scene lacks one, or has it off its
/// track.
std::optional<Scene> replayed(const Scene& scene, Scene lesson) {

    for (const QString& name : QStringList(lesson.lesson.controls)) {
        if (!hasSlider(lesson, name))
            continue;
        if (!hasSlider(scene, name))
            return std::nullopt;
        const Parameter slider = parameterOf(lesson, name);
        const double value = parameterOf(scene, name).value;
        constexpr double rounding = 1e-6; // of the track
        if (value != slider.value && !Range{-rounding, 1 + rounding}.contains(slider.play.toUnit(value)))
            return std::nullopt;
        if (value != slider.value)
            slider.set(lesson, value, Entry::Slid);
    }
    return lesson;
}

} // namespace

Scene answeredScene(Scene start) {
    const auto move = start.lesson.move();
    try {
        if (move)
            parameterOf(start, move->slider).set(start, move->to, Entry::Slid);
        return start;
    } catch (const InputError&) {
        return start; // the scene has no such slider just now, or refuses the value
    }
}

Scene withoutAnswer(Scene scene, const Scene& start) {
    const auto move = scene.lesson.move();
    if (!move || move != start.lesson.move() || !hasSlider(scene, move->slider) ||
        !hasSlider(start, move->slider))
        return scene;
    const auto valueIn = [&](const Scene& one) { return parameterOf(one, move->slider).value; };
    const Scene answered = answeredScene(start);
    if (!hasSlider(answered, move->slider) || valueIn(scene) != valueIn(answered))
        return scene;
    // Exactly, with whatever gave way to the slider, where nothing else has changed since.
    if (scene.physics == answered.physics)
        scene.physics = start.physics;
    if (scene.events == answered.events)
        scene.events = start.events;
    if (valueIn(scene) != valueIn(start) && std::isfinite(valueIn(start)))
        parameterOf(scene, move->slider).set(scene, valueIn(start), Entry::Slid);
    return scene;
}

Scene withWordsOf(Scene scene, const Scene& edited) {
    // A text that was only renumbered is not copied, since it may have lost a particle that `scene` has.
    const Scene followed = withPhysics(scene, edited.physics);
    const Scene words = withPhysics(edited, scene.physics);
    for (const auto text : {&LessonPlan::title, &LessonPlan::notes, &LessonPlan::task}) {
        if (edited.lesson.*text != followed.lesson.*text)
            scene.lesson.*text = words.lesson.*text;
    }
    if (edited.figure != followed.figure)
        scene.figure = words.figure;
    for (const auto& [name, plot] : edited.view.plots) {
        if (!plot.annotations.empty())
            scene.view.plots[name].annotations = plot.annotations;
    }
    return scene;
}

bool keepsToLesson(const Scene& shown, const Scene& lesson) {
    try {
        Scene scene = shown;
        if (!lesson.physics.frame && lesson.lesson.controls.contains(options::frame.key))
            returnToLaboratory(scene.physics);
        const std::optional<Scene> expected = replayed(scene, lesson);
        if (!expected || scene.events.file != expected->events.file ||
            scene.events.simulation != expected->events.simulation ||
            scene.events.simulatedAs != expected->events.simulatedAs)
            return false;
        const double energy = std::ranges::max(scene.physics.system(), {}, &Particle::energy).energy;
        return std::ranges::equal(shapeOf(scene.physics), shapeOf(expected->physics),
                                  [&](double a, double b) { return std::abs(a - b) <= 1e-6 * energy; });
    } catch (const InputError&) {
        return false;
    }
}

bool movesOnlySliders(const Scene& shown, const Scene& lesson) {
    std::optional<Scene> expected = keepsToLesson(shown, lesson) ? replayed(shown, lesson) : std::nullopt;
    if (expected) {
        expected->view.name = shown.view.name;
        expected->view.time = shown.view.time;
        expected->view.step = shown.view.step;
    }
    return expected && expected->events == shown.events && expected->view == shown.view;
}

} // namespace invmass
