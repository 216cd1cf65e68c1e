#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/diagram.h"
#include "ui/figures/panels.h"
#include "ui/figures/swept_plot.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

using DecayChange = DecaySpec (*)(const DecaySpec&, double x);

DecaySpec atMomentum(const DecaySpec& decay, double momentum) {
    return decay.withMomentum(momentum);
}

DecaySpec atDegrees(const DecaySpec& decay, double degrees) {
    return decay.withAngle(radiansFromDegrees(degrees));
}

/// A drag makes any pair a decay, so that its mass holds still.
void moveDecay(Scene& scene, DecayChange change, double x) {
    try {
        applyDecay(scene, change(scene.asDecay(), x));
    } catch (const InputError&) {
        return; // past a limit, the system stays where it is
    }
}

void drawAlongDecay(Panel& panel, const QStringList& titles, const QString& column, DecayChange change,
                    const Scene& scene, FigureContext& context) {
    panel.handle = Handle::Marker;
    panel.drag = [change](Scene& edited, int, QPointF point) {
        moveDecay(edited, change, roundedToDigits(point.x(), 4));
    };
    const auto along = [change](const Setup& setup, const SystemValues& values) -> CurveFamily {
        return [decay = setup.asDecay(), change, values](double x) {
            return values(change(decay, x).aligned());
        };
    };
    // The published term depends on the direction of the parent, which these plots leave aside.
    Scene shown = scene;
    shown.published = false;
    drawMassPlot(panel, titles, {column, along}, shown, context);
}

Table daughterTable(const QString& prefix, const System& aligned) {
    Table table{{"particle", prefix + "energy", prefix + "p_along", prefix + "p_across"}};
    for (const Particle& daughter : aligned) {
        const QPointF momentum = onCircle(daughter.phi, daughter.momentum);
        table.rows.push_back(
            {static_cast<double>(table.rows.size() + 1), daughter.energy, momentum.x(), momentum.y()});
    }
    return table;
}

} // namespace

void massAgainstParentMomentum(Panel& panel, const Scene& scene, FigureContext& context) {
    const QStringList titles{tr("Mass against the parent's p"), tr("Error against the parent's p")};
    panel.title = titles[0];
    const DecaySpec decay = scene.asDecay();
    const Particle parent = decay.parent.particle();
    const AxisPlan plan{.label = tr("momentum p of the parent (GeV)"),
                        .log = true,
                        .linearDomain = {0, limits::energy},
                        .logDomain = {1e-150, limits::energy},
                        .margin = 0,
                        .isEnergy = true};
    const AxisSettings settings = scene.plot(panel.name).x;
    Extent data =
        plan.isLog(settings) ? Extent{parent.mass / 10, 100 * parent.mass} : Extent{0, 10 * parent.mass};
    if (!parent.atRest())
        data.include(parent.momentum);
    panel.x = resolvedAxis(panel.name, plan, settings, data, context.axes);
    panel.note = tr("at θ* = %1°").arg(printed(degreesFromRadians(decay.angle), 3));
    panel.marker = parent.momentum;
    drawAlongDecay(panel, titles, "parent_momentum", atMomentum, scene, context);
}

void massAgainstDecayAngle(Panel& panel, const Scene& scene, FigureContext& context) {
    const QStringList titles{tr("Mass against θ*"), tr("Error against θ*")};
    panel.title = titles[0];
    const DecaySpec decay = scene.asDecay();
    panel.x = degreeAxis(panel.name, tr("decay angle θ* (°)"), scene, context);
    panel.note = tr("at p = %1 GeV").arg(printed(decay.parent.particle().momentum, 3));
    panel.marker = degreesFromRadians(decay.angle);
    drawAlongDecay(panel, titles, "decay_angle_deg", atDegrees, scene, context);
}

