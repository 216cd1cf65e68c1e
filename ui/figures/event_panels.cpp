#include "core/errors.h"
#include "core/events/study/fit_report.h"
#include "core/events/study/resonances.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/fit_marks.h"
#include "ui/figures/panels.h"
#include "ui/figures/shown_events.h"
#include "ui/language/language.h"

#include <numeric>

namespace invmass {
namespace {

struct Outline {
    QString key;
    QString column;
    QString name;
    Look look;
    QString result; ///< follows the name in the legend
    bool hidden = false;
    bool filled = true;
    bool offered = true; ///< if not, it is in the table only
    std::optional<PeakFit> fit;

    [[nodiscard]] bool isDrawn() const { return offered && !hidden; }
};

PreparedEvents requireEvents(const Scene& scene, const FigureContext& context, MassKindSet fitted = {}) {
    PreparedEvents shown = shownEvents(scene, context, fitted);
    const auto& events = shown.events;
    if (!events)
        throw InputError(phrase("The event file has not been read."));
    if (events->study().size() == 0)
        throw InputError(nothingLeftMessage(events->study(), {}) + ".");
    return shown;
}

Series outlineSeries(const Outline& outline, const Histogram& histogram, const Scale& y) {
    Series series{outline.key, outline.name, outline.look};
    series.hidden = outline.hidden;
    if (!outline.result.isEmpty())
        series.label += ": " + outline.result;
    const std::vector<double> edges = histogram.edges();
    for (std::size_t bin = 0; bin + 1 < edges.size(); ++bin) {
        const double count = histogram.counts()[bin];
        const double height = y.log && count == 0 ? y.low / 2 : count;
        series.points << QPointF(edges[bin], height) << QPointF(edges[bin + 1], height);
    }
    series.look.width *= 0.75;
    if (outline.filled) {
        // The outline is closed out of sight, below the axis.
        const double below = y.fromUnit(-0.1);
        series.shape = Shape::Histogram;
        series.points.prepend({edges.front(), below});
        series.points.append({edges.back(), below});
    }
    return series;
}

Table binTable(const std::vector<Outline>& outlines, const std::vector<Histogram>& histograms) {
    const std::vector<double> edges = histograms.front().edges();
    Table table{{"bin_low", "bin_high"}};
    for (std::size_t bin = 0; bin + 1 < edges.size(); ++bin)
        table.rows.push_back({edges[bin], edges[bin + 1]});
    const auto addColumn = [&](const QString& name, const auto& cellOf) {
        table.columns << name;
        for (std::size_t bin = 0; bin < table.rows.size(); ++bin)
            table.rows[bin].emplace_back(cellOf(bin));
    };
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        if (!outlines[i].hidden)
            addColumn(outlines[i].column, [&](std::size_t bin) { return histograms[i].counts()[bin]; });
    }
    for (const Outline& outline : outlines) {
        if (const auto& fit = outline.fit)
            addColumn("fit_" + outline.key, [&](std::size_t bin) {
                return fittedCount(*fit, {edges[bin], edges[bin + 1]});
            });
    }
    return table;
}

QStringList binReadings(const std::vector<Outline>& outlines, const std::vector<Histogram>& histograms,
                        double mass) {
    const auto bin = histograms.front().binOf(mass);
    if (!bin)
        return {};
    const std::vector<double> edges = histograms.front().edges();
    QStringList lines{tr("%1 to %2 GeV").arg(printed(edges[*bin], 5), printed(edges[*bin + 1], 5))};
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        if (outlines[i].isDrawn())
            lines << outlines[i].name + ":  " + printed(histograms[i].counts()[*bin], 9);
    }
    return lines;
}

