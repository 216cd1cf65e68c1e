#include "ui/figures/event_pulls.h"

#include "core/errors.h"
#include "core/events/study/fit_report.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/event_bins.h"
#include "ui/figures/fit_marks.h"

namespace invmass {
namespace {

struct BinPull {
    Range bin;
    double seen;
    double expected;
};

std::vector<BinPull> binPulls(const Histogram& histogram, const PeakFit& fit) {
    const std::vector<double> edges = histogram.edges();
    std::vector<BinPull> pulls;
    for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
        const Range bin{edges[i], edges[i + 1]};
        if (const double expected = fittedCount(fit, bin); !std::isnan(expected))
            pulls.push_back({bin, histogram.counts()[i], expected});
    }
    return pulls;
}

void drawPulls(Panel& panel, const std::vector<BinPull>& pulls, FigureContext& context) {
    double reach = 3;
    Series bars{.key = "pulls", .look = {looks::exact.ink, Dash::Solid, 1.4}, .shape = Shape::Histogram};
    for (const BinPull& one : pulls) {
        const double pull = pullOf(one.seen, one.expected);
        reach = std::max(reach, std::abs(pull));
        bars.points << QPointF(one.bin.low, pull) << QPointF(one.bin.high, pull);
    }
    if (!pulls.empty()) {
        bars.points.prepend({pulls.front().bin.low, 0});
        bars.points.append({pulls.back().bin.high, 0});
    }
    panel.y = resolvedAxis("event-pulls", {.label = tr("pull"), .switchable = false}, {}, {-reach, reach},
                           context.axes);
    for (const double level : {-2.0, 0.0, 2.0})
        panel.add(
            {.look = level == 0 ? Look{looks::fit.ink, Dash::Solid, 1.4} : looks::guide,
             .points = QPolygonF({QPointF(panel.x.scale.low, level), QPointF(panel.x.scale.high, level)})});
    panel.add(bars);
}

} // namespace

void eventPulls(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("How far each bin lies from the fit");
    panel.followsAnother = true;
    const PreparedEvents shown = requireEvents(scene, context, MassKindSet().set(0));
    const std::optional<PeakFit>& fit = shown.fits.front();
    if (fit && !fit->peak)
        throw InputError(
            phrase("The fit of the exact masses gives no result: %1.").arg(fitProblemMessage(*fit)));
    panel.x = eventMassAxis(*shown.events, scene, context);
    panel.x.switchable = false;
    std::vector<BinPull> pulls; // none while the fit waits for the end of a drag
    if (fit) {
        pulls = binPulls(massHistograms(*shown.events, panel.x.scale, scene, context).front(), *fit);
        panel.note = tr("(data − fit) / error; in a good fit, 19 in 20 lie between the dotted lines");
    }
    drawPulls(panel, pulls, context);
    panel.table = [pulls] {
        Table table{{"bin_low", "bin_high", "m_exact", "fit_exact", "pull"}};
        for (const BinPull& one : pulls)
            table.rows.push_back(
                {one.bin.low, one.bin.high, one.seen, one.expected, pullOf(one.seen, one.expected)});
        return table;
    };
    panel.probe = [pulls](QPointF place) -> QStringList {
        const auto one =
            std::ranges::find_if(pulls, [&](const BinPull& pull) { return pull.bin.contains(place.x()); });
        if (one == pulls.end())
            return {};
        return {tr("%1 to %2 GeV").arg(printed(one->bin.low, 5), printed(one->bin.high, 5)),
                tr("data") + ":  " + printed(one->seen, 9), tr("fit") + ":  " + printed(one->expected, 4),
                tr("pull") + ":  " + printed(pullOf(one->seen, one->expected), 2)};
    };
}

} // namespace invmass
