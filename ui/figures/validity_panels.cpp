#include "core/analysis/contours.h"
#include "core/analysis/validity.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/panels.h"
#include "ui/scene/particle_edits.h"

namespace invmass {
namespace {

constexpr Scale errorScale{{1e-6, 1}, true};

std::vector<double> cellCentres(const Scale& scale, int cells) {
    std::vector<double> centres(cells);
    for (int i = 0; i < cells; ++i)
        centres[i] = scale.fromUnit((i + 0.5) / cells);
    return centres;
}

/// `along` says where on the line its label goes, so that those of close lines do not collide.
void addContour(Panel& panel, const Eigen::ArrayXXd& levels, double error, double along, const Look& look,
                const QString& label) {
    const auto placeOf = [&](const Eigen::Vector2d& cell) {
        return QPointF(panel.x.scale.fromUnit((cell.x() + 0.5) / static_cast<double>(levels.cols())),
                       panel.y.scale.fromUnit((cell.y() + 0.5) / static_cast<double>(levels.rows())));
    };
    const auto lines = contourLines(levels, errorScale.toUnit(error));
    if (lines.empty())
        return;
    Series& series = panel.add({{}, {}, look});
    for (const ContourLine& line : lines) {
        for (const Eigen::Vector2d& cell : line)
            series.points << placeOf(cell);
        series.points << QPointF(NAN, NAN);
    }
    const ContourLine& longest = *std::max_element(
        lines.begin(), lines.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
    const double column = along * static_cast<double>(levels.cols());
    const auto nearest =
        std::min_element(longest.begin(), longest.end(), [column](const auto& a, const auto& b) {
            return std::abs(a.x() - column) < std::abs(b.x() - column);
        });
    // It touches the line with one corner, on the side that the line leaves free, and so hides none of it.
    const Eigen::Vector2d run =
        *std::min(nearest + 1, longest.end() - 1) - *(nearest - (nearest == longest.begin() ? 0 : 1));
    const bool isBelow = nearest->y() > 0.1 * static_cast<double>(levels.rows());
    const bool isLeft = (run.x() * run.y() < 0) == isBelow;
    panel.labels.push_back(
        {placeOf(*nearest), label,
         (isBelow ? Qt::AlignTop : Qt::AlignBottom) | (isLeft ? Qt::AlignRight : Qt::AlignLeft), Ink::Text,
         Label::Backing::Paper});
}

/// Painting the map takes half of a frame, so in a drag its colours and their dashed lines stay until they
/// would visibly change. The line of the tolerance is always the present one.
const Eigen::ArrayXXd& coloursToShow(const Eigen::ArrayXXd& levels, FigureContext& context) {
    constexpr double visible = 0.007; // of the colour scale
    if (!context.quick)
        return levels;
    Eigen::ArrayXXd& shown = context.draggedMap;
    if (shown.size() != levels.size() || !((shown.max(0) - levels.max(0)).abs() < visible).all())
        shown = levels;
    return shown;
}

Table gridTable(const Scene& scene, const Scale& x, const Scale& y) {
    constexpr int points = 81;
    std::vector<double> etas(points);
    std::vector<double> ratios(points);
    for (int i = 0; i < points; ++i) {
        etas[i] = x.step(i, points);
        ratios[i] = y.step(i, points);
    }
    const Eigen::ArrayXXd grid =
        validityGrid(scene.physics.system(), scene.physics.alongEta.particle, scene.physics.alongRatio,
                     scene.view.validityOrder, etas, ratios);
    Table table{{"eta", "m_over_e", QString("error_order%1").arg(scene.view.validityOrder)}};
    for (int row = 0; row < points; ++row) {
        for (int column = 0; column < points; ++column)
            table.rows.push_back({etas[column], ratios[row], grid(row, column)});
    }
    return table;
}

QString verdictOn(int order, const Scene& scene, const System& system) {
    const auto limit = largestGoodRatio(system, scene.physics.alongRatio, order, scene.view.tolerance);
    QString verdict = tr("never good enough.");
    if (limit)
        verdict = *limit == 1 ? tr("good enough up to m/E = 1.")
                              : tr("good enough up to m/E = %1.").arg(printed(*limit, 3));
    const QStringList names{tr("The massless formula is"), tr("With one correction it is"),
                            tr("With two corrections it is")};
    return names[order] + ' ' + verdict;
}

} // namespace

void validityMap(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Error in the mass: %1").arg(orderName(scene.view.validityOrder));
    const int index = scene.physics.alongEta.particle;
    panel.note = tr("η varies at fixed %1; m/E %2").arg(numbered("E", index), ratioSweepNote(scene.physics));
    const System system = scene.physics.system();
    const Sweep sweep(system, scene.physics.alongRatio);
    panel.x = etaAxis(panel.name, scene, 4, context);
    panel.y = ratioAxis(panel.name, scene.physics, scene.view.plot(panel.name).y, true, sweep, context);
    panel.handle = Handle::Point;
    panel.drag = [](Scene& edited, int, QPointF point) {
        moveAlong(edited.physics, {SweepAxis::Eta, edited.physics.alongEta.particle, Hold::Energy},
                  tidied(point.x()));
        moveAlong(edited.physics, edited.physics.alongRatio, tidied(point.y()));
    };

    const int columns = context.quick ? 60 : 480;
    const Eigen::ArrayXXd errors =
        validityGrid(system, index, scene.physics.alongRatio, scene.view.validityOrder,
                     cellCentres(panel.x.scale, columns), cellCentres(panel.y.scale, columns * 2 / 3));
    const Eigen::ArrayXXd levels =
        (errors.max(1e-300) / errorScale.low).log() / std::log(errorScale.high / errorScale.low);
    panel.map = {
        coloursToShow(levels, context),
        {tr("relative error in the mass (%)"), {{100 * errorScale.low, 100 * errorScale.high}, true}}};
    addContour(panel, levels, scene.view.tolerance, 0.32, {Ink::OnMap, Dash::Solid, 4},
               tr("tolerance %1").arg(percent(scene.view.tolerance, 3)));
    for (const auto& [error, along] : {std::pair{0.001, 0.08}, {0.01, 0.94}, {0.1, 0.84}}) {
        if (error != scene.view.tolerance)
            addContour(panel, panel.map->levels, error, along, {Ink::OnMap, Dash::Dashed, 1.2},
                       percent(error, 2));
    }

    const double ratio = std::max(sweep.position(), panel.y.scale.log ? panel.y.domain.low : 0);
    const double eta = system[index].onBeamAxis()
                           ? std::clamp(system[index].eta, panel.x.scale.low, panel.x.scale.high)
                           : system[index].eta;
    const QPointF here(eta, sweep.position() == 0 ? panel.y.scale.low : ratio);
    panel.add({{},
               sweep.position() == 0 && panel.y.scale.log ? tr("this system (m/E = 0, below the map)")
                                                          : tr("this system"),
               {Ink::Orange, Dash::Solid, 5},
               Shape::Dots,
               {here}});

    panel.probe = [scene, system, x = panel.x.label, y = panel.y.label](QPointF place) {
        const double error =
            validityGrid(system, scene.physics.alongEta.particle, scene.physics.alongRatio,
                         scene.view.validityOrder, std::array{place.x()}, std::array{place.y()})(0, 0);
        return QStringList{x + " = " + printed(place.x(), 3), y + " = " + printed(place.y(), 3),
                           tr("error:  %1").arg(percent(error, 3))};
    };
    panel.spokenValues = [probe = panel.probe, place = QPointF(eta, sweep.position())] {
        return probe(place);
    };
    panel.table = [scene, x = panel.x.scale, y = panel.y.scale] { return gridTable(scene, x, y); };
}

void validityInWords(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.kind = Panel::Kind::Words;
    panel.title = tr("Good to %1?").arg(percent(scene.view.tolerance, 3));
    panel.note = tr("at the present directions");
    const System system = scene.physics.system();
    for (int order = 0; order < orderCount; ++order)
        panel.paragraphs << verdictOn(order, scene, system);
    const double error = scene.physics.expansion().relativeShortfall(scene.view.validityOrder);
    const QString verdict = error <= scene.view.tolerance ? tr("good enough") : tr("not good enough");
    panel.paragraphs << tr("This system has m/E = %1. Its error (%2) is %3: %4.")
                            .arg(printed(Sweep(system, scene.physics.alongRatio).position(), 3),
                                 orderName(scene.view.validityOrder), percent(error, 3), verdict);
}

} // namespace invmass
