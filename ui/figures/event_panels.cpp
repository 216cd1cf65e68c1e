#include "core/errors.h"
#include "core/events/event_report.h"
#include "core/kinematics/species.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/panels.h"
#include "ui/figures/shown_events.h"

namespace invmass {
namespace {

struct Outline {
    QString key;
    QString column;
    QString label;
    Look look;
    bool filled = true;
};

std::shared_ptr<EventHistograms> requireEvents(const Scene& scene, const FigureContext& context) {
    auto events = shownEvents(scene, context);
    if (!events)
        throw InputError(tr("The event file has not been read.").toStdString());
    if (events->study().size() == 0)
        throw InputError(tr("No event has opposite charges.").toStdString());
    return events;
}

QPolygonF steps(const std::vector<double>& edges, const std::vector<double>& counts, const Scale& y) {
    QPolygonF points;
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        const double height = y.log && counts[bin] == 0 ? y.low / 2 : counts[bin];
        points << QPointF(edges[bin], height) << QPointF(edges[bin + 1], height);
    }
    return points;
}

void drawHistograms(Panel& panel, const std::vector<Outline>& outlines,
                    const std::vector<Histogram>& histograms, const Scene& scene, FigureContext& context) {
    const PlotSettings settings = scene.plot(panel.name);
    const AxisPlan plan{
        .label = tr("events per bin"), .linearDomain = {0, 1e9}, .logDomain = {0.1, 1e9}, .margin = 0.12};
    Extent extent{plan.isLog(settings.y) ? 1.0 : 0.0, 1};
    const std::vector<double> edges = histograms.front().edges();
    Table table{{"bin_low", "bin_high"}};
    for (std::size_t bin = 0; bin + 1 < edges.size(); ++bin)
        table.rows.push_back({edges[bin], edges[bin + 1]});
    QStringList labels;
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        if (settings.hidden.contains(outlines[i].key))
            continue;
        table.columns << outlines[i].column;
        labels << outlines[i].label;
        for (std::size_t bin = 0; bin < table.rows.size(); ++bin) {
            table.rows[bin].emplace_back(histograms[i].counts()[bin]);
            extent.include(std::max(1.0, histograms[i].counts()[bin]));
        }
    }
    panel.y = resolvedAxis(panel.name, plan, settings.y, extent, context.axes);
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        const Outline& outline = outlines[i];
        Series series{outline.key,
                      outline.label,
                      outline.look,
                      Shape::Line,
                      steps(edges, histograms[i].counts(), panel.y.scale),
                      settings.hidden.contains(outline.key)};
        series.look.width *= 0.75;
        if (outline.filled) {
            // The outline is closed out of sight, below the axis.
            const double below = panel.y.scale.fromUnit(-0.1);
            series.shape = Shape::Histogram;
            series.points.prepend({edges.front(), below});
            series.points.append({edges.back(), below});
        }
        panel.add(series);
    }
    panel.handle = Handle::Bin;
    panel.table = [table] { return table; };
    panel.probe = [table, labels, bins = histograms.front()](QPointF place) {
        const auto bin = bins.binOf(place.x());
        if (!bin)
            return QStringList();
        const auto cell = [&](qsizetype column) {
            return printed(std::get<double>(table.rows[*bin][column]), column < 2 ? 5 : 9);
        };
        QStringList lines{tr("%1 to %2 GeV").arg(cell(0), cell(1))};
        for (qsizetype i = 0; i < labels.size(); ++i)
            lines << labels[i] + ":  " + cell(2 + i);
        return lines;
    };
}

void markResonances(Panel& panel, const EventTable& table) {
    std::vector<const char*> names{"phi", "Jpsi", "Upsilon", "Z", "Higgs"};
    // The others do not decay to electrons or muons.
    const MassHypothesis first = table.particles.front().hypothesis;
    if (first.mass != speciesNamed("muon").mass && first.mass != speciesNamed("electron").mass)
        names.insert(names.end(), {"pi0", "K0S", "Lambda", "D0"});
    for (const char* name : names) {
        const Species& species = speciesNamed(name);
        if (!panel.x.scale.contains(species.mass))
            continue;
        panel.add({{},
                   {},
                   looks::guide,
                   Shape::Line,
                   QPolygonF({QPointF(species.mass, panel.y.scale.low),
                              QPointF(species.mass, panel.y.scale.high)})});
        panel.labels.push_back({{species.mass, panel.y.scale.high},
                                qString(species.label).section(' ', 0, 0),
                                Qt::AlignHCenter | Qt::AlignTop,
                                Ink::Text,
                                Label::Backing::Paper});
    }
}

} // namespace

void eventMassHistogram(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Mass of each event");
    const auto events = requireEvents(scene, context);
    const EventStudy& study = events->study();
    panel.title = qString(study.table().source);
    panel.titleIsUsers = !study.table().simulated;
    panel.note = tr("%1 events, %2").arg(qString(countText(study.size())), qString(speciesSummary(study)));
    if (!study.table().simulated)
        panel.note += " (" + qString(speciesReasons(study)) + ')';
    if (study.neutralOnly())
        panel.note += tr(", opposite charges");
    if (const auto& agreement = study.agreement())
        panel.note +=
            tr("; exact and file's mass differ by at most %1 GeV").arg(printed(agreement->largest, 2));

    const AxisSettings settings = scene.plot(panel.name).x;
    const AxisPlan plan{
        .label = tr("mass M (GeV)"), .linearDomain = {0, 1e14}, .logDomain = {1e-12, 1e14}, .isEnergy = true};
    Extent extent{events->massRange().low, events->massRange().high};
    if (plan.isLog(settings))
        extent.low = std::max(extent.low, 1e-4 * extent.high);
    panel.x = resolvedAxis(panel.name, plan, settings, extent, context.axes);
    std::vector<Outline> outlines{{"exact", "m_exact", tr("exact"), looks::exact}};
    for (int k = 0; k < orderCount; ++k)
        outlines.push_back(
            {orderKey(k), QString("m_order%1").arg(k), orderName(k), looks::order.at(k), k == 0});
    drawHistograms(panel, outlines, events->masses(panel.x.scale, scene.bins), scene, context);
    markResonances(panel, study.table());
    if (!context.marksSystem)
        return;
    panel.marker = expand(scene.system()).mExact;
    panel.add({{}, tr("the event picked"), looks::marker});
}

void eventErrorHistogram(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("How far each approximation falls short");
    const auto events = requireEvents(scene, context);
    if (events->errorRange().high == 0)
        throw InputError(tr("These particles are massless, so every formula is exact.").toStdString());
    if (events->study().table().simulated)
        panel.note = tr("simulated");
    const AxisPlan plan{.label = tr("exact − approximate mass (GeV)"),
                        .log = true,
                        .linearDomain = {0, 1e14},
                        .margin = 0.03,
                        .isEnergy = true};
    panel.x = resolvedAxis(panel.name, plan, scene.plot(panel.name).x,
                           {events->errorRange().low, events->errorRange().high}, context.axes);
    std::vector<Outline> outlines;
    for (int k = 0; k < orderCount; ++k) {
        const QString label =
            tr("%1: median %2").arg(orderName(k), qString(energyText(events->study().medianShortfall(k))));
        outlines.push_back({orderKey(k), QString("shortfall_order%1").arg(k), label, looks::order.at(k)});
    }
    drawHistograms(panel, outlines, events->errors(panel.x.scale, scene.bins), scene, context);
}

} // namespace invmass
