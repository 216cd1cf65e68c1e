#include "core/analysis/multiplicity.h"
#include "core/errors.h"
#include "core/series/pairs.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/bars.h"
#include "ui/figures/panels.h"

namespace invmass {
namespace {

void requirePairs(const Physics& physics) {
    if (physics.particles().size() < 2)
        throw InputError(tr("One particle makes no pair. Add another.").toStdString());
}

const std::vector<MultiplicityPoint>& studyWithSeed(int seed) {
    thread_local std::pair<int, std::vector<MultiplicityPoint>> last{-1, {}};
    if (last.first != seed)
        last = {seed, multiplicityStudy(seed)};
    return last.second;
}

} // namespace

void pairMassBars(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Pairs add up to the massless M²");
    requirePairs(scene.physics);
    panel.note = tr("each bar is a pair's massless M²");
    panel.x.label = tr("pair of particles");
    const System system = scene.physics.system();
    std::vector<Bar> bars;
    const std::vector<PairMass> pairs = pairMasses(system);
    // As a squared mass, in which a resonance can be recognised, but only if it is the pair's true mass.
    const bool areMasses = std::ranges::all_of(
        pairs, [](const PairMass& pair) { return pair.expansion.relativeShortfall(0) < 0.005; });
    const auto squared = [&](const Expansion& e) {
        const QString mass = printed(e.order[0], 3);
        const QString square = (mass.contains(u'×') ? '(' + mass + ')' : mass) + "²";
        return areMasses ? square : printed(e.term[0], 3);
    };
    double sum = 0;
    for (const PairMass& pair : pairs) {
        bars.push_back({QString("%1,%2").arg(pair.first + 1).arg(pair.second + 1),
                        QString("pair_%1_%2").arg(pair.first + 1).arg(pair.second + 1), sum,
                        pair.expansion.term[0], looks::order[0].ink, false,
                        tr("massless mass:  %1 GeV\nexact mass:  %2 GeV")
                            .arg(printed(pair.expansion.order[0], 6), printed(pair.expansion.mExact, 6)),
                        squared(pair.expansion)});
        sum += pair.expansion.term[0];
    }
    bars.push_back({tr("all"),
                    "all",
                    0,
                    expand(system).term[0],
                    looks::order[0].ink,
                    true,
                    {},
                    squared(expand(system))});
    drawBars(panel, {bars, "msq_term0", tr("part of M² (GeV²)"), " GeV²"}, scene.view, context);
}

void pairwiseCorrectionBars(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("The (m/E)² term, two ways");
    requirePairs(scene.physics);
    panel.note = tr("overcount = (N − 2) Σ p²(m/E)²");
    const System system = scene.physics.system();
    const PairwiseCorrection pairwise = pairwiseCorrection(system);
    const Ink ink = looks::order[1].ink;
    const std::vector<Bar> bars{
        {tr("Σ pairs"), "sum_over_pairs", 0, pairwise.sumOverPairs, ink},
        {tr("overcount"), "overcount", pairwise.sumOverPairs, -pairwise.overcount, ink},
        {tr("pairwise"), "pairwise", 0, pairwise.total(), ink, true},
        {tr("all at once"), "direct", 0, expand(system).term[1], ink, true}};
    drawBars(panel, {bars, "msq_term1", tr("part of M² (GeV²)"), " GeV²"}, scene.view, context);
}

void correctionAgainstCount(Panel& panel, const Scene& scene, FigureContext& context) {
    const int index = scene.physics.alongEta.particle;
    const double ratio = scene.physics.particles()[index].particle().massRatio();
    const double unit = ratio * ratio;
    panel.title = tr("More particles, smaller correction");
    panel.note = tr("N copies of particle %1 in random directions").arg(index + 1) +
                 (unit == 0 ? tr("; it is massless, so there is none") : QString());
    panel.x = {.label = tr("number of particles N"), .scale = {{1.5, 12.5}}, .discrete = true};
    panel.marker = static_cast<double>(scene.physics.particles().size());

    const std::vector<MultiplicityPoint> study = studyWithSeed(scene.view.directionSeed);
    QPolygonF spread;
    QPolygonF means;
    QPolygonF expected;
    Table table{{"particles", "ratio_of_means", "percentile16", "percentile84", "expected"}};
    for (const MultiplicityPoint& point : study) {
        const double n = point.particles;
        spread.prepend({n, 100 * unit * point.low});
        spread.append({n, 100 * unit * point.high});
        means.append({n, 100 * unit * point.ratioOfMeans});
        table.rows.push_back(
            {n, unit * point.ratioOfMeans, unit * point.low, unit * point.high, unit * expectedRatio(n)});
    }
    for (int tenths = 20; tenths <= 120; ++tenths)
        expected.append({tenths / 10.0, 100 * unit * expectedRatio(tenths / 10.0)});
    panel.add({{}, tr("middle 68% of systems"), looks::order[1], Shape::Shade, spread});
    panel.add({{}, "(m/E)² N/(N − 1)", {Ink::Text, Dash::Solid, 1.5}, Shape::Line, expected});
    panel.add({{}, tr("ratio of mean terms"), {looks::order[1].ink, Dash::Solid, 3}, Shape::Dots, means});
    const AxisPlan plan{.label = tr("(m/E)² term / massless (%)"), .switchable = false};
    panel.y =
        resolvedAxis(panel.name, plan, scene.view.plot(panel.name).y, {0, 100 * unit * 4}, context.axes);
    panel.table = [table] { return table; };
    panel.probe = [study, unit](QPointF place) {
        const MultiplicityPoint& point =
            study[std::clamp<long>(std::lround(place.x()) - 2, 0, std::ssize(study) - 1)];
        return QStringList{
            QString("N = %1").arg(point.particles),
            tr("ratio of mean terms:  %1").arg(percent(unit * point.ratioOfMeans, 4)),
            tr("middle 68%:  %1 to %2").arg(percent(unit * point.low, 3), percent(unit * point.high, 3))};
    };
}

} // namespace invmass
