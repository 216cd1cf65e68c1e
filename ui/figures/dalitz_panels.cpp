#include "core/decay/dalitz.h"
#include "core/errors.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/panels.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

struct DalitzLayer {
    QString key;
    QString label;
    Look look;
    DalitzPoint DalitzPlace::*point;
};

QPointF plotted(DalitzPoint point) {
    return {point.msq12, point.msq23};
}

DecayChain threeBodyDecayOf(const Physics& physics) {
    if (physics.particles().size() != 3)
        throw InputError(phrase("a Dalitz plot needs three particles, and this system has %1. Choose a decay "
                                "with three daughters.")
                             .arg(physics.particles().size()));
    return asDecay(physics);
}

/// A drag makes any three particles a decay, so that their mass holds still.
void dragInDalitzPlot(Scene& scene, int /*grip*/, QPointF point) {
    try {
        const DecayChain decay = threeBodyDecayOf(scene.physics);
        const Range range = slidPairMasses(decay);
        const double mass = std::clamp(tidied(std::sqrt(std::max(0.0, point.x()))), range.low, range.high);
        DecayChain moved = movedTo(decay, {mass * mass, point.y()});
        moved.pairMass = mass;
        moved.pairAngle = radiansFromDegrees(std::round(10 * degreesFromRadians(moved.pairAngle)) / 10);
        applyDecay(scene.physics, moved);
    } catch (const InputError&) {
        return; // past a limit, the system stays where it is
    }
}

Table dalitzTable(const DalitzPlace& here, const std::vector<DalitzSide>& boundary) {
    Table table{{"place", "msq12", "msq23", "msq12_order0", "msq23_order0"}};
    const auto add = [&](const QString& kind, const DalitzPlace& place) {
        table.rows.push_back(
            {kind, place.exact.msq12, place.exact.msq23, place.massless.msq12, place.massless.msq23});
    };
    add("decay", here);
    const QStringList names{"upper_edge", "lower_edge", "left_edge"};
    for (int side = 0; side < std::ssize(boundary); ++side) {
        for (const DalitzPlace& place : boundary[side])
            add(names[side], place);
    }
    return table;
}

} // namespace

void dalitzPlot(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Dalitz plot");
    const DecayChain decay = threeBodyDecayOf(scene.physics);
    const DalitzPlace here = dalitzPlace(decay);
    const std::vector<DalitzSide> boundary = dalitzBoundary(decay, 90);
    const PlotSettings settings = scene.view.plot(panel.name);
    const auto isShown = [&](const QString& key) {
        return !settings.hidden.contains(key) && !scene.lesson.leftOut.contains(key);
    };
    panel.note = tr("M = %1 GeV").arg(printed(decay.parent.mass, 4));
    if (isShown(orderKey(0)))
        panel.note += tr("; massless at p = %1 GeV and θ* = %2°")
                          .arg(printed(decay.parent.particle().momentum, 3),
                               printed(degreesFromRadians(decay.angle), 3));

    Extent xs;
    Extent ys;
    const std::array layers{DalitzLayer{"exact", tr("exact"), looks::exact, &DalitzPlace::exact},
                            DalitzLayer{orderKey(0), orderName(0), looks::order[0], &DalitzPlace::massless}};
    for (const DalitzLayer& layer : layers) {
        QPolygonF edge;
        const bool isExact = layer.point == &DalitzPlace::exact;
        for (const DalitzSide& side : boundary) {
            for (const DalitzPlace& place : side)
                edge << plotted(place.*layer.point);
            if (!isExact)
                edge << QPointF(NAN, NAN);
        }
        panel.add(
            {layer.key, layer.label, layer.look, Shape::Line, edge, settings.hidden.contains(layer.key)});
        if (!isShown(layer.key))
            continue;
        if (isExact)
            panel.add({{}, {}, {Ink::Muted}, Shape::Shade, edge});
        for (const QPointF point : edge << plotted(here.*layer.point)) {
            xs.include(point.x());
            ys.include(point.y());
        }
    }
    if (isShown("exact") && isShown(orderKey(0)))
        panel.add({{}, {}, looks::guide, Shape::Line, {plotted(here.exact), plotted(here.massless)}});
    if (isShown(orderKey(0)))
        panel.add({orderKey(0),
                   tr("this decay, massless"),
                   {looks::order[0].ink, Dash::Solid, 3.5},
                   Shape::Dots,
                   {plotted(here.massless)}});
    if (isShown("exact"))
        panel.add({"exact",
                   tr("this decay"),
                   {looks::exact.ink, Dash::Solid, 6},
                   Shape::Dots,
                   {plotted(here.exact)}});

    const auto plan = [](const char* label) {
        return AxisPlan{.label = label, .switchable = false, .linearDomain = {0, 1e150}};
    };
    panel.x = resolvedAxis(panel.name, plan("m₁₂² (GeV²)"), settings.x, xs, context.axes);
    panel.y = resolvedAxis(panel.name, plan("m₂₃² (GeV²)"), settings.y, ys, context.axes);
    panel.handle = Handle::Point;
    panel.drag = dragInDalitzPlot;
    panel.probe = [](QPointF place) {
        return QStringList{"m₁₂ = " + printed(std::sqrt(std::max(0.0, place.x())), 4) + " GeV",
                           "m₂₃ = " + printed(std::sqrt(std::max(0.0, place.y())), 4) + " GeV"};
    };
    panel.spokenValues = [probe = panel.probe, place = plotted(here.exact)] { return probe(place); };
    panel.table = [here, boundary] { return dalitzTable(here, boundary); };
}

void pairMassesInWords(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.kind = Panel::Kind::Words;
    if (scene.physics.particles().size() != 3)
        return;
    panel.title = tr("The three pairs");
    double sum = 0;
    for (const PairMass& pair : scene.physics.pairs()) {
        const auto text = [](double mass) { return printed(mass, 6, TrailingZeros::Keep); };
        QString lines =
            numbered(numbered("m", pair.first), pair.second) + " = " + text(pair.expansion.mExact) + " GeV";
        if (!scene.lesson.leftOut.contains(orderKey(0)))
            lines += '\n' + orderName(0) + ": " + text(pair.expansion.order[0]);
        panel.paragraphs << lines;
        sum += pair.expansion.msqExact;
    }
    panel.paragraphs << tr("Wherever the point is, the exact squares add up to %1 = %2 GeV².")
                            .arg(QString("M² + Σm²").replace(' ', QChar::Nbsp), printed(sum, 4));
}

} // namespace invmass
