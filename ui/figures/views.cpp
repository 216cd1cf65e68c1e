#include "ui/figures/views.h"

#include "core/errors.h"
#include "core/events/event_report.h"
#include "core/kinematics/species.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/panels.h"
#include "ui/figures/shown_events.h"

namespace invmass {
namespace {

struct Part {
    const char* name;
    QRectF cell;
};

/// One panel if it has a maker, and else the other views that it is made of.
struct View {
    const char* name;
    const char* tab;
    const char* label;
    PanelMaker maker;
    std::vector<Part> parts;
};

const std::vector<View>& viewTable() {
    static const std::vector<View> views{
        {"overview",
         "overview",
         "Overview",
         nullptr,
         {{"mass-eta", {0, 0, 0.5, 0.5}},
          {"mass-m-over-e", {0.5, 0, 0.5, 0.5}},
          {"terms-eta", {0, 0.5, 0.5, 0.5}},
          {"terms-m-over-e", {0.5, 0.5, 0.5, 0.5}}}},
        {"mass-eta", "overview", "Mass against η", massAgainstEta},
        {"mass-m-over-e", "overview", "Mass against m/E", massAgainstRatio},
        {"terms-eta", "overview", "Terms against η", termsAgainstEta},
        {"terms-m-over-e", "overview", "Terms against m/E", termsAgainstRatio},
        {"validity", "validity", "Validity", validityMap},
        {"sources-and-rapidity",
         "sources-and-rapidity",
         "Sources",
         nullptr,
         {{"sources", {0, 0, 0.5, 1}},
          {"rapidity-shift", {0.5, 0, 0.5, 0.5}},
          {"transverse-mass", {0.5, 0.5, 0.5, 0.5}}}},
        {"sources", "sources-and-rapidity", "The two sources", sourcesAgainstEta},
        {"rapidity",
         "sources-and-rapidity",
         "Both series of one particle",
         nullptr,
         {{"rapidity-shift", {0, 0, 0.5, 1}}, {"transverse-mass", {0.5, 0, 0.5, 1}}}},
        {"rapidity-shift", "sources-and-rapidity", "Rapidity less pseudorapidity", rapidityShiftAgainstEta},
        {"transverse-mass", "sources-and-rapidity", "Transverse mass", transverseMassAgainstEta},
        {"multiplicity",
         "multiplicity",
         "Multiplicity",
         nullptr,
         {{"pair-masses", {0, 0, 0.55, 0.5}},
          {"pairwise-correction", {0, 0.5, 0.55, 0.5}},
          {"particle-count", {0.55, 0, 0.45, 1}}}},
        {"pair-masses", "multiplicity", "Pair masses", pairMassBars},
        {"pairwise-correction", "multiplicity", "Pairwise correction", pairwiseCorrectionBars},
        {"particle-count", "multiplicity", "Correction against N", correctionAgainstCount},
        {"boost", "boost", "Boost", massAgainstBoost},
        {"geometry",
         "geometry",
         "Geometry",
         nullptr,
         {{"side-view", {0, 0, 0.62, 1}}, {"beam-view", {0.62, 0, 0.38, 1}}}},
        {"side-view", "geometry", "Side view", sideView},
        {"beam-view", "geometry", "Beam view", beamView},
        {"events",
         "events",
         "Events",
         nullptr,
         {{"event-masses", {0, 0, 1, 0.6}}, {"event-errors", {0, 0.6, 1, 0.4}}}},
        {"event-masses", "events", "Masses", eventMassHistogram},
        {"event-errors", "events", "Errors", eventErrorHistogram},
    };
    return views;
}

const View& viewNamed(const QString& name) {
    const auto& views = viewTable();
    const auto found = std::find_if(views.begin(), views.end(),
                                    [&](const View& view) { return name == QLatin1String(view.name); });
    return views.at(found - views.begin());
}

Panel makePanel(const Part& part, PanelMaker maker, const Scene& scene, FigureContext& context) {
    Panel panel{.name = part.name, .cell = part.cell};
    try {
        maker(panel, scene, context);
    } catch (const InputError& error) {
        QString reason = error.what();
        reason.replace(0, 1, reason.left(1).toUpper());
        return {.name = part.name,
                .title = panel.title.isEmpty() ? tr("Nothing to plot") : panel.title,
                .kind = Panel::Kind::Words,
                .cell = part.cell,
                .paragraphs = {reason}};
    }
    return panel;
}

QString particleCaption(const ParticleSpec& spec, int index) {
    const Species* species = speciesWithMass(spec.mass);
    const QString speed = QStringList{"E", "pT", "p"}.at(static_cast<int>(spec.given));
    QString values = QString("m = %1 GeV,|%2 = %3 GeV,|η = %4,|φ = %5°")
                         .arg(printed(spec.mass, 5), speed, printed(spec.value, 5), printed(spec.eta, 4),
                              printed(degreesFromRadians(wrappedAngle(spec.phi)), 4));
    values.replace(' ', QChar::Nbsp).replace('|', ' ');
    return QString::number(index + 1) + ':' + QChar::Nbsp +
           (species != nullptr ? qString(species->label) + ", " : QString()) + values + '.';
}

} // namespace

std::vector<Tab> allTabs() {
    std::vector<Tab> tabs;
    for (const View& view : viewTable()) {
        if (qstrcmp(view.name, view.tab) == 0)
            tabs.push_back({view.name, tr(view.label)});
    }
    return tabs;
}

QString tabOf(const QString& view) {
    return viewNamed(view).tab;
}

QStringList viewsOfTab(const QString& tab) {
    QStringList names;
    for (const View& view : viewTable()) {
        if (tab == view.tab)
            names << view.name;
    }
    return names;
}

QStringList panelsOf(const QString& view) {
    QStringList names;
    for (const Part& part : viewNamed(view).parts)
        names << part.name;
    return names.isEmpty() ? QStringList{view} : names;
}

QString viewLabel(const QString& view) {
    return tr(viewNamed(view).label);
}

Figure buildFigure(const QString& view, const Scene& scene, FigureContext& context) {
    const View& entry = viewNamed(view);
    Figure figure;
    if (entry.maker == validityMap) {
        figure.panels.push_back(makePanel({entry.name, {0, 0, 0.72, 1}}, validityMap, scene, context));
        figure.panels.push_back(makePanel({"", {0.72, 0, 0.28, 1}}, validityInWords, scene, context));
    } else if (entry.maker != nullptr) {
        figure.panels.push_back(makePanel({entry.name, {0, 0, 1, 1}}, entry.maker, scene, context));
    }
    for (const Part& part : entry.parts)
        figure.panels.push_back(makePanel(part, viewNamed(part.name).maker, scene, context));
    return figure;
}

QString captionOf(const QString& view, const Scene& scene, const FigureContext& context) {
    QStringList sentences;
    if (tabOf(view) != "events") {
        for (int index = 0; index < std::ssize(scene.particles); ++index)
            sentences << particleCaption(scene.particles[index], index);
    } else if (const auto events = shownEvents(scene, context)) {
        for (const ReportLine& line : eventSummary(events->study())) {
            if (line.topic.starts_with("Particle") || line.topic == "Events" || line.topic == "Median shift")
                sentences << qString(line.topic + ": " + line.text + '.');
        }
    }
    return sentences.join("  ");
}

} // namespace invmass
