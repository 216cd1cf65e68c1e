#include "ui/scene/lesson_scope.h"

#include "core/errors.h"
#include "core/series/pairs.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"

namespace invmass {
namespace {

/// All that does not depend on how the whole system is turned, GeV.
std::vector<double> shapeOf(const Scene& scene) {
    const System system = scene.physics.system();
    std::vector<double> values;
    for (const Particle& particle : system)
        values.insert(values.end(), {particle.mass, particle.energy});
    for (const PairMass& pair : pairMasses(system))
        values.push_back(pair.expansion.mExact);
    return values;
}

/// The lesson with its sliders where the scene has them. Throws InputError if the scene has none such.
std::optional<Scene> replayed(const Scene& scene, Scene lesson) {
    const QStringList sliders = sliderNames(lesson);
    for (const QString& name : QStringList(lesson.lesson.controls)) {
        if (!sliders.contains(name))
            continue;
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
        return std::ranges::equal(shapeOf(scene), shapeOf(*expected),
                                  [&](double a, double b) { return std::abs(a - b) <= 1e-6 * energy; });
    } catch (const InputError&) {
        return false;
    }
}

} // namespace invmass
