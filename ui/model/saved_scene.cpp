#include "ui/model/saved_scene.h"

#include "ui/scene/parameters.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

std::set<QString> authoredLeftOut(const Document& document) {
    const bool wasCleared = document.showing().bringsBackLeftOut && document.scene().leftOut.empty();
    return wasCleared && document.origin().course ? document.origin().start.leftOut
                                                  : document.scene().leftOut;
}

/// Puts the slider back if it still stands where the answer took it.
void takeBackAnswer(Scene& scene, const Showing::PutQuestion& put) {
    if (!put.answered || !put.asked.question || !put.asked.question->move)
        return;
    const QString& slider = put.asked.question->move->slider;
    const auto has = [&](const Scene& one) { return sliderNames(one).contains(slider); };
    if (!has(scene) || !has(put.asked) || !has(*put.answered) ||
        parameterOf(scene, slider).value != parameterOf(*put.answered, slider).value)
        return;
    // Exactly, with whatever gave way to it, where nothing else has changed since.
    if (static_cast<const Setup&>(scene) == *put.answered)
        static_cast<Setup&>(scene) = put.asked;
    if (scene.cuts == put.answered->cuts)
        scene.cuts = put.asked.cuts;
    if (!has(scene))
        return;
    const double before = parameterOf(put.asked, slider).value;
    if (const Parameter now = parameterOf(scene, slider); now.value != before && std::isfinite(before)) {
        now.set(scene, before, Entry::Slid);
        freeEditedDaughters(scene);
    }
}

} // namespace

Scene sceneToSave(const Document& document) {
    Scene scene = document.scene();
    scene.leftOut = authoredLeftOut(document);
    if (const auto& put = document.showing().question)
        takeBackAnswer(scene, *put);
    return scene;
}

Scene withTextsOf(const Document& document, Scene scene) {
    const Scene& open = document.scene();
    scene.title = open.title;
    scene.notes = open.notes;
    scene.task = open.task;
    scene.leftOut = authoredLeftOut(document);
    // These name sliders, which are renumbered as particles come and go.
    if (scene.particles.size() == open.particles.size()) {
        scene.question = open.question;
        scene.controls = open.controls;
    }
    return scene;
}

} // namespace invmass
