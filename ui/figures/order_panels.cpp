#include "core/errors.h"
#include "core/kinematics/species.h"
#include "core/series/orders.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/bars.h"
#include "ui/figures/compared_curves.h"
#include "ui/figures/panels.h"
#include "ui/language/language.h"

#include <numeric>

namespace invmass {
namespace {

using Orders = std::array<SeriesOrder, highestOrder + 1>;

constexpr Look ordersLook{Ink::Text, Dash::Solid, 1.5};

Orders ordersOf(const Physics& physics) {
    return seriesOrders(physics.system(), physics.expansion());
}

QPolygonF errorPoints(const Orders& orders) {
    QPolygonF points;
    for (const SeriesOrder& order : orders)
        points << QPointF(static_cast<double>(points.size()), order.error);
    return points;
}

QString nameOfOrder(int order) {
    return order < orderCount ? orderName(order) : tr("to (m/E)%1").arg(qString(superscript(2 * order)));
}

QString paceOf(const Orders& orders, const System& system) {
    if (const auto resting = std::ranges::find_if(system, &Particle::atRest); resting != system.end())
        return tr("The series never reaches the exact mass. Particle %1 is at rest, so every term misses it.")
            .arg(resting - system.begin() + 1);
    const double ratio = std::ranges::max(system, {}, &Particle::massRatio).massRatio();
    const double kept = ratio * ratio;
    const QString pace = kept < 0.5 ? tr("The series converges fast.") : tr("The series converges slowly.");
    const auto good = std::ranges::find_if(orders, [](const SeriesOrder& one) { return one.error < 1e-3; });
    return pace + ' ' +
           tr("At high orders, each one multiplies the error by %1, which is the square of the largest m/E.")
               .arg(printed(kept, 2)) +
           '\n' +
           (good == orders.end()
                ? tr("No order up to %1 is right to 0.1%.").arg(highestOrder)
                : tr("Order %1 is the first that is right to 0.1%.").arg(good - orders.begin()));
}

} // namespace

void errorAgainstOrder(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("What each order leaves");
    const Orders orders = ordersOf(scene.physics);
    if (!errorShares(scene.physics.system()))
        throw InputError(phrase("These particles are massless, so every formula is exact."));
    panel.note = tr("order 1 goes to (m/E)², order 2 to (m/E)⁴, and so on");
    panel.x = {.label = tr("order of the series"), .scale = {{-0.5, highestOrder + 0.5}}, .discrete = true};
    for (int order = 0; order <= highestOrder; ++order)
        panel.x.categories << QString::number(order);

    const QPolygonF points = errorPoints(orders);
    const std::vector<ComparedSystem> systems = comparedSystems(scene);
    std::vector<QPolygonF> curves;
    curves.reserve(systems.size());
    for (const ComparedSystem& system : systems)
        curves.push_back(system.isOwn ? points : errorPoints(ordersOf(system.physics)));
    // Some decades are always in sight, so that a slow series looks slow.
    Extent extent{1e-4, 1};
    for (const QPointF point : std::accumulate(curves.begin(), curves.end(), QPolygonF())) {
        if (point.y() > 0)
            extent.include(point.y());
    }
    panel.y = resolvedAxis(panel.name, {tr("(exact − approximate) / exact"), true},
                           scene.view.plot(panel.name).y, extent, context.axes);
    for (std::size_t i = 0; i < systems.size(); ++i) {
        if (comparesInColours(scene.view)) {
            panel.curveLabels.push_back(labelAlong(panel, systems[i], curves[i]));
            panel.add({.look = lookIn(systems[i], looks::exact), .points = curves[i]});
        } else if (!systems[i].isOwn) {
            panel.add({.label = systems[i].label,
                       .look = looks::exact,
                       .points = curves[i],
                       .ghost = true,
                       .labelIsUsers = true});
        }
    }
    if (!comparesInColours(scene.view))
        panel.add({{}, {}, ordersLook, Shape::Line, points});
    for (int order = 0; order < orderCount; ++order)
        panel.add({orderKey(order),
                   orderName(order),
                   {looks::order.at(order).ink, Dash::Solid, 4},
                   Shape::Dots,
                   {points[order]},
                   scene.view.plot(panel.name).hidden.contains(orderKey(order))});
    panel.add({{}, tr("further orders"), {Ink::Text, Dash::Solid, 2.5}, Shape::Dots, points.mid(orderCount)});

    panel.probe = [orders](QPointF place) {
        const int order = std::clamp(qRound(place.x()), 0, highestOrder);
        return QStringList{nameOfOrder(order) + ":  " +
                               tr("error %1").arg(percent(orders.at(order).error, 3)),
                           "M ≈ " + printed(orders.at(order).mass, 10) + " GeV"};
    };
    panel.table = [systems, named = comparesInColours(scene.view)] {
        Table table{{"order", "msq_term", "msq_rest", "m", "error"}};
        if (named)
            table.columns.prepend("system");
        for (const ComparedSystem& system : systems) {
            if (!named && !system.isOwn)
                continue;
            double number = 0;
            for (const SeriesOrder& order : ordersOf(system.physics)) {
                table.rows.push_back({number++, order.term, order.rest, order.mass, order.error});
                if (named)
                    table.rows.back().emplace(table.rows.back().begin(), system.name);
            }
        }
        return table;
    };
}

void convergenceInWords(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.kind = Panel::Kind::Words;
    if (!errorShares(scene.physics.system()))
        return;
    panel.title = tr("And the next one?");
    panel.paragraphs = paceOf(ordersOf(scene.physics), scene.physics.system()).split('\n');
}

void errorShareBars(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Whose mass is to blame");
    const System system = scene.physics.system();
    const auto shares = errorShares(system);
    if (!shares)
        throw InputError(phrase("These particles are massless, so every formula is exact."));
    BarChart chart{{}, "share_percent", tr("share of the error (%)"), "%"};
    const auto nameOf = [&](int index) {
        const Species* species = system.size() <= 3 ? speciesWithMass(system[index].mass) : nullptr;
        return QString::number(index + 1) +
               (species != nullptr ? ' ' + translated(phrase(species->label)) : QString());
    };
    for (int i = 0; i < std::ssize(system); ++i)
        chart.bars.push_back({nameOf(i), QString::number(i + 1), 0, 100 * shares->at(i), particleInk(i), true,
                              "m/E = " + printed(system[i].massRatio(), 3), percent(shares->at(i), 3)});
    panel.x.label = tr("particle");
    drawBars(panel, chart, scene.view, context);
    // The whole is always in sight, so that the axis never moves.
    if (!scene.view.plot(panel.name).y.range)
        panel.y.scale = {{0, 112}};
}

} // namespace invmass
