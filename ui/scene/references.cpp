#include "ui/scene/references.h"

#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/scene/expression.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"

namespace invmass {
namespace {

struct Renumbering {
    const Physics& before;
    const Physics& now;

    /// Of a number, a slider or a curve. One that names no particle stays as it is.
    [[nodiscard]] QString name(const QString& old) const {
        const Number* number = findNumber(before.count(), old);
        if (number == nullptr || number->particles.empty())
            return old;
        std::vector<int> moved;
        for (const int index : number->particles)
            moved.push_back(now.indexOf(before, index).value_or(-1));
        std::ranges::sort(moved);
        for (const Number& other : numbersOf(now.count())) {
            if (other.pattern == number->pattern && other.particles == moved)
                return moved == number->particles ? old : other.name;
        }
        return number->pattern.arg(lostParticleMark);
    }

    [[nodiscard]] QString expression(const QString& old) const {
        const bool lostVaried = !now.indexOf(before, before.alongEta.particle);
        return withEachName(old, [&](const QString& word) {
            const Number* number = findNumber(before.count(), word);
            const bool isLost = lostVaried && number != nullptr && number->group == Number::Group::Varied;
            return isLost ? word + lostParticleMark : name(word);
        });
    }

    [[nodiscard]] QString text(const QString& old) const {
        return withEachMatch(old, liveNumberPattern(), [&](const QRegularExpressionMatch& match) {
            return '{' + expression(match.captured(1)) + match.captured().sliced(1 + match.capturedLength(1));
        });
    }

    /// A draw is kept only in the quantity in which it was chosen.
    void problem(LessonPlan& lesson) const {
        if (lesson.question) {
            lesson.question->number = expression(lesson.question->number);
            for (Question::Slip& slip : lesson.question->slips)
                slip.number = expression(slip.number);
        }
        for (const auto& [old, range] : std::exchange(lesson.draw, {})) {
            QString key = old;
            DrawRange converted = range;
            if (slider(key, {&converted.low, &converted.high}) && converted == range)
                lesson.draw[key] = range;
        }
    }

    /// What is gone gives way to what a new graph has.
    void graph(ViewSettings& view) const {
        const auto isLost = [](const QString& one) { return one.contains(lostParticleMark); };
        GraphSettings& graph = view.graph;
        graph.along = name(graph.along);
        graph.x = expression(graph.x);
        for (QString& curve : graph.y)
            curve = expression(curve);
        GraphSettings kept{isLost(graph.along) ? GraphSettings().along : graph.along, graph.y,
                           isLost(graph.x) ? QString() : graph.x};
        kept.y.removeIf(isLost);
        if (kept.y.isEmpty())
            kept.y = GraphSettings().y;
        view.setGraph(kept);
    }

    /// A plot has curves for its first `particles` only.
    void curves(std::set<QString>& keys, int particles) const {
        static const QRegularExpression known(R"(^(?!energy|angle)|^angle(12|13|23)$|^energy(\d)$)");
        for (const QString& old : std::exchange(keys, {})) {
            const QString key =
                old.startsWith("energy") ? "energy" + name('E' + old.sliced(6)).sliced(1) : name(old);
            if (const auto match = known.match(key);
                match.hasMatch() && match.captured(2).toInt() <= particles)
                keys.insert(key);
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
    renumber.problem(lesson);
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
    // The graph that every scene starts with is about no particle in particular.
    if (scene.view.graph != GraphSettings() || scene.view.name.contains(graphView))
        renumber.graph(scene.view);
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
    // Braces around a question are no live number.
    static const QRegularExpression lost(
        R"(\{(?:[^{}:\n]*[-+*/^(,| ])?(?<!\p{L} )[\p{L}_]+\?[^{}:\n]*:(?:[1-9]%?|name)\})");
    return text.contains(lost);
}

} // namespace invmass
