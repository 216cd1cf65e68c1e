#include "ui/model/saved_scene.h"

#include "ui/scene/parameters.h"

namespace invmass {
namespace {

std::set<QString> authoredLeftOut(const Document& document) {
    const bool wasCleared = document.showing().bringsBackLeftOut && document.scene().lesson.leftOut.empty();
    return wasCleared && document.origin().course ? document.origin().start.lesson.leftOut
                                                  : document.scene().lesson.leftOut;
}

/// Puts the slider back if it still stands where the answer took it.
void takeBackAnswer(Scene& scene, const Showing::PutQuestion& put) {
    if (!put.answered || !put.asked.lesson.question || !put.asked.lesson.question->move)
        return;
    const QString& slider = put.asked.lesson.question->move->slider;
    const auto has = [&](const Scene& one) { return sliderNames(one).contains(slider); };
    if (!has(scene) || !has(put.asked) || !has(*put.answered) ||
        parameterOf(scene, slider).value != parameterOf(*put.answered, slider).value)
        return;
    // Exactly, with whatever gave way to it, where nothing else has changed since.
    if (scene.physics == put.answered->physics)
        scene.physics = put.asked.physics;
    if (scene.events.cuts == put.answered->events.cuts)
        scene.events.cuts = put.asked.events.cuts;
    if (!has(scene))
        return;
    const double before = parameterOf(put.asked, slider).value;
    if (const Parameter now = parameterOf(scene, slider); now.value != before && std::isfinite(before)) {
        now.set(scene, before, Entry::Slid);
    }
}

} // namespace

Scene sceneToSave(const Document& document) {
    Scene scene = document.scene();
    scene.lesson.leftOut = authoredLeftOut(document);
    if (const auto& put = document.showing().question)
        takeBackAnswer(scene, *put);
    return scene;
}

Scene withTextsOf(const Document& document, Scene scene) {
    const Scene& open = document.scene();
    scene.lesson.title = open.lesson.title;
    scene.lesson.notes = open.lesson.notes;
    scene.lesson.task = open.lesson.task;
    scene.lesson.leftOut = authoredLeftOut(document);
    // These name sliders, which are renumbered as particles come and go.
    if (scene.physics.particles().size() == open.physics.particles().size()) {
        scene.lesson.question = open.lesson.question;
        scene.lesson.controls = open.lesson.controls;
    }
    return scene;
}

} // namespace invmass
