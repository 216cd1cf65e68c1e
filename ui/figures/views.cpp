#include "ui/figures/views.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/figures/panels.h"
#include "ui/language/language.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"

#include <QTransform>

namespace invmass {
namespace {

constexpr double formulaHeight = 0.44; // of a figure

struct Part {
    const char* name;
    QRectF cell;
};

/// One plot if it has a maker, and else the other views that it is made of.
struct View {
    const char* name;
    const char* label;
    const char* tab = nullptr; ///< the label of the tab that this row begins
    bool beginsSubtab = false; ///< it begins a further subtab of its tab
    std::vector<Part> parts;
    PanelMaker maker = nullptr;
    PanelMaker aside = nullptr; ///< words beside the plot
    QStringList curves;         ///< the keys of what can be hidden
    std::vector<const Control*> controls;
};

/// A row belongs to the tab and the subtab that were last begun.
const std::vector<View>& viewTable() {
    using namespace options;
    static const QStringList masses{"exact", "order0", "order1", "order2", "published"};
    static const QStringList ofDecays =
        masses + QStringList{"angle12", "angle13", "angle23", "energy1", "energy2", "energy3"};
    static const QStringList terms{"order0", "order1", "order2", "remainder", "published"};
    static const std::vector<View> views{
        {.name = "overview",
         .label = QT_TR_NOOP("Four plots"),
         .tab = QT_TR_NOOP("Overview"),
         .parts = {{"mass-eta", {0, 0, 0.5, 0.5}},
                   {"mass-m-over-e", {0.5, 0, 0.5, 0.5}},
                   {"terms-eta", {0, 0.5, 0.5, 0.5}},
                   {"terms-m-over-e", {0.5, 0.5, 0.5, 0.5}}}},
        {.name = "mass-eta",
         .label = QT_TR_NOOP("Mass against η"),
         .maker = massAgainstEta,
         .curves = masses,
         .controls = {&etaSweep, &relativeError, &freeze, &published, &withFormula}},
        {.name = "mass-m-over-e",
         .label = QT_TR_NOOP("Mass against m/E"),
         .maker = massAgainstRatio,
         .curves = masses,
         .controls = {&ratioSweep, &relativeError, &freeze, &published, &withFormula}},
        {.name = "terms-eta",
         .label = QT_TR_NOOP("Terms against η"),
         .maker = termsAgainstEta,
         .curves = terms,
         .controls = {&etaSweep, &fractions, &freeze, &published, &withFormula}},
        {.name = "terms-m-over-e",
         .label = QT_TR_NOOP("Terms against m/E"),
         .maker = termsAgainstRatio,
         .curves = terms,
         .controls = {&ratioSweep, &fractions, &freeze, &published, &withFormula}},

        {.name = "formula-and-terms",
         .label = QT_TR_NOOP("Formula"),
         .beginsSubtab = true,
         .parts = {{"formula", {0, 0, 1, formulaHeight}},
                   {"terms-m-over-e", {0, formulaHeight, 0.6, 1 - formulaHeight}},
                   {"shares", {0.6, formulaHeight, 0.4, 1 - formulaHeight}}}},
        {.name = "formula",
         .label = QT_TR_NOOP("The formula alone"),
         .maker = liveFormula,
         .controls = {&published}},
        {.name = "shares",
         .label = QT_TR_NOOP("Shares of the error"),
         .maker = errorShareBars,
         .controls = {&withFormula}},
        {.name = "orders",
         .label = QT_TR_NOOP("Higher orders"),
         .beginsSubtab = true,
         .maker = errorAgainstOrder,
         .aside = convergenceInWords,
         .curves = {"order0", "order1", "order2"},
         .controls = {&freeze, &withFormula}},

        {.name = "validity",
         .label = QT_TR_NOOP("Validity"),
         .tab = QT_TR_NOOP("Validity"),
         .maker = validityMap,
         .aside = validityInWords,
         .controls = {&order, &tolerance, &etaSweep, &ratioSweep}},
        {.name = errorPtView,
         .label = QT_TR_NOOP("Against momentum"),
         .beginsSubtab = true,
         .maker = errorAgainstPt,
         .curves = {"order0", "order1", "order2"},
         .controls = {&order, &tolerance, &momentumSweep, &freeze}},
        {.name = errorEnergyView,
         .label = QT_TR_NOOP("Against energy"),
         .beginsSubtab = true,
         .maker = errorAgainstEnergy,
         .curves = {"order0", "order1", "order2"},
         .controls = {&order, &tolerance, &momentumSweep, &freeze}},

        {.name = "sources-and-rapidity",
         .label = QT_TR_NOOP("Sources"),
         .tab = QT_TR_NOOP("Sources"),
         .parts = {{"sources", {0, 0, 0.5, 1}},
                   {"rapidity-shift", {0.5, 0, 0.5, 0.5}},
                   {"transverse-mass", {0.5, 0.5, 0.5, 0.5}}}},
        {.name = "sources",
         .label = QT_TR_NOOP("The two sources"),
         .maker = sourcesAgainstEta,
         .curves = {"surd", "rapidity", "order1"},
         .controls = {&etaSweep, &freeze}},
        {.name = "rapidity",
         .label = QT_TR_NOOP("Both series of one particle"),
         .parts = {{"rapidity-shift", {0, 0, 0.5, 1}}, {"transverse-mass", {0.5, 0, 0.5, 1}}}},
        {.name = "rapidity-shift",
         .label = QT_TR_NOOP("Rapidity less pseudorapidity"),
         .maker = rapidityShiftAgainstEta,
         .curves = {"exact", "order1", "order2", "published"},
         .controls = {&etaSweep, &freeze}},
        {.name = "transverse-mass",
         .label = QT_TR_NOOP("Transverse mass"),
         .maker = transverseMassAgainstEta,
         .curves = {"exact", "order1", "order2"},
         .controls = {&etaSweep, &freeze}},

        {.name = "multiplicity",
         .label = QT_TR_NOOP("Multiplicity"),
         .tab = QT_TR_NOOP("Multiplicity"),
         .parts = {{"pair-masses", {0, 0, 0.55, 0.5}},
                   {"pairwise-correction", {0, 0.5, 0.55, 0.5}},
                   {"particle-count", {0.55, 0, 0.45, 1}}}},
        {.name = "pair-masses", .label = QT_TR_NOOP("Pair masses"), .maker = pairMassBars},
        {.name = "pairwise-correction",
         .label = QT_TR_NOOP("Pairwise correction"),
         .maker = pairwiseCorrectionBars},
        {.name = "particle-count",
         .label = QT_TR_NOOP("Correction against N"),
         .maker = correctionAgainstCount,
         .controls = {&etaSweep, &seed}},

        {.name = "boost-and-energies",
         .label = QT_TR_NOOP("Along the beam"),
         .tab = QT_TR_NOOP("Boost and decay"),
         .parts = {{"boost", {0, 0, 0.5, 1}}, {"boost-energies", {0.5, 0, 0.5, 1}}}},
        {.name = "boost",
         .label = QT_TR_NOOP("Mass against a boost"),
         .maker = massAgainstBoost,
         .curves = masses,
         .controls = {&frame, &boost, &relativeError, &freeze, &published, &withFormula}},
        {.name = "boost-energies",
         .label = QT_TR_NOOP("Energies against a boost"),
         .maker = energiesAgainstBoost,
         .curves = {"total", "energy1", "energy2", "energy3", "energy4", "energy5"},
         .controls = {&frame, &boost, &freeze}},
        {.name = "decay",
         .label = QT_TR_NOOP("Decay"),
         .beginsSubtab = true,
         .parts = {{"decay-momentum", {0, 0, 0.56, 0.5}},
                   {"decay-angle", {0, 0.5, 0.56, 0.5}},
                   {"decay-at-rest", {0.56, 0, 0.44, 0.5}},
                   {"decay-in-lab", {0.56, 0.5, 0.44, 0.5}}}},
        {.name = "decay-in-flight",
         .label = QT_TR_NOOP("The parent's momentum and the laboratory"),
         .parts = {{"decay-momentum", {0, 0, 0.56, 1}}, {"decay-in-lab", {0.56, 0, 0.44, 1}}}},
        {.name = "decay-turning",
         .label = QT_TR_NOOP("The decay angle in both frames"),
         .parts = {{"decay-angle", {0, 0, 0.56, 1}},
                   {"decay-at-rest", {0.56, 0, 0.44, 0.5}},
                   {"decay-in-lab", {0.56, 0.5, 0.44, 0.5}}}},
        {.name = "decay-momentum",
         .label = QT_TR_NOOP("Mass against the parent's momentum"),
         .maker = massAgainstParentMomentum,
         .curves = ofDecays,
         .controls = {&decayPlots, &relativeError, &freeze, &withFormula}},
        {.name = "decay-angle",
         .label = QT_TR_NOOP("Mass against the decay angle"),
         .maker = massAgainstDecayAngle,
         .curves = ofDecays,
         .controls = {&decayPlots, &relativeError, &freeze, &withFormula}},
        {.name = "decay-at-rest", .label = QT_TR_NOOP("The decay in its rest frame"), .maker = decayAtRest},
        {.name = "decay-in-lab",
         .label = QT_TR_NOOP("The decay in the laboratory"),
         .maker = decayInLaboratory},
        {.name = "dalitz",
         .label = QT_TR_NOOP("Dalitz plot"),
         .beginsSubtab = true,
         .maker = dalitzPlot,
         .aside = pairMassesInWords,
         .curves = {"exact", "order0"},
         .controls = {&frame}},

        {.name = "geometry",
         .label = QT_TR_NOOP("Directions"),
         .tab = QT_TR_NOOP("Geometry"),
         .parts = {{"side-view", {0, 0, 0.62, 1}}, {"beam-view", {0.62, 0, 0.38, 1}}}},
        {.name = "side-view", .label = QT_TR_NOOP("Side view"), .maker = sideView, .controls = {&frame}},
        {.name = "beam-view", .label = QT_TR_NOOP("Beam view"), .maker = beamView, .controls = {&frame}},
        {.name = "sum",
         .label = QT_TR_NOOP("Adding up"),
         .beginsSubtab = true,
         .parts = {{"momentum-sum", {0, 0, 0.56, 0.5}},
                   {"mass-triangle", {0, 0.5, 0.56, 0.5}},
                   {"opening-angle", {0.56, 0, 0.44, 1}}}},
        {.name = "arrows-and-triangle",
         .label = QT_TR_NOOP("The momenta and the triangle"),
         .parts = {{"side-view", {0, 0, 0.5, 1}}, {"mass-triangle", {0.5, 0, 0.5, 1}}}},
        {.name = "momentum-sum",
         .label = QT_TR_NOOP("Momenta tip to tail"),
         .maker = momentaTipToTail,
         .controls = {&frame}},
        {.name = "mass-triangle",
         .label = QT_TR_NOOP("The mass as a side of a triangle"),
         .maker = massTriangles,
         .controls = {&frame}},
        {.name = "opening-angle",
         .label = QT_TR_NOOP("Mass against the opening angle"),
         .maker = massAgainstOpeningAngle,
         .curves = masses,
         .controls = {&frame, &relativeError, &freeze, &withFormula}},

        {.name = eventsView,
         .label = QT_TR_NOOP("Events"),
         .tab = QT_TR_NOOP("Events"),
         .parts = {{eventMassesPlot, {0, 0, 1, 0.6}}, {eventErrorsPlot, {0, 0.6, 1, 0.4}}}},
        {.name = eventMassesPlot,
         .label = QT_TR_NOOP("Masses"),
         .maker = eventMassHistogram,
         .curves = {"exact", "order0", "order1", "order2", "resonances", "exact-fit", "exact-background"},
         .controls = {&source, &momentum, &resolution, &bins, &corrections, &fixedBins, &ptCut, &etaCut,
                      &fit}},
        {.name = eventErrorsPlot,
         .label = QT_TR_NOOP("Errors"),
         .maker = eventErrorHistogram,
         .curves = {"order0", "order1", "order2"},
         .controls = {&source, &momentum, &resolution, &bins, &ptCut, &etaCut}},
    };
    return views;
}

const View& viewNamed(const QString& name) {
    const auto& views = viewTable();
    const auto found = std::find_if(views.begin(), views.end(),
                                    [&](const View& view) { return name == QLatin1String(view.name); });
    return views.at(found - views.begin());
}

bool beginsTab(const View& view) {
    return view.tab != nullptr;
}

bool isSubtab(const View& view) {
    return beginsTab(view) || view.beginsSubtab;
}

QString lastBeginning(const QString& name, bool (*begins)(const View&)) {
    const View* row = &viewNamed(name);
    while (!begins(*row))
        --row;
    return row->name;
}

QStringList namesWhere(const std::function<bool(const View&)>& holds) {
    QStringList names;
    for (const View& view : viewTable()) {
        if (holds(view))
            names << view.name;
    }
    return names;
}

Panel makePanel(const Part& part, PanelMaker maker, const Scene& scene, FigureContext& context) {
    Panel panel{.name = part.name, .cell = part.cell};
    if (!context.compact)
        panel.annotations = scene.view.plot(panel.name).annotations;
    try {
        maker(panel, scene, context);
    } catch (const InputError& error) {
        QString reason = translated(messageOf(error));
        reason.replace(0, 1, reason.left(1).toUpper());
        return {.name = part.name,
                .title = panel.title.isEmpty() ? tr("Nothing to plot") : panel.title,
                .kind = Panel::Kind::Words,
                .cell = part.cell,
                .paragraphs = {reason}};
    }
    std::erase_if(panel.series,
                  [&](const Series& series) { return scene.lesson.leftOut.contains(series.key); });
    if (scene.lesson.leftOut.contains(noteKey))
        panel.note.clear();
    return panel;
}

/// A plot whose curves the scene all leaves out gives its room to the others.
void dropEmptiedPlots(std::vector<Panel>& panels, const Scene& scene) {
    const auto isEmptied = [&](const Panel& panel) {
        return panel.kind == Panel::Kind::Plot && !panel.map &&
               std::ranges::all_of(panel.series, [](const Series& one) { return one.label.isEmpty(); }) &&
               std::ranges::any_of(viewNamed(panel.name).curves,
                                   [&](const QString& key) { return scene.lesson.leftOut.contains(key); });
    };
    if (std::ranges::all_of(panels, isEmptied) || std::erase_if(panels, isEmptied) == 0)
        return;
    QRectF taken;
    for (const Panel& panel : panels)
        taken |= panel.cell;
    const QTransform stretch =
        QTransform::fromScale(1 / taken.width(), 1 / taken.height()).translate(-taken.left(), -taken.top());
    for (Panel& panel : panels)
        panel.cell = stretch.mapRect(panel.cell);
}

} // namespace

QStringList viewNames() {
    return namesWhere([](const View&) { return true; });
}

std::vector<Tab> allTabs() {
    std::vector<Tab> tabs;
    for (const QString& name : namesWhere(beginsTab))
        tabs.push_back({name, tr(viewNamed(name).tab)});
    return tabs;
}

QString tabOf(const QString& view) {
    return lastBeginning(view, beginsTab);
}

QString subtabOf(const QString& view) {
    return lastBeginning(view, isSubtab);
}

QStringList viewsOfTab(const QString& tab) {
    return namesWhere([&](const View& view) { return tabOf(view.name) == tab; });
}

QStringList subtabsOf(const QString& tab) {
    return namesWhere([&](const View& view) { return isSubtab(view) && tabOf(view.name) == tab; });
}

QStringList curvesOf(const QString& view) {
    QStringList keys;
    for (const QString& plot : panelsOf(view))
        keys += viewNamed(plot).curves;
    keys.removeDuplicates();
    return keys;
}

QStringList allCurveKeys() {
    QStringList keys;
    for (const View& view : viewTable())
        keys += view.curves;
    keys.removeDuplicates();
    return keys;
}

QStringList plotsUsing(const Control& control) {
    return namesWhere([&](const View& view) { return std::ranges::count(view.controls, &control) > 0; });
}

bool bearsOn(const Control& control, const QString& view) {
    return std::ranges::any_of(panelsOf(view), [&](const QString& plot) {
        return std::ranges::count(viewNamed(plot).controls, &control) > 0;
    });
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
    const double width = entry.aside != nullptr ? 0.72 : 1;
    if (entry.maker != nullptr)
        figure.panels.push_back(makePanel({entry.name, {0, 0, width, 1}}, entry.maker, scene, context));
    if (entry.aside != nullptr)
        figure.panels.push_back(makePanel({"", {width, 0, 1 - width, 1}}, entry.aside, scene, context));
    for (const Part& part : entry.parts)
        figure.panels.push_back(makePanel(part, viewNamed(part.name).maker, scene, context));
    if (!entry.parts.empty())
        dropEmptiedPlots(figure.panels, scene);
    if (scene.view.withFormula && bearsOn(options::withFormula, view) &&
        !panelsOf(view).contains("formula")) {
        for (Panel& panel : figure.panels)
            panel.cell = QTransform(1, 0, 0, 1 - formulaHeight, 0, formulaHeight).mapRect(panel.cell);
        // Last, since what is done to a view's first plot is not meant for it.
        figure.panels.push_back(
            makePanel({"formula", {0, 0, 1, formulaHeight}}, liveFormula, scene, context));
    }
    if (scene.physics.frame && !context.compact && tabOf(view) != eventsView) {
        QString& note = figure.panels.front().note;
        note = note.isEmpty() ? frameNote(scene.physics) : frameNote(scene.physics) + "; " + note;
    }
    return figure;
}

} // namespace invmass