/// With a `window`, the outlines give way to error bars and fitted curves.
void drawHistograms(Panel& panel, const std::vector<Outline>& outlines,
                    const std::vector<Histogram>& histograms, const AxisSettings& y,
                    std::optional<Range> window, FigureContext& context) {
    const AxisPlan plan{
        .label = tr("events per bin"), .linearDomain = {0, 1e9}, .logDomain = {0.1, 1e9}, .margin = 0.12};
    Extent extent{plan.isLog(y) ? 1.0 : 0.0, 1};
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        const double highest = std::max(1.0, std::ranges::max(histograms[i].counts()));
        if (outlines[i].isDrawn())
            extent.include(window ? highest + std::sqrt(highest) : highest);
    }
    panel.y = resolvedAxis(panel.name, plan, y, extent, context.axes);
    panel.bins = static_cast<int>(histograms.front().counts().size());
    if (window)
        addFitWindow(panel, *window);
    std::vector<std::pair<Series, std::optional<PeakFit>>> fitted; // their curves go on top
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        const Outline& outline = outlines[i];
        if (!outline.offered)
            continue;
        Series series = outlineSeries(outline, histograms[i], panel.y.scale);
        if (window && outline.isDrawn()) {
            addErrorBars(panel, series, histograms[i], *window);
            fitted.emplace_back(series, outline.fit);
            series.look.width = 1;
        }
        panel.add(series);
    }
    for (const auto& [series, fit] : fitted) {
        if (fit)
            addFitCurves(panel, series, *fit);
    }
    panel.handle = Handle::Bin;
    panel.table = [=] { return binTable(outlines, histograms); };
    panel.probe = [=](QPointF place) { return binReadings(outlines, histograms, place.x()); };
}

void markResonances(Panel& panel, const EventStudy& study, const Scene& scene) {
    Series lines{"resonances", tr("known masses"), looks::guide};
    lines.hidden = scene.plot(panel.name).hidden.contains(lines.key);
    const Scale& y = panel.y.scale;
    for (const Species* species : likelyResonances(study)) {
        if (!panel.x.scale.contains(species->mass))
            continue;
        lines.points << QPointF(species->mass, y.low) << QPointF(species->mass, y.high) << QPointF(NAN, NAN);
        if (!lines.hidden && !scene.leftOut.contains(lines.key))
            panel.labels.push_back({{species->mass, y.high},
                                    qString(species->label).section(' ', 0, 0),
                                    Qt::AlignHCenter | Qt::AlignTop,
                                    Ink::Text,
                                    Label::Backing::Paper});
    }
    if (!lines.points.isEmpty())
        panel.add(lines);
}

QString massNote(const EventHistograms& events, const Histogram& exact) {
    const EventStudy& study = events.study();
    const std::size_t kept = events.kept().size();
    QStringList parts{translated(
        events.cuts().empty() ? plural("%Ln events, %1", "%Ln events, %1", kept).arg(speciesMessage(study))
                              : plural("%1 of %Ln events, %2", "%1 of %Ln events, %2", study.size())
                                    .arg(groupedCount(kept), speciesMessage(study)))};
    if (study.neutralOnly())
        parts << tr("opposite charges");
    if (!events.cuts().empty())
        parts << qString(cutsText(events.cuts()));
    const auto inside = static_cast<std::size_t>(std::reduce(exact.counts().begin(), exact.counts().end()));
    if (inside < kept)
        parts << tr("%1 outside the range").arg(shownCount(kept - inside));
    QStringList lines{parts.join("; ")};
    for (const Message& warning : warningMessages(study))
        lines << tr("Warning: %1").arg(translated(warning));
    return lines.join('\n');
}

Axis massAxis(const QString& plot, const EventHistograms& events, const AxisSettings& settings,
              FigureContext& context) {
    const AxisPlan plan{
        .label = tr("mass M (GeV)"), .linearDomain = {0, 1e14}, .logDomain = {1e-12, 1e14}, .isEnergy = true};
    Extent extent{events.massRange().low, events.massRange().high};
    for (const Cut& cut : events.cuts()) {
        if (cut.quantity == Cut::Quantity::Mass && cut.value > extent.low && cut.value < extent.high)
            (cut.isLowerBound() ? extent.low : extent.high) = cut.value;
    }
    if (plan.isLog(settings))
        extent.low = std::max(extent.low, 1e-4 * extent.high);
    return resolvedAxis(plot, plan, settings, extent, context.axes);
}

