#include "ui/scene/graph.h"

#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"
#include "ui/scene/particle_edits.h"

namespace invmass {
namespace {

QString withUnit(const QString& label, const QString& unit) {
    return unit.isEmpty() ? label : label + " (" + unit + ')';
}

QString shortSymbol(const Expression& expression) {
    constexpr int longest = 44; // characters
    const QString& symbol = expression.symbol();
    return symbol.size() > longest ? symbol.left(longest - 1) + "…" : symbol;
}

/// A number's meaning too, unless its symbol is words already.
QString headingOf(const Expression& expression) {
    constexpr int longestMeaning = 48; // characters
    const Number* number = expression.bareNumber();
    const QString meaning = number != nullptr ? translated(number->meaning) : QString();
    if (meaning.isEmpty() || meaning.size() > longestMeaning)
        return withUnit(shortSymbol(expression), expression.unit());
    return withUnit(expression.symbol().size() > 5 ? meaning : meaning + ", " + expression.symbol(),
                    expression.unit());
}

/// The other values on the slider's card. A slider that is on none has no such note.
QString heldNote(const Scene& scene, const ControlRef& slider) {
    QStringList held;
    for (const ControlRef& other : controlsOf(scene.physics)) {
        if (isOnCard(slider) && isOnCard(other) && other.particle == slider.particle &&
            other.control != slider.control && other.control->applies(scene))
            held << parameterOf(scene, other).symbol;
    }
    return held.isEmpty() ? QString() : tr("at fixed %1").arg(held.join(", "));
}

} // namespace

GraphWords graphWords(const Scene& scene) {
    const GraphSettings& graph = scene.view.graph;
    const ControlRef along = controlNamed(scene.physics, graph.along);
    if (along.control != nullptr && along.control->isSlider() && !along.control->applies(scene))
        throw InputError(phrase("The graph needs the slider “%1”, which these particles do not have. Undo "
                                "the last change, or change the graph.")
                             .arg(phrase(along.control->label)));
    const Parameter slider = parameterOf(scene, graph.along);
    std::vector<Expression> curves;
    for (const QString& text : graph.y)
        curves.emplace_back(text, scene.physics.count());
    const Expression& first = curves.at(0);
    const bool shareUnit =
        std::ranges::all_of(curves, [&](const Expression& one) { return one.unit() == first.unit(); });

    GraphWords words{.note = heldNote(scene, along),
                     .isEnergy = shareUnit && first.quantity() == Quantity::Energy};
    QStringList symbols;
    for (const Expression& curve : curves) {
        symbols << shortSymbol(curve);
        words.curves << withUnit(symbols.last(), shareUnit ? QString() : curve.unit());
        words.units << (shareUnit ? curve.unit() : QString());
        words.usesEvents = words.usesEvents || curve.uses(Number::Group::Events);
    }
    constexpr int longestList = 36; // characters
    const bool areListed = curves.size() == 1 || symbols.join(", ").size() <= longestList;
    const QString all = areListed ? symbols.join(", ") : tr("%1 numbers").arg(curves.size());
    if (!shareUnit)
        words.y = tr("value, in the unit of the legend");
    else
        words.y =
            curves.size() == 1 ? headingOf(first) : withUnit(areListed ? all : tr("value"), first.unit());

    QString against = slider.symbol;
    if (!graph.x.isEmpty()) {
        const Expression x(graph.x, scene.physics.count());
        against = shortSymbol(x);
        words.x = headingOf(x);
        words.usesEvents = words.usesEvents || x.uses(Number::Group::Events);
        words.note = (tr("as %1 varies").arg(slider.symbol) + ' ' + words.note).trimmed();
    }
    if (const System system = scene.physics.system();
        system.size() == 2 && along.particle && system[1 - *along.particle].atRest())
        words.note += "; " + tr("particle %1 is at rest").arg(2 - *along.particle);
    words.title = tr("%1 against %2").arg(all, against);
    return words;
}

QString axisLabel(const Parameter& slider) {
    return withUnit(slider.heading(), QStringList{"", "GeV", "°", "%"}.at(static_cast<int>(slider.quantity)));
}

QStringList graphCurveKeys() {
    QStringList keys;
    for (int curve = 1; curve <= mostGraphCurves; ++curve)
        keys << QString("curve%1").arg(curve);
    return keys;
}

void setGraphRange(Scene& scene, Range range) {
    const Parameter slider = parameterOf(scene, scene.view.graph.along);
    const Scale scale{range, slider.play.log && range.low > 0};
    checkSliderRange(scale, slider);
    scene.view.sliderRanges[scene.view.graph.along] = scale;
    scene.view.resetAxes(graphView);
}

QString sliderThatMoves(const Scene& scene, const Expression& number) {
    const Number* bare = number.bareNumber();
    if (bare != nullptr && bare->particles.empty() && bare->group != Number::Group::Varied &&
        hasSlider(scene, bare->name))
        return bare->name;
    const bool hasSetup = scene.physics.setup()->kind() != nullptr;
    const auto rank = [&](const QString& name) {
        const ControlRef slider = controlNamed(scene.physics, name);
        // A particle's own slider would set the particles free.
        return std::tuple(slider.control->actsOnEvents != number.uses(Number::Group::Events),
                          hasSetup && slider.particle.has_value(),
                          bare == nullptr || bare->name != numberOfSlider(scene.physics, slider),
                          parameterOf(scene, slider).quantity != number.quantity(),
                          slider.control == &options::mass);
    };
    QStringList sliders = sliderNames(scene);
    std::ranges::stable_sort(sliders, {}, rank);
    for (const QString& name : sliders) {
        const Parameter slider = parameterOf(scene, name);
        const auto valueAt = [&](double place) {
            return number.valueIn(Reading(sweptScene(scene, slider, slider.play, place)));
        };
        const double first = valueAt(0.3);
        if (controlNamed(scene.physics, name).control->actsOnEvents
                ? number.uses(Number::Group::Events)
                : std::abs(valueAt(0.6) - first) > 1e-9 * std::abs(first))
            return name;
    }
    return {};
}

SliderTrial::SliderTrial(const Scene& scene, const Physics& physics)
    : m_start(physics), m_scene{.view = {.tolerance = scene.view.tolerance}, .events = scene.events} {
    // A system that was frozen earlier may be given in other ways, and the slider must set the same quantity.
    for (int i = 0; i < std::min(physics.count(), scene.physics.count()); ++i) {
        const ParticleSpec& own = scene.physics.particles()[i];
        const QString& along = scene.view.graph.along;
        if (along == options::allMomenta.key || along == ControlRef{&options::energy, i}.name())
            setGiven(m_start, i, own.given);
        if (own.showsTheta != m_start.particles()[i].showsTheta)
            showTheta(m_start, i, own.showsTheta);
    }
    m_scene.physics = m_start;
    m_slider = parameterOf(m_scene, scene.view.graph.along);
    if (m_slider.symbol != parameterOf(scene, scene.view.graph.along).symbol)
        throw InputError(phrase("this system has no such slider"));
}

const Scene* SliderTrial::at(double value) {
    m_scene.physics = m_start;
    return trySlider(m_scene, m_slider, value) ? &m_scene : nullptr;
}

} // namespace invmass
