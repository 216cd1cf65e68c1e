#include "ui/figures/event_pulls.h"

#include "core/errors.h"
#include "core/events/study/fit_report.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/event_bins.h"
#include "ui/language/language.h"

namespace invmass {
namespace {

void drawPulls(Panel& panel, const std::vector<BinPull>& pulls, bool areLate, FigureContext& context) {
    double reach = 3;
    Series bars{.key = "pulls",
                .look = {looks::exact.ink, Dash::Solid, 1.4},
                .shape = Shape::Histogram,
                .ghost = areLate};
    for (const BinPull& one : pulls) {
        const double pull = one.pull();
        reach = std::max(reach, areLate ? 0 : std::abs(pull));
        bars.points << QPointF(one.bin.low, pull) << QPointF(one.bin.high, pull);
    }
    if (!pulls.empty()) {
        bars.points.prepend({pulls.front().bin.low, 0});
        bars.points.append({pulls.back().bin.high, 0});
    }
    panel.y =
        resolvedAxis("event-pulls", {.label = context.paper ? tr("Pull") : tr("pull"), .switchable = false},
                     {}, {-reach, reach}, context.axes);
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
    const ShownEvents shown = requireEvents(scene, context, MassKindSet().set(0));
    const std::optional<PeakFit>& fit = shown.fits.front();
    if (fit && !fit->peak && !shown.fitsAreLate)
        throw InputError(
            phrase("The fit of the exact masses gives no result: %1.").arg(fitProblemMessage(*fit)));
    panel.x = eventMassAxis(shown, scene, context);
    panel.x.switchable = false;
    const Bins bins = massBins(shown, panel.x.scale, scene, context);
    const std::vector<BinPull> pulls =
        fit ? binPulls(shown.events->masses(bins.scale, bins.count).front(), *fit) : std::vector<BinPull>();
    panel.note = tr("(data − fit) / error; in a good fit, 19 in 20 lie between the dotted lines");
    drawPulls(panel, pulls, shown.fitsAreLate, context);
    if (shown.fitsAreLate)
        return;
    if (const auto quality = qualityOf(pulls); fit && quality && !context.isInWindow())
        panel.note += "; " + translated(fitQualityMessage(*fit, quality));
    panel.table = [pulls] {
        Table table{{"bin_low", "bin_high", "m_exact", "fit_exact", "pull"}};
        for (const BinPull& one : pulls)
            table.rows.push_back({one.bin.low, one.bin.high, one.seen, one.expected, one.pull()});
        return table;
    };
    panel.probe = [pulls](QPointF place) -> QStringList {
        const auto one =
            std::ranges::find_if(pulls, [&](const BinPull& pull) { return pull.bin.contains(place.x()); });
        if (one == pulls.end())
            return {};
        return {tr("%1 to %2 GeV").arg(printed(one->bin.low, 5), printed(one->bin.high, 5)),
                tr("data") + ":  " + printed(one->seen, 9), tr("fit") + ":  " + printed(one->expected, 4),
                tr("pull") + ":  " + printed(one->pull(), 2)};
    };
}

} // namespace invmass
