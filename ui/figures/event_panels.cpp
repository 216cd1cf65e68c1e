#include "core/errors.h"
#include "core/events/study/cut_flow.h"
#include "core/events/study/fit_report.h"
#include "core/events/study/resonances.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/event_bins.h"
#include "ui/figures/event_pulls.h"
#include "ui/figures/event_quantity.h"
#include "ui/figures/event_statement.h"
#include "ui/figures/fit_marks.h"
#include "ui/figures/histogram_marks.h"
#include "ui/figures/panels.h"
#include "ui/figures/shown_events.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"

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
    bool fitIsLate = false;

    [[nodiscard]] bool isDrawn() const { return offered && !hidden; }
};

Series outlineSeries(const Outline& outline, const Histogram& histogram, const Scale& y) {
    Series series{outline.key, outline.name, outline.look, outline.filled ? Shape::Histogram : Shape::Line};
    series.hidden = outline.hidden;
    if (!outline.result.isEmpty())
        series.label += ": " + outline.result;
    series.look.width *= 0.75;
    return withSteps(series, histogram, y);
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
                     const std::vector<Histogram>& histograms, const Scene& scene, FigureContext& context) {
    const Scale& binned = panel.bins.scale;
    const double binWidth = (binned.high - binned.low) / panel.bins.count;
    double highest = 0;
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        const double count = std::ranges::max(histograms[i].counts());
        if (outlines[i].isDrawn())
            highest = std::max(highest, outlines[i].hasErrors ? count + std::sqrt(count) : count);
        // A curve rises above the bins where its peak is about as narrow as they are.
        if (const auto& fit = outlines[i].fit;
            fit && fit->peak && outlines[i].isDrawn() && !binned.log && binned.contains(fit->peak->mass))
            highest = std::max(highest, std::min(2 * count, binWidth * fit->densityAt(fit->peak->mass)));
    }
    // The names of the known masses stand above the highest bin.
    const double margin = panel.name == eventMassesPlot && !isJournalFit(scene, context.paper) ? 0.2 : 0.12;
    panel.y = countAxis(panel, tr("events per bin"), highest, margin, scene, context);
    // A fit chooses its own bins, so their width is stated.
    if (outlines.front().hasErrors && !binned.log)
        panel.y.label =
            (context.paper ? tr("Events / %1 GeV") : tr("events per %1 GeV")).arg(printed(binWidth, 3));
    else if (outlines.front().hasErrors && context.paper)
        panel.y.label = tr("Events / bin");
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
            // A second set of error bars would only hide the first.
            if (fitted.empty())
                addErrorBars(panel, series, histograms[i], *window);
            fitted.emplace_back(series, i).first.ghost = outlines[i].fitIsLate;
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

/// The first mass that is drawn is the data, with points, and with its fit's results in the statement. Any
/// other is a fine outline to compare with.
void drawAsJournal(Panel& panel, const std::vector<Outline>& outlines,
                   const std::vector<Histogram>& histograms, const QString& dataLabel, bool statesResults) {
    const auto data = std::ranges::find_if(outlines, &Outline::isDrawn);
    if (data != outlines.end()) {
        const Histogram& histogram = histograms[data - outlines.begin()];
        const Series points{data->key, data == outlines.begin() ? dataLabel : data->name, data->look};
        addDataPoints(panel, points, histogram);
        if (const auto& fit = data->fit) {
            addFitCurves(panel, points, histogram, *fit);
            if (statesResults)
                panel.statement << resultLines(*fit, qualityOf(binPulls(histogram, *fit)));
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
                                    ' ' + qString(species->label).section(' ', 0, 0),
                                    Qt::AlignLeft | Qt::AlignTop});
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

Outline massOutline(int kind, const ShownEvents& shown, const Scene& scene, bool isPaper) {
    Outline outline{massKey(kind), "m_" + massKey(kind), kind == 0 ? tr("exact") : orderName(kind - 1),
                    kind == 0 ? looks::exact : looks::order.at(kind - 1)};
    outline.filled = kind < 2;
    outline.hasErrors = scene.events.fit.has_value();
    outline.offered = offeredMassKinds(scene, isPaper)[kind];
    outline.hidden = scene.view.plot(eventMassesPlot).hidden.contains(outline.key);
    const std::optional<PeakFit>& fit = shown.fits.at(kind);
    if (!fit || !drawnMassKinds(scene)[kind])
        return outline;
    outline.fit = fit;
    outline.fitIsLate = shown.fitsAreLate;
    outline.result = fitResults(*fit).mid(0, kind == 0 ? 3 : 2).join(", ");
    if (fit->isPoor())
        outline.result = tr("%1 (poor fit)").arg(outline.result);
    if (shown.fitsAreLate)
        outline.result = withoutDigits(outline.result);
    return outline;
}

QString fitNote(const ShownEvents& shown) {
    QString note;
    if (const auto& exact = shown.fits.front(); exact && exact->askedWindow)
        note += '\n' + translated(narrowedFitMessage(*exact));
    for (const Message& warning : fitWarnings(shown.fits))
        note += '\n' + tr("Warning: %1").arg(translated(warning));
    return shown.fitsAreLate ? withoutDigits(note) : note;
}

} // namespace

void eventMassHistogram(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Mass of each event");
    const PlotSettings settings = scene.view.plot(panel.name);
    // The bins suit the fit of the exact masses, even if that is not drawn.
    const ShownEvents shown = requireEvents(scene, context, drawnMassKinds(scene).set(0));
    const auto& events = shown.events;
    const EventStudy& study = events->study();
    panel.title = translated(study.table().sourceMessage());
    panel.titleIsUsers = !study.table().simulated;
    panel.x = eventMassAxis(shown, scene, context);
    panel.bins = massBins(shown, panel.x.scale, scene, context);

    std::vector<Outline> outlines;
    outlines.reserve(massKinds);
    for (int kind = 0; kind < massKinds; ++kind)
        outlines.push_back(massOutline(kind, shown, scene, context.paper));
    const auto& histograms = events->masses(panel.bins.scale, panel.bins.count);
    frameHistograms(panel, outlines, histograms, scene, context);
    if (context.paper && scene.figure.shows(FigurePart::Selection))
        panel.statement = selectionLines(*events);
    const bool isJournal = isJournalFit(scene, context.paper);
    if (isJournal)
        drawAsJournal(panel, outlines, histograms,
                      study.table().simulated ? tr("simulated data") : tr("data"),
                      scene.figure.shows(FigurePart::Results));
    else
        drawOutlines(panel, outlines, histograms,
                     scene.events.fit ? std::optional(scene.events.fit->window) : std::nullopt);
    for (Series& series : panel.series)
        series.hidden = series.hidden || settings.hidden.contains(series.key);
    panel.note = massNote(*events, histograms.front()) + fitNote(shown);
    // In a journal, a line beside the fit would pass for a part of it.
    if (!isJournal)
        markResonances(panel, study, scene);
    if (!context.marksSystem)
        return;
    panel.marker = expand(scene.physics.system()).mExact;
    panel.add({{}, tr("the event picked"), looks::marker});
}

void eventErrorHistogram(Panel& panel, const Scene& scene, FigureContext& context) {
    if (!scene.events.histogram.isEmpty()) {
        eventQuantityHistogram(panel, scene, context);
        return;
    }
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
    panel.bins = {panel.x.scale, scene.view.bins};
    const auto& histograms = events->errors(panel.bins.scale, panel.bins.count);
    frameHistograms(panel, outlines, histograms, scene, context);
    drawOutlines(panel, outlines, histograms, {});
}

} // namespace invmass
