#include "core/errors.h"
#include "core/events/study/cut_flow.h"
#include "core/events/study/fit_report.h"
#include "core/events/study/resonances.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/event_bins.h"
#include "ui/figures/event_pulls.h"
#include "ui/figures/fit_marks.h"
#include "ui/figures/panels.h"
#include "ui/figures/shown_events.h"
#include "ui/language/language.h"

#include <numeric>
#include <utility>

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
    bool hasErrors = false;
    std::optional<PeakFit> fit;

    [[nodiscard]] bool isDrawn() const { return offered && !hidden; }
};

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

/// Sets the vertical axis, and what the mouse and a CSV file get from the bins.
void frameHistograms(Panel& panel, const std::vector<Outline>& outlines,
                     const std::vector<Histogram>& histograms, const AxisSettings& y,
                     FigureContext& context) {
    const AxisPlan plan{
        .label = tr("events per bin"), .linearDomain = {0, 1e9}, .logDomain = {0.1, 1e9}, .margin = 0.12};
    Extent extent{plan.isLog(y) ? 1.0 : 0.0, 1};
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        const double highest = std::max(1.0, std::ranges::max(histograms[i].counts()));
        if (outlines[i].isDrawn())
            extent.include(outlines[i].hasErrors ? highest + std::sqrt(highest) : highest);
    }
    panel.y = resolvedAxis(panel.name, plan, y, extent, context.axes);
    panel.bins = static_cast<int>(histograms.front().counts().size());
    panel.handle = Handle::Bin;
    panel.table = [=] { return binTable(outlines, histograms); };
    panel.probe = [=](QPointF place) { return binReadings(outlines, histograms, place.x()); };
}

/// With a `window`, the outlines give way to error bars and fitted curves.
void drawOutlines(Panel& panel, const std::vector<Outline>& outlines,
                  const std::vector<Histogram>& histograms, std::optional<Range> window) {
    std::vector<std::pair<Series, std::size_t>> fitted; // their curves go on top
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        if (!outlines[i].offered)
            continue;
        Series series = outlineSeries(outlines[i], histograms[i], panel.y.scale);
        if (window && outlines[i].isDrawn()) {
            addErrorBars(panel, series, histograms[i], *window);
            fitted.emplace_back(series, i);
            series.look.width = 1;
        }
        panel.add(series);
    }
    if (window)
        addFitWindow(panel, *window);
    for (const auto& [series, i] : fitted) {
        if (const auto& fit = outlines[i].fit)
            addFitCurves(panel, series, histograms[i], *fit);
    }
}

void addResultsToLegend(Panel& panel, const PeakFit& fit) {
    QStringList results = fitResults(fit);
    if (fit.peak) {
        const QString quality = tr("χ²/dof = %1/%2").arg(std::llround(fit.chiSquared())).arg(fit.degrees);
        results << (fit.isPoor() ? tr("%1 (poor fit)").arg(quality) : quality);
    }
    for (const QString& line : results)
        panel.add({.label = line, .shape = Shape::Caption});
}

/// The first mass that is drawn is the data, with points, and with its fit's results in the legend. Any other
/// is a fine outline to compare with.
void drawAsJournal(Panel& panel, const std::vector<Outline>& outlines,
                   const std::vector<Histogram>& histograms, const QString& dataLabel) {
    const std::vector<double> edges = histograms.front().edges();
    panel.y.label =
        panel.x.scale.log ? tr("Events / bin") : tr("Events / %1 GeV").arg(printed(edges[1] - edges[0], 3));
    const auto data = std::ranges::find_if(outlines, &Outline::isDrawn);
    if (data != outlines.end()) {
        const Histogram& histogram = histograms[data - outlines.begin()];
        const Series points{data->key, data == outlines.begin() ? dataLabel : data->name, data->look};
        addDataPoints(panel, points, histogram);
        if (const auto& fit = data->fit) {
            addFitCurves(panel, points, histogram, *fit);
            addResultsToLegend(panel, *fit);
        }
    }
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        Outline other = outlines[i];
        if (!other.offered || std::cmp_equal(i, data - outlines.begin()))
            continue;
        other.filled = false;
        if (const auto& fit = other.fit)
            other.result =
                fit->isPoor() ? tr("%1 (poor fit)").arg(fitResults(*fit).front()) : fitResults(*fit).front();
        panel.add(outlineSeries(other, histograms[i], panel.y.scale));
    }
}

