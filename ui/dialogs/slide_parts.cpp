#include "ui/dialogs/slide_parts.h"

#include "ui/figures/shown_controls.h"
#include "ui/figures/views.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"
#include "ui/scene/particle_edits.h"

namespace invmass {
namespace {

/// Makes a plot vary what a particle's slider does, so that its marker travels along curves that stand still.
/// Returns that plot's view.
QString varyAsSliderDoes(Physics& physics, const ControlRef& slider) {
    const int particle = slider.particle.value_or(0);
    const ParticleSpec spec = physics.particles()[particle];
    const Hold given = spec.given == Given::Pt ? Hold::Pt : Hold::Energy;
    if (slider.control == &options::polar)
        setEtaVariation(physics, particle, given);
    else if (slider.control == &options::mass)
        physics.alongRatio = {SweepAxis::MassRatio, particle, given};
    else if (slider.control == &options::energy && spec.mass > 0)
        physics.alongRatio = {SweepAxis::MassRatio, particle, Hold::Mass};
    else
        return physics.count() > 1 ? "sum" : "geometry"; // φ and a photon's energy have no axis
    return slider.control->lessonView;
}

} // namespace

std::vector<SlidePart> pictureParts(const Scene& slide, FigureContext context) {
    std::vector<SlidePart> parts;
    const auto add = [&](const QString& key, const QString& label) {
        if (!key.isEmpty() && !label.isEmpty() && std::ranges::count(parts, key, &SlidePart::key) == 0)
            parts.push_back({key, label, !slide.lesson.leftOut.contains(key)});
    };
    add(readoutKey, tr("The masses above the plots"));
    add(termsKey, tr("M² as a sum of terms"));
    add(noteKey, tr("What is held fixed"));
    if (hasFormula(slide.view)) {
        add(sharesKey, tr("The formula's line of shares"));
        add("remainder", tr("remainder"));
    }
    for (int order = 0; order < orderCount; ++order)
        add(orderKey(order), orderName(order));

    Scene whole = slide;
    whole.lesson.leftOut.clear();
    context.pixels = 50;
    context.quick = true;
    for (const Panel& panel : buildFigure(whole.view.name, whole, context).panels) {
        for (const Series& series : panel.series)
            add(series.key, series.label);
    }
    // An open question may show the collision in a plot's place.
    if (slide.lesson.question)
        add(detectorKey, tr("detector"));

    for (const QString& key : slide.lesson.leftOut)
        add(key, tr("%1 (not for this picture)").arg(key));
    return parts;
}

std::vector<SlidePart> controlParts(const Scene& slide) {
    const LessonPlan& lesson = slide.lesson;
    const QStringList shown = lesson.question && lesson.controls.isEmpty()
                                  ? QStringList{mainSlider(slide).name()}
                                  : lesson.controls;
    const std::vector<ControlRef> showable = showableControls(slide);
    std::vector<SlidePart> parts;
    for (const ControlRef& one : controlsOf(slide.physics)) {
        if (std::ranges::count(showable, one.name(), &ControlRef::name) > 0)
            parts.push_back({one.name(), controlLabel(slide, one), shown.contains(one.name())});
        else if (shown.contains(one.name()))
            parts.push_back(
                {one.name(), tr("%1 (not for this picture)").arg(controlLabel(slide, one)), true});
    }
    return parts;
}

void chooseLessonPicture(Scene& slide) {
    if (slide.lesson.isProblem()) {
        slide.view.name = "collision-and-working";
        slide.lesson.leftOut.insert({termsKey, noteKey, orderKey(1), orderKey(2)});
        return;
    }
    const ControlRef slider = mainSlider(slide);
    const bool hasFourPlots = panelsOf(slide.view.name).size() > 3 && !slide.view.name.contains(',');
    if (slide.lesson.leftOut.empty()) {
        slide.lesson.leftOut = {termsKey, noteKey};
        if (hasFourPlots || isAboutEvents(slide.view.name))
            slide.lesson.leftOut.insert({orderKey(1), orderKey(2)});
    }
    if (!hasFourPlots)
        return;
    slide.view.name = slider.particle ? varyAsSliderDoes(slide.physics, slider) : slider.control->lessonView;
    if (panelsOf(slide.view.name).size() == 1 && !showsCollision(slide.view.name) &&
        !isAboutEvents(slide.view.name))
        slide.view.name.prepend(QString(collisionView) + ',');
}

} // namespace invmass
