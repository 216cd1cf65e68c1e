#include "ui/scene/references.h"

#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/scene/live_number.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"

namespace invmass {
namespace {

struct Renumbering {
    const Physics& before;
    const Physics& now;

    /// Of a live number, a slider or a curve. One that names no particle stays as it is.
    [[nodiscard]] QString name(const QString& old) const {
        static const QRegularExpression numbered(R"(^(\D+)([1-9]\d?)(_order0)?$)");
        const auto match = numbered.match(old);
        const QString stem = match.captured(1);
        const int number = match.captured(2).toInt();
        const auto moved = [&](int one) {
            return now.indexOf(before, one - 1).value_or(-1) + 1;
        }; // 0 if gone
        const auto named = [&](int one) {
            return stem + (one > 0 ? QString::number(one) : lostParticleMark) + match.captured(3);
        };
        if (number <= before.count() && !match.hasCaptured(3) && (isParticleStem(stem) || stem == "energy"))
            return named(moved(number));
        if ((stem != "m" && stem != "angle") || number < 12 || number % 10 > before.count() ||
            number / 10 >= number % 10)
            return old;
        const auto [first, second] = std::minmax({moved(number / 10), moved(number % 10)});
        const int pair = 10 * first + second;
        const bool hasName = first > 0 && second < 10 && (pair > now.count() || match.hasCaptured(3));
        return named(hasName ? pair : 0);
    }

    [[nodiscard]] QString text(const QString& old) const {
        static const QRegularExpression liveNumber(R"((?<=\{)\w+(?=:[1-9]%?\}))");
        const QStringList ofVaried{"m_over_e", "eta", "y", "pt", "theta"};
        const bool lostVaried = !now.indexOf(before, before.alongEta.particle);
        return withEachMatch(old, liveNumber, [&](const QRegularExpressionMatch& match) {
            return lostVaried && ofVaried.contains(match.captured()) ? match.captured() + lostParticleMark
                                                                     : name(match.captured());
        });
    }

    /// A plot has curves for its first `particles` only.
    void curves(std::set<QString>& keys, int particles) const {
        static const QRegularExpression known(R"(^(?!energy|angle)|^angle(12|13|23)$|^energy(\d)$)");
        for (const QString& key : std::exchange(keys, {})) {
            if (const auto match = known.match(name(key));
                match.hasMatch() && match.captured(2).toInt() <= particles)
                keys.insert(name(key));
        }
    }

    /// Renames a slider, and converts values on it. Says whether the slider is still there.
    bool slider(QString& key, std::initializer_list<double*> values) const {
        const bool isOfAll = key == options::allMomenta.key;
        const ControlRef old =
            isOfAll ? ControlRef{&options::energy, firstMoving(before)} : controlNamed(before, key);
        if (!old.particle)
            return true;
        const std::optional<int> index = now.indexOf(before, *old.particle);
        if (!index || (isOfAll && index != firstMoving(now)))
            return false;
        key = name(key);
        for (double* value : values)
            *value =
                converted(*value, *old.control, before.particles()[*old.particle], now.particles()[*index]);
        return true;
    }

    static double converted(double value, const Control& control, const ParticleSpec& was,
                            const ParticleSpec& is) {
        if (&control == &options::polar && was.showsTheta != is.showsTheta)
            return is.showsTheta
                       ? thetaFromEta(value)
                       : std::clamp<double>(checkedEtaFromTheta(std::clamp(value, 0.0, std::numbers::pi)),
                                            -limits::eta, limits::eta);
        if (&control != &options::energy || was.given == is.given)
            return value;
        const ParticleSpec there{is.mass, was.given,
                                 std::max(value, was.given == Given::Energy ? is.mass : 0),
                                 std::isinf(is.eta) ? was.eta : is.eta};
        return std::min(is.describing(there.particle()).value, limits::energy);
    }
};

} // namespace

bool haveSameIds(const Physics& first, const Physics& second) {
    bool same = first.count() == second.count();
    for (int i = 0; same && i < first.count(); ++i)
        same = first.indexOf(second, i) == i;
    return same;
}

bool haveSameParticles(const Physics& first, const Physics& second) {
    const auto way = [](const ParticleSpec& spec) { return std::pair(spec.given, spec.showsTheta); };
    return haveSameIds(first, second) &&
           std::ranges::equal(first.particles(), second.particles(), {}, way, way);
}

void followParticles(Scene& scene, const Physics& before) {
    if (haveSameParticles(before, scene.physics))
        return;
    const Renumbering renumber{before, scene.physics};
    LessonPlan& lesson = scene.lesson;
    for (QString* text : lesson.texts())
        *text = renumber.text(*text);
    for (QString& control : lesson.controls)
        control = renumber.name(control);
    lesson.controls.removeIf([](const QString& control) { return control.contains(lostParticleMark); });
    if (auto& question = lesson.question;
        question && question->move && !renumber.slider(question->move->slider, {&question->move->to}))
        question->move.reset();
    if (auto& sweep = scene.figure.sweep;
        sweep && !renumber.slider(sweep->slider, {&sweep->range.low, &sweep->range.high}))
        sweep.reset();
    // A range is kept only in the quantity in which it was chosen.
    for (const auto& [name, range] : std::exchange(scene.view.sliderRanges, {})) {
        QString key = name;
        Scale converted = range;
        if (renumber.slider(key, {&converted.low, &converted.high}) && converted == range)
            scene.view.sliderRanges[key] = range;
    }
    renumber.curves(lesson.leftOut, mostEnergyCurves);
    for (const auto& plot : std::map(scene.view.plots)) {
        const int particles = plot.first == "boost-energies" ? mostEnergyCurves : 3;
        scene.view.editPlot(plot.first,
                            [&](PlotSettings& settings) { renumber.curves(settings.hidden, particles); });
    }
}

Scene withPhysics(Scene scene, Physics physics) {
    std::swap(scene.physics, physics);
    followParticles(scene, physics);
    return scene;
}

bool quotesLostParticle(const QString& text) {
    static const QRegularExpression lost(R"(\{\w+\?\w*:[1-9]%?\})");
    return text.contains(lost);
}

} // namespace invmass