void markResonances(Panel& panel, const EventStudy& study, const Scene& scene) {
    Series lines{"resonances", tr("known masses"), looks::guide};
    lines.hidden = scene.view.plot(panel.name).hidden.contains(lines.key);
    const Scale& y = panel.y.scale;
    for (const Species* species : likelyResonances(study)) {
        if (!panel.x.scale.contains(species->mass))
            continue;
        lines.points << QPointF(species->mass, y.low) << QPointF(species->mass, y.high) << QPointF(NAN, NAN);
        if (!lines.hidden && !scene.lesson.leftOut.contains(lines.key))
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
        events.cuts().empty() && !study.neutralOnly()
            ? plural("%Ln events, %1", "%Ln events, %1", kept).arg(speciesMessage(study))
            : plural("%1 of %Ln events, %2", "%1 of %Ln events, %2", cutFlow(events).front().events)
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

Outline massOutline(int kind, const Scene& scene, const PlotSettings& settings) {
    Outline outline = kind == 0 ? Outline{"exact", "m_exact", tr("exact"), looks::exact}
                                : Outline{orderKey(kind - 1), "m_" + orderKey(kind - 1), orderName(kind - 1),
                                          looks::order.at(kind - 1)};
    outline.filled = kind < 2;
    outline.hasErrors = scene.events.fit.has_value();
    outline.offered = (kind < 2 || scene.view.corrections) && !scene.lesson.leftOut.contains(outline.key);
    outline.hidden = settings.hidden.contains(outline.key);
    return outline;
}

} // namespace

void eventMassHistogram(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Mass of each event");
    const PlotSettings settings = scene.view.plot(panel.name);
    std::vector<Outline> outlines;
    outlines.reserve(massKinds);
    for (int kind = 0; kind < massKinds; ++kind)
        outlines.push_back(massOutline(kind, scene, settings));
    const PreparedEvents shown = requireEvents(scene, context, drawnMassKinds(scene));
    const auto& events = shown.events;
    const EventStudy& study = events->study();
    panel.title = translated(study.table().sourceMessage());
    panel.titleIsUsers = !study.table().simulated;
    panel.x = eventMassAxis(*events, scene, context);

    for (int kind = 0; kind < massKinds; ++kind) {
        Outline& outline = outlines[kind];
        outline.fit = shown.fits.at(kind);
        if (!outline.fit)
            continue;
        outline.result = fitResults(*outline.fit).join(", ");
        if (outline.fit->isPoor())
            outline.result = tr("%1 (poor fit)").arg(outline.result);
    }
    const auto& histograms = massHistograms(*events, panel.x.scale, scene, context);
    frameHistograms(panel, outlines, histograms, settings.y, context);
    if (isJournalFit(scene, context))
        drawAsJournal(panel, outlines, histograms,
                      study.table().simulated ? tr("simulated data") : tr("data"));
    else
        drawOutlines(panel, outlines, histograms,
                     scene.events.fit ? std::optional(scene.events.fit->window) : std::nullopt);
    for (Series& series : panel.series)
        series.hidden = series.hidden || settings.hidden.contains(series.key);
    panel.note = massNote(*events, histograms.front());
    if (const auto& exact = shown.fits.front(); exact && exact->askedWindow)
        panel.note += '\n' + translated(narrowedFitMessage(*exact));
    for (const Message& warning : fitWarnings(shown.fits))
        panel.note += '\n' + tr("Warning: %1").arg(translated(warning));
    // In a journal, a line beside the fit would pass for a part of it.
    if (!isJournalFit(scene, context))
        markResonances(panel, study, scene);
    if (!context.marksSystem)
        return;
    panel.marker = expand(scene.physics.system()).mExact;
    panel.add({{}, tr("the event picked"), looks::marker});
}

void eventErrorHistogram(Panel& panel, const Scene& scene, FigureContext& context) {
    if (scene.events.fit && scene.events.pulls) {
        eventPulls(panel, scene, context);
        return;
    }
    panel.title = tr("How far each approximation falls short");
    const auto events = requireEvents(scene, context).events;
    const PlotSettings settings = scene.view.plot(panel.name);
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
    const auto& histograms = events->errors(panel.x.scale, scene.view.bins);
    frameHistograms(panel, outlines, histograms, settings.y, context);
    drawOutlines(panel, outlines, histograms, {});
}

} // namespace invmass
