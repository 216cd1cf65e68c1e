#include "core/kinematics/momentum_sum.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/diagram.h"
#include "ui/figures/panels.h"
#include "ui/scene/particle_edits.h"

namespace invmass {
namespace {

/// The GeV that a diagram draws as 1: steady like an axis, so that a change of size can be seen.
double steadyUnit(Panel& panel, double longest, const ViewSettings& view, FigureContext& context) {
    const AxisSettings settings = view.plot(panel.name).y;
    // A typed length must suit a lesson's whole slider, or the scale would change on the way.
    const bool isSettled = context.axes.mode() == AxisMemory::Mode::Settled;
    const double most = context.axes.kept(panel.name + " longest", longest).high;
    const bool suits = settings.range && settings.range->high >= std::max(longest, isSettled ? 0 : most);
    const AxisPlan plan{.label = tr("longest side (GeV)"), .switchable = false, .isEnergy = true};
    const Axis axis =
        resolvedAxis(panel.name, plan, suits ? settings : AxisSettings(), {0, longest}, context.axes);
    panel.fullLength = axis;
    return axis.scale.high;
}

QString sideText(const QString& name, double value) {
    return name + " = " + printed(value, 3);
}

struct Triangle {
    QString base;
    QString hypotenuse;
    double longSide; ///< GeV
    QString upright;
    double mass;
    Look look;
};

void addTriangle(Panel& panel, const Triangle& triangle, double base, double centre, double unit) {
    const QPointF start(centre - base / unit / 2, 0);
    const QPointF corner = start + QPointF(base / unit, 0);
    const QPointF top = corner + QPointF(0, triangle.mass / unit);
    panel.add({{}, {}, triangle.look, Shape::Shade, QPolygonF({start, corner, top})});
    addStroke(panel, start, top, {Ink::Muted, Dash::Solid, 2.4});
    addStroke(panel, start, corner, looks::total);
    addStroke(panel, corner, top, triangle.look);
    addLabelBeside(panel, (corner + top) / 2 + QPointF(0, 0.04), {1, 0},
                   sideText(triangle.upright, triangle.mass), triangle.look.ink, 0.04);
    addLabelBeside(panel, (start + top) / 2, {-1, 1}, sideText(triangle.hypotenuse, triangle.longSide),
                   Ink::Muted, 0.04);
    addLabelBeside(panel, (start + corner) / 2, {0, -1}, sideText(triangle.base, base), looks::total.ink,
                   0.04);
}

} // namespace

void momentaTipToTail(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Momenta, tip to tail");
    const System system = scene.physics.system();
    const MomentumSum sum(system);
    panel.note = system.size() > 2 ? tr("in GeV, projected onto a plane") : tr("in GeV");
    const double unit = steadyUnit(panel, sum.lengths(), scene.view, context);
    QPolygonF chain({QPointF()});
    Table table{{"particle", "p", "p_along", "p_across"}};
    for (const Particle& particle : system) {
        const Eigen::Vector2d step = sum.projected(particle);
        chain << chain.back() + QPointF(step.x(), step.y()) / unit;
        table.rows.push_back({static_cast<double>(chain.size() - 1), particle.momentum, step.x(), step.y()});
    }
    // There is room for the last arrow at every angle, so that the picture stays still as it turns.
    const QPointF hinge = chain[chain.size() - 2];
    const double radius = system.back().momentum / unit;
    const QRectF reach =
        QPolygonF(chain + QPolygonF({hinge + QPointF(radius, radius), hinge - QPointF(radius, 0)}))
            .boundingRect();
    const double half = std::max(0.62, reach.width() / 2 + 0.1);
    makeDiagram(panel, {reach.center().x() - half, reach.center().x() + half},
                {reach.top() - 0.12, std::max(reach.bottom(), reach.top() + 0.4) + 0.06});
    if (system.size() > 1)
        addArc(panel, hinge, radius, std::numbers::pi, {Ink::Grid, Dash::Solid, 1.5});
    addStroke(panel, {}, chain.back(), {looks::total.ink, Dash::Solid, 6}, Shape::Arrow);
    addLabelBeside(panel, chain.back() / 2, {-chain.back().y(), std::max(std::abs(chain.back().x()), 0.1)},
                   sideText("|Σp|", sum.total()), looks::total.ink, 0.03);
    for (int i = 0; i < std::ssize(system); ++i) {
        const QPointF step = chain[i + 1] - chain[i];
        addStroke(panel, chain[i], chain[i + 1], {particleInk(i), Dash::Solid, 3}, Shape::Arrow);
        const bool isLast = i > 0 && i + 1 == std::ssize(system);
        addLabelBeside(panel, chain[i] + step / 2,
                       isLast && step.y() > 0.01 ? QPointF(step.y(), -step.x())
                                                 : QPointF(0, isLast && step.x() < 0 ? 1 : -1),
                       system.size() > 4 ? numbered("p", i) : sideText(numbered("p", i), system[i].momentum),
                       particleInk(i), 0.025);
    }
    panel.table = [table] { return table; };
    if (system.size() < 2)
        return;
    panel.handle = Handle::Grips;
    panel.grips << chain.back();
    panel.drag = [hinge](Scene& edited, int, QPointF point) {
        openTo(edited.physics,
               degreesFromRadians(std::atan2(std::max(0.0, point.y() - hinge.y()), point.x() - hinge.x())));
    };
}

void massTriangles(Panel& panel, const Scene& scene, FigureContext& context) {
    const bool withMassless = !scene.lesson.leftOut.contains(orderKey(0));
    const bool isAlone = scene.physics.count() == 1;
    const QString base = isAlone ? "p" : "|Σp|";
    panel.title = isAlone ? "E² = m² + p²" : "M² = (ΣE)² − |Σp|²";
    panel.note = withMassless ? tr("in GeV; the massless formula puts Σ|p| for ΣE") : tr("in GeV");
    const MomentumSum sum(scene.physics.system());
    const Expansion e = scene.physics.expansion();
    const double unit = steadyUnit(panel, sum.energy(), scene.view, context);
    makeDiagram(panel, withMassless ? Range{-1.6, 1.6} : Range{-1, 1}, {-0.2, 1.04});
    addTriangle(panel,
                {base, isAlone ? "E" : "ΣE", sum.energy(), isAlone ? "m" : "M", e.mExact, looks::exact},
                sum.total(), withMassless ? -0.9 : 0, unit);
    if (withMassless)
        addTriangle(panel, {base, "Σ|p|", sum.lengths(), orderName(0), e.order[0], looks::order[0]},
                    sum.total(), 0.5, unit);
    panel.table = [=] {
        return Table{{"energy_sum", "p_sum", "total_p", "m_exact", "m_order0"},
                     {{sum.energy(), sum.lengths(), sum.total(), e.mExact, e.order[0]}}};
    };
}

} // namespace invmass