Outline massOutline(int kind, const Scene& scene, const PlotSettings& settings) {
    Outline outline = kind == 0 ? Outline{"exact", "m_exact", tr("exact"), looks::exact}
                                : Outline{orderKey(kind - 1), "m_" + orderKey(kind - 1), orderName(kind - 1),
                                          looks::order.at(kind - 1)};
    outline.filled = kind < 2;
    outline.offered = (kind < 2 || scene.corrections) && !scene.leftOut.contains(outline.key);
    outline.hidden = settings.hidden.contains(outline.key);
    return outline;
}

} // namespace

void eventMassHistogram(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Mass of each event");
    const PlotSettings settings = scene.plot(panel.name);
    std::vector<Outline> outlines;
    MassKindSet drawn;
    for (int kind = 0; kind < massKinds; ++kind)
        drawn[kind] = outlines.emplace_back(massOutline(kind, scene, settings)).isDrawn();
    const PreparedEvents shown = requireEvents(scene, context, drawn);
    const auto& events = shown.events;
    const EventStudy& study = events->study();
    panel.title = translated(study.table().sourceMessage());
    panel.titleIsUsers = !study.table().simulated;
    panel.x = massAxis(panel.name, *events, settings.x, context);

    for (int kind = 0; kind < massKinds; ++kind) {
        Outline& outline = outlines[kind];
        outline.fit = shown.fits.at(kind);
        if (!outline.fit)
            continue;
        const auto& peak = outline.fit->peak;
        outline.result = peak ? QString("M = %1 GeV, %2 = %3 GeV")
                                    .arg(qString(measuredText(peak->mass, peak->massError)),
                                         outline.fit->request.shape == PeakShape::Gauss ? "σ" : "Γ",
                                         qString(measuredText(peak->width, peak->widthError)))
                              : tr("no peak found");
        if (outline.fit->isPoor())
            outline.result = tr("%1 (poor fit)").arg(outline.result);
    }
    const double share = settings.x.range && !scene.fixedBins ? events->usefulBinShare(panel.x.scale) : 1;
    const auto& histograms = events->masses(panel.x.scale, std::max(2, qRound(share * scene.bins)));
    drawHistograms(panel, outlines, histograms, settings.y,
                   scene.fit ? std::optional(scene.fit->window) : std::nullopt, context);
    panel.note = massNote(*events, histograms.front());
    if (const auto& exact = shown.fits.front(); exact && exact->askedWindow)
        panel.note += '\n' + translated(narrowedFitMessage(*exact));
    for (const Message& warning : fitWarnings(shown.fits))
        panel.note += '\n' + tr("Warning: %1").arg(translated(warning));
    markResonances(panel, study, scene);
    if (!context.marksSystem)
        return;
    panel.marker = expand(scene.system()).mExact;
    panel.add({{}, tr("the event picked"), looks::marker});
}

void eventErrorHistogram(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("How far each approximation falls short");
    const auto events = requireEvents(scene, context).events;
    const PlotSettings settings = scene.plot(panel.name);
    if (events->errorRange().high == 0)
        throw InputError(phrase("These particles are massless, so every formula is exact."));
    if (events->study().table().simulated)
        panel.note = tr("simulated");
    const AxisPlan plan{.label = tr("exact − approximate mass (GeV)"),
                        .log = true,
                        .linearDomain = {0, 1e14},
                        .margin = 0.03,
                        .isEnergy = true};
    panel.x = resolvedAxis(panel.name, plan, settings.x,
                           {events->errorRange().low, events->errorRange().high}, context.axes);
    std::vector<Outline> outlines;
    for (int k = 0; k < orderCount; ++k) {
        Outline& outline = outlines.emplace_back(
            Outline{orderKey(k), "shortfall_" + orderKey(k), orderName(k), looks::order.at(k)});
        outline.hidden = settings.hidden.contains(outline.key);
        if (!events->kept().empty() && !waitsForDragToEnd(*events, context.quick))
            outline.result = tr("median %1").arg(qString(energyText(events->medianShortfall(k))));
    }
    drawHistograms(panel, outlines, events->errors(panel.x.scale, scene.bins), settings.y, {}, context);
}

} // namespace invmass
