#include "core/analysis/curve_search.h"
#include "core/limits.h"
#include "core/text/power_of_ten.h"
#include "ui/common/text.h"
#include "ui/figures/panels.h"
#include "ui/language/language.h"
#include "ui/scene/comparisons.h"
#include "ui/scene/particle_edits.h"

namespace invmass {
namespace {

constexpr Range momentumDomain{1e-9, limits::energy}; // GeV

MomentumSweep momentumSweepOf(const Physics& physics, MomentumAxis axis) {
    return {physics.system(), axis, physics.alongMomentum};
}

CurveFamily alongMomentum(const Physics& physics, MomentumAxis axis, const ReadValues& values) {
    return [sweep = momentumSweepOf(physics, axis), values](double x) {
        return sweep.reaches(x) ? values(Reading(sweep.at(x))) : noValues;
    };
}

CurveFamily errorsAlong(const Physics& physics, MomentumAxis axis, int order) {
    return alongMomentum(physics, axis, shownValuesOf({errorCurve(order)}, physics.count()));
}

/// Whole decades that hold the system, and the place at which each of those compared meets the tolerance.
Extent momentumExtent(const std::vector<ComparedSystem>& systems, const Scene& scene, MomentumAxis axis) {
    Extent data{1, 100};
    const auto include = [&](double value) {
        data.include(powerOfTen(std::floor(std::log10(value / 1.1))));
        data.include(powerOfTen(std::ceil(std::log10(value * 1.1))));
    };
    include(momentumSweepOf(scene.physics, axis).position());
    for (const ComparedSystem& system : systems)
        std::ranges::for_each(crossingsOf(errorsAlong(system.physics, axis, scene.view.validityOrder),
                                          scene.view.tolerance, {momentumDomain, true}),
                              include);
    return data;
}

void markTolerance(Panel& panel, const std::vector<ComparedSystem>& systems, const Scene& scene,
                   MomentumAxis axis) {
    const Scale& x = panel.x.scale;
    const double tolerance = scene.view.tolerance;
    panel.add({.look = {Ink::Muted, Dash::Solid, 1.2},
               .points = QPolygonF{QPointF(x.low, tolerance), QPointF(x.high, tolerance)}});
    std::vector<CurveLabel> labels;
    for (const ComparedSystem& system : systems) {
        const Ink alone = system.isOwn ? looks::order.at(scene.view.validityOrder).ink : Ink::Muted;
        const Ink ink = comparesInColours(scene.view) ? systemInk(system.place) : alone;
        for (const double at :
             crossingsOf(errorsAlong(system.physics, axis, scene.view.validityOrder), tolerance, x)) {
            const QPolygonF place{QPointF(at, tolerance)};
            panel.add(
                {.look = {ink, Dash::Solid, 1.4}, .shape = Shape::Dots, .points = place, .isResult = true});
            labels.push_back(
                {withDecimalSign(printed(at, 3, TrailingZeros::Keep)) + (systems.size() > 2 ? "" : " GeV"),
                 ink, place});
        }
    }
    CurveLabel line{withDecimalSign(percent(tolerance, 3)), Ink::Muted};
    // From a third of the way along, so that it is not taken for the value of a crossing at the edge.
    for (int step = 7; step < 27; ++step)
        line.places << QPointF(x.fromUnit(step % 20 / 20.0), tolerance);
    labels.push_back(line);
    // First, since each has only one place at which it can stand.
    panel.curveLabels.insert(panel.curveLabels.begin(), labels.begin(), labels.end());
}

} // namespace

void errorAgainstMomentum(MomentumAxis axis, Panel& panel, const Scene& scene, FigureContext& context) {
    const bool isPt = axis == MomentumAxis::Pt;
    const int order = scene.view.validityOrder;
    const QString symbol = numbered(isPt ? "pT" : "E", std::max(scene.physics.alongMomentum, 0));
    panel.title = isPt ? tr("Relative error against pT") : tr("Relative error against the energy");
    panel.marker = momentumSweepOf(scene.physics, axis).position();
    panel.note = scene.physics.alongMomentum == allParticles && scene.physics.particles().size() > 1
                     ? tr("at fixed masses and directions; the others keep their ratio to %1").arg(symbol)
                     : tr("at fixed masses and directions");
    panel.handle = Handle::Marker;
    panel.drag = [axis](Scene& edited, int, QPointF point) {
        const MomentumSweep sweep = momentumSweepOf(edited.physics, axis);
        if (const double value = tidied(point.x()); sweep.reaches(value))
            adoptSystem(edited.physics, sweep.at(value));
    };

    std::vector<ComparedSystem> systems = comparedSystems(scene);
    std::erase_if(systems, [&](const ComparedSystem& system) {
        return isPt && !(system.physics.system().at(std::max(system.physics.alongMomentum, 0)).pt() > 0);
    });
    const AxisPlan plan{.label =
                            (isPt ? tr("transverse momentum %1 (GeV)") : tr("energy %1 (GeV)")).arg(symbol),
                        .log = true,
                        .linearDomain = {0, limits::energy},
                        .logDomain = momentumDomain,
                        .margin = 0,
                        .isEnergy = true};
    panel.x = resolvedAxis(panel.name, plan, scene.view.plot(panel.name).x,
                           momentumExtent(systems, scene, axis), context.axes);
    const CurvePlot plot{.y = {.label = tr("(exact − approximate) / exact"), .log = true, .margin = 0},
                         .curves = {errorCurve(order)},
                         // The errors fall without limit, so the range is set around the tolerance.
                         .yRange =
                             Range{powerOfTen(std::floor(std::log10(scene.view.tolerance) + 1e-9) - 2), 1}};
    const auto along = [axis](const Physics& physics, const ReadValues& values) {
        return alongMomentum(physics, axis, values);
    };
    drawCurves(panel, {.column = isPt ? "pt" : "energy", .along = along}, plot, scene, context);
    if (!scene.view.plot(panel.name).hidden.contains(orderKey(order)) &&
        !scene.lesson.leftOut.contains(orderKey(order)))
        markTolerance(panel, systems, scene, axis);
}

} // namespace invmass
