#include "ui/figures/event_quantity.h"

#include "ui/common/text.h"
#include "ui/figures/cut_drag.h"
#include "ui/figures/event_bins.h"
#include "ui/figures/histogram_marks.h"
#include "ui/figures/printed_expression.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/scene/quantity_edits.h"

namespace invmass {
namespace {

constexpr double gapBesideBars = 0.14; // of a bin

constexpr Range quantityDomain{-1e100, 1e100};

/// Nothing unless the user has zoomed to a range that can be divided into bins.
std::optional<Range> zoomedRange(const Scene& scene) {
    const std::optional<Range> range = scene.view.plot(eventErrorsPlot).x.range;
    return range && quantityDomain.contains(range->low) && quantityDomain.contains(range->high) &&
                   isUsable({*range})
               ? range
               : std::nullopt;
}

Axis quantityAxis(const QuantityValues& values, const QString& name, const Bins& bins, const Scene& scene) {
    const Scale& binned = bins.scale;
    // A few whole numbers get room around them, so that the ticks are whole too.
    const double span = binned.high - binned.low;
    const double margin = std::max(0.02 * span, values.areWhole() ? (8 - span) / 2 : 0);
    Axis axis{.label = values.unit().empty() ? name : name + " (" + qString(values.unit()) + ')',
              .scale = {zoomedRange(scene).value_or(Range{binned.low - margin, binned.high + margin})},
              .domain = quantityDomain,
              .isEnergy = values.unit() == "GeV"};
    if (values.texts().empty())
        return axis;
    axis.discrete = true;
    axis.scale = binned;
    const qsizetype longest = std::max<qsizetype>(3, 60 / std::ssize(values.texts()));
    for (const std::string& text : values.texts()) {
        const QString whole = qString(text).simplified();
        axis.categories << (whole.size() > longest ? whole.left(longest - 1) + "…" : whole);
    }
    return axis;
}

QString quantityNote(const QuantityValues& values, const QuantityCounts& all, const FigureContext& context) {
    QStringList parts;
    if (values.isOfEachParticle())
        parts << tr("every particle counts");
    for (const Message& remark : values.uncounted(all))
        parts << translated(remark);
    if (context.isInWindow())
        parts << (values.texts().empty() ? tr("drag across what you want to keep")
                                         : tr("click a bar to keep only its events"));
    return parts.join("; ");
}

void labelBars(Panel& panel, const Histogram& before, const Histogram& after) {
    for (std::size_t bar = 0; bar < before.counts().size(); ++bar) {
        const double all = before.counts()[bar];
        const double kept = after.counts()[bar];
        const QString whole = shownCount(std::llround(all));
        panel.labels.push_back(
            {{static_cast<double>(bar), all},
             kept == all ? whole : tr("%1 of %2").arg(shownCount(std::llround(kept)), whole),
             Qt::AlignHCenter | Qt::AlignBottom});
    }
}

void offerBinValues(Panel& panel, const QuantityValues& values, const Histogram& before,
                    const Histogram& after) {
    const std::vector<double> edges = panel.bins.roundEdges();
    panel.table = [=, texts = values.texts()] {
        Table table{{"bin_low", "bin_high", "count", "count_before"}};
        if (!texts.empty())
            table.columns << "text";
        for (std::size_t bin = 0; bin + 1 < edges.size(); ++bin) {
            table.rows.push_back({edges[bin], edges[bin + 1], after.counts()[bin], before.counts()[bin]});
            if (!texts.empty())
                table.rows.back().emplace_back(qString(texts[bin]));
        }
        return table;
    };
    panel.probe = [=, texts = values.texts(), unit = qString(values.unit())](QPointF place) -> QStringList {
        const auto bin = before.binOf(place.x());
        if (!bin)
            return {};
        const int digits = edges[1] - edges[0] >= 1 ? 15 : 6;
        const QString kept = printed(after.counts()[*bin], 9);
        return {texts.empty()
                    ? tr("%1 to %2").arg(printed(edges[*bin], digits), printed(edges[*bin + 1], digits)) +
                          ' ' + unit
                    : qString(texts[*bin]) + ":  " + kept,
                tr("before the cuts") + ":  " + printed(before.counts()[*bin], 9),
                tr("after the cuts") + ":  " + kept};
    };
}

} // namespace

Bins quantityBins(const QuantityValues& values, const Scene& scene) {
    return values.bins(zoomedRange(scene),
                       scene.view.fixedBins ? std::optional(scene.view.bins) : std::nullopt);
}

void eventQuantityHistogram(Panel& panel, const Scene& scene, FigureContext& context) {
    const auto events = requireEvents(scene, context).events;
    const EventTable& table = events->study().table();
    QuantityValues& values = events->quantity(scene.events.histogram.toStdString());
    const Bins bins = quantityBins(values, scene);
    const QuantityCounts before = values.counts(bins);
    const QuantityCounts after = events->cuts().empty() ? before : values.counts(bins, events->kept());

    const QString name = printedExpression(values.expression(), table);
    panel.title = translated(values.title(name.toStdString()));
    panel.note = quantityNote(values, before, context);
    panel.x = quantityAxis(values, name, bins, scene);
    panel.titleIsUsers = panel.x.labelIsUsers = namesAColumn(values.expression(), table);
    const bool hasBars = !values.texts().empty();
    const QString counted = values.isOfEachParticle() ? tr("particles per bin")
                            : hasBars                 ? tr("events")
                                                      : tr("events per bin");
    panel.y = countAxis(panel, counted, std::ranges::max(before.inside.counts()), hasBars ? 0.35 : 0.12,
                        scene, context);

    const PlotSettings settings = scene.view.plot(panel.name);
    for (auto [series, counts] :
         {std::pair{Series{"before", tr("before the cuts"), looks::beforeCuts}, &before},
          {Series{"after", tr("after the cuts"), looks::afterCuts, Shape::Histogram}, &after}}) {
        series.hidden = settings.hidden.contains(series.key);
        panel.add(withSteps(series, counts->inside, panel.y.scale, hasBars ? gapBesideBars : 0));
    }
    const CutDrag drag{events,     scene.events.histogram, panel.x.scale,
                       bins.scale, values.areWhole(),      values.texts()};
    std::vector<double> lines;
    for (const Bound& bound : hasBars ? std::vector<Bound>() : shownBounds(scene.events, table))
        lines.push_back(drag.lineOf(bound));
    if (hasBars)
        labelBars(panel, before.inside, after.inside);
    if (!lines.empty())
        addDraggedEdges(panel, tr("cut"), lines);
    panel.span = drag;
    panel.handle = Handle::Bin;
    panel.bins = bins;
    offerBinValues(panel, values, before.inside, after.inside);
}

} // namespace invmass