void decayAtRest(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.title = tr("In the rest frame");
    const DecaySpec decay = scene.asDecay();
    panel.note = tr("each has p = %1 GeV").arg(printed(decay.restMomentum(), 3));
    makeDiagram(panel, {-1.5, 2.3}, {-1.2, 1.2});
    addArc(panel, {}, 1, 2 * std::numbers::pi, {Ink::Grid, Dash::Solid, 1.5});
    addStroke(panel, {-1.3, 0}, {2.1, 0}, {Ink::Muted, Dash::Solid, 1.2}, Shape::Arrow);
    addArc(panel, {}, 0.3, decay.angle, {Ink::Text, Dash::Solid, 1.2});
    addLabelBeside(panel, onCircle(decay.angle / 2, 0.3), onCircle(std::max(decay.angle / 2, 0.3)), "θ*",
                   Ink::Text, 0.04);
    panel.labels.push_back({{2.2, -0.08}, tr("parent's flight"), Qt::AlignRight | Qt::AlignTop, Ink::Muted});
    for (int i = 0; i < 2; ++i) {
        const QPointF tip = onCircle(decay.angle, i == 0 ? 1 : -1);
        if (decay.restMomentum() > 0)
            addStroke(panel, {}, 0.9 * tip, {particleInk(i), Dash::Solid, 3.5}, Shape::Arrow);
        panel.grips << tip;
        panel.labels.push_back(
            {tip, QString::number(i + 1), Qt::AlignCenter, particleInk(i), Label::Backing::Disc});
    }
    panel.handle = Handle::Grips;
    panel.drag = [](Scene& edited, int grip, QPointF point) {
        const double angle = std::atan2(std::abs(point.y()), grip == 0 ? point.x() : -point.x());
        moveDecay(edited, atDegrees, std::round(2 * degreesFromRadians(angle)) / 2);
    };
    panel.table = [decay] { return daughterTable("rest_", atMomentum(decay, 0).aligned()); };
}

void decayInLaboratory(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.title = tr("In the laboratory");
    const DecaySpec decay = scene.asDecay();
    const System pair = decay.aligned();
    panel.note = tr("%1° apart")
                     .arg(printed(degreesFromRadians(std::abs(wrappedAngle(pair[0].phi - pair[1].phi))), 3));
    const auto tipOf = [](const Particle& daughter) { return onCircle(daughter.phi, daughter.momentum); };

    // The boost stretches the rest frame's circle into an ellipse for each daughter. They set the scale.
    constexpr int steps = 60;
    std::array<QPolygonF, 2> paths;
    for (int step = 0; step <= steps; ++step) {
        const System turned = decay.withAngle(std::numbers::pi * (step / double{steps})).aligned();
        for (std::size_t i = 0; i < paths.size(); ++i)
            paths.at(i) << tipOf(turned[i]);
    }
    const QRectF reach = QPolygonF(paths[0] + paths[1] + QPolygonF({QPointF()})).boundingRect();
    const double unit = std::max({reach.width() / 3.4, reach.height() / 1.6, 1e-300});
    const auto placed = [&](QPointF momentum) { return (momentum - QPointF(reach.center().x(), 0)) / unit; };
    makeDiagram(panel, {-1.9, 1.9}, {-1.2, 1.2});
    addStroke(panel, {-1.85, 0}, {1.88, 0}, {Ink::Muted, Dash::Solid, 1.2}, Shape::Arrow);
    for (int i = 0; i < 2; ++i) {
        Series& path = panel.add({{}, {}, {particleInk(i), Dash::Dotted, 1.2}});
        std::ranges::transform(paths.at(i), std::back_inserter(path.points), placed);
        addStroke(panel, placed({}), placed(tipOf(pair[i])), {particleInk(i), Dash::Solid, 3}, Shape::Arrow);
        panel.labels.push_back(
            {{0, (i == 0 ? 1 : -1) * (reach.height() / unit / 2 + 0.1)},
             tr("%1 = %2 GeV,  m/E = %3")
                 .arg(numbered("p", i), printed(pair[i].momentum, 3), printed(pair[i].massRatio(), 2)),
             Qt::AlignHCenter | (i == 0 ? Qt::AlignBottom : Qt::AlignTop),
             particleInk(i),
             Label::Backing::None,
             diagramType});
    }
    panel.table = [pair] { return daughterTable({}, pair); };
}

} // namespace invmass
