#include "app/commands.h"
#include "app/compare_option.h"
#include "app/output.h"
#include "app/picture_options.h"
#include "core/errors.h"
#include "core/events/study/event_report.h"
#include "core/kinematics/spec_parser.h"
#include "core/text/number_parser.h"
#include "ui/export/sweep_export.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/graph.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"

namespace invmass {
namespace {

/// A bare number is in GeV, radians or a fraction, as in the other options; a slider's field would take it
/// for degrees or per cent.
double sweepEnd(const CommandLine& line, const QString& option, const Parameter& slider, double fallback) {
    if (!line.has(option))
        return fallback;
    const QString text = line.text(option).trimmed();
    try {
        if (slider.quantity == Quantity::Angle) {
            line.warnLater(bareAngleWarning("--" + option.toStdString() + ' ', text.toStdString()));
            return parseNumber(text.toStdString(), Dimension::Radians);
        }
        return slider.quantity == Quantity::Fraction && !text.endsWith('%') ? parseNumber(text.toStdString())
                                                                            : slider.parse(text);
    } catch (const InputError& error) {
        throw InputError("--" + option.toStdString() + ": " + error.message());
    }
}

Range sweepEnds(const CommandLine& line, const QString& slider, const Parameter& parameter, Range usual) {
    if (slider.startsWith("eta") && parameter.quantity == Quantity::Angle &&
        (line.has("from") || line.has("to")))
        line.warnLater(
            phrase("this particle was given by theta, so %1 moves theta, and --from and --to are angles")
                .arg(slider.toStdString()));
    return {sweepEnd(line, "from", parameter, usual.low), sweepEnd(line, "to", parameter, usual.high)};
}

bool showsGraph(const Scene& scene) {
    return panelsOf(scene.view.name).contains(graphView);
}

void takeGraphOptions(const CommandLine& line, Scene& scene) {
    GraphSettings graph = scene.view.graph;
    if (line.has("along") || line.has("y") || line.has("x")) {
        if (!showsGraph(scene))
            throw InputError(phrase("--along, --y and --x are for the view graph; add --view graph"));
        // A saved graph's other axis would not go with a new slider.
        graph = {line.text("along", graph.along), line.has("y") ? line.texts("y") : graph.y,
                 line.text("x", line.has("along") ? QString() : graph.x)};
    }
    if (!showsGraph(scene))
        return;
    if (graph.y.size() > mostGraphCurves)
        throw InputError(phrase("--y is given %1 times, which is more than the limit of %2")
                             .arg(graph.y.size(), mostGraphCurves));
    scene.view.setGraph(graph);
    const Parameter slider = parameterOf(scene, graph.along);
    graphWords(scene); // refuses a bad expression
    // An animation has --from and --to for itself.
    if ((!line.has("from") && !line.has("to")) || line.has("animate") ||
        line.text("output").endsWith(".gif", Qt::CaseInsensitive))
        return;
    const Range range = sweepEnds(line, graph.along, slider, slider.play);
    try {
        setGraphRange(scene, range);
    } catch (const InputError& error) {
        throw InputError(phrase("--from %1 --to %2: %3")
                             .arg(exactText(range.low), exactText(range.high), error.message()));
    }
}

/// None for a still picture. A GIF needs no --animate if the scene keeps a sweep.
std::optional<FrameSweep> chosenAnimation(const CommandLine& line, const Scene& scene,
                                          const FigureContext& context) {
    const bool isGif = line.text("output").endsWith(".gif", Qt::CaseInsensitive);
    const QString slider =
        line.text("animate", isGif ? scene.figure.sweep.value_or(FrameSweep()).slider : QString());
    if (slider.isEmpty()) {
        if (isGif || line.has("frames") || ((line.has("from") || line.has("to")) && !showsGraph(scene)))
            throw InputError(phrase("a .gif, --from, --to and --frames need --animate with one of %1")
                                 .arg(sliderNames(scene).join(", ").toStdString()));
        return std::nullopt;
    }
    if (sweepFormatOf(line.text("output")) == SweepFormat::Gif && line.has("transparent"))
        throw InputError(
            phrase("--transparent would leave a GIF's lines ragged; use .png for transparent frames"));
    FrameSweep sweep = sweepOf(scene, slider, context);
    sweep.range = sweepEnds(line, slider, parameterOf(scene, slider), sweep.range);
    sweep.frames = static_cast<int>(line.wholeNumber(
        "frames", sweep.frames, static_cast<int>(frameCounts.low), static_cast<int>(frameCounts.high)));
    return sweep;
}

FigureContext contextOf(const Scene& scene) {
    FigureContext context = contextWithEvents(scene);
    if (!context.events)
        return context;
    for (const Message& warning : warningMessages(context.events->study()))
        warn(translated(warning));
    return context;
}

void takeErrorOptions(const CommandLine& line, Scene& scene) {
    const bool isAlongMomentum = bearsOn(options::momentumSweep, scene.view.name);
    if (line.has("compare") && !bearsOn(options::freeze, scene.view.name))
        throw InputError(phrase("--compare needs a view with curves, such as error-pt; %1 has none")
                             .arg(scene.view.name.toStdString()));
    if (line.has("vary") && !isAlongMomentum)
        throw InputError(phrase("--vary is for the views error-pt and error-energy"));
    if (line.has("vary"))
        scene.physics.alongMomentum =
            line.text("vary").toLower() == "all"
                ? allParticles
                : static_cast<int>(line.wholeNumber("vary", 1, 1, scene.physics.count())) - 1;
    if (isAlongMomentum && !line.has("scene"))
        scene.view.tolerance = fineTolerance;
    if (line.has("tolerance")) {
        const Parameter tolerance = parameterOf(scene, ControlRef{&options::tolerance});
        tolerance.set(scene, sweepEnd(line, "tolerance", tolerance, 0), Entry::Typed);
    }
}

void takeStepOptions(const CommandLine& line, Scene& scene) {
    scene.view.route = line.choice("route", routeNames(), scene.view.route);
    if (line.has("step")) {
        const int count = stepCount(scene);
        scene.view.step = static_cast<int>(line.wholeNumber("step", 0, 1, count > 0 ? count : 1000));
    }
}

void ignoreUnusedOptions(const CommandLine& line, const ExportJob& job) {
    // A scene that is saved keeps them for its other views and exports.
    if (line.has("save-scene"))
        return;
    ignoreUnusedLooks(line, job);
    for (const auto& [option, control] : {std::pair{"published", &options::published},
                                          {"decay-plots", &options::decayPlots},
                                          {"tolerance", &options::tolerance},
                                          {"route", &options::route},
                                          {"step", &options::step},
                                          {"time", &options::time},
                                          {"camera", &options::camera}}) {
        if (!bearsOn(*control, job.view))
            line.ignore({option}, notInView(job.view));
    }
}

QString viewList() {
    QStringList parts;
    for (const QString& view : viewNames())
        parts += viewNamed(view).parts;
    QString list;
    for (const QString& view : viewNames()) {
        if (const QStringList plots = panelsOf(view); plots.size() > 1)
            list += "\n  " + view + ": " + plots.join(", ");
        else if (!parts.contains(view))
            list += "\n  " + view;
    }
    return list;
}

} // namespace

void runPlot(const QStringList& arguments) {
    CommandLine line("invmass plot [SCENE OPTIONS] [--view NAME] [OPTIONS] -o FILE",
                     phrase("Draws a view as .png, .pdf or .svg, or writes its numbers as .csv. The views "
                            "formula, working and derivation also go to .tex. The views, "
                            "each with its plots:%1")
                         .arg(viewList().toStdString()),
                     "invmass plot --lesson slopes --view terms-m-over-e --size 86x65mm -o slopes.pdf");
    line.addSceneOptions();
    line.add(
        {"view"},
        phrase("what to draw, or up to four views with commas (default: the scene's own, or else overview)"),
        "NAME");
    line.add({"along"}, phrase("in the view graph: the slider that runs, such as E1"), "SLIDER");
    line.addRepeatable({"y"}, phrase("what the graph plots, such as m_exact or E1/E2; up to six times"),
                       "EXPRESSION");
    line.add({"x"}, phrase("its horizontal axis, in the place of the slider's value"), "EXPRESSION");
    line.add({"published"}, phrase("add the (m/E)^4 term as published"));
    line.add({"decay-plots"}, phrase("what a decay's plots show: mass (default), opening-angle or energies"),
             "WHAT");
    line.add({"route"}, phrase("in the view derivation: short (default) or paper"), "ROUTE");
    line.add({"step"}, phrase("show a derivation or a working up to this step (default: all of it)"), "N");
    addCompareOption(line);
    line.add({"tolerance"}, phrase("the error that is good enough, such as 0.1% or 0.001"), "ERROR");
    line.add({"vary"}, phrase("in error-pt and error-energy: a particle's number, or all (default)"), "K");
    addPictureOptions(line);
    line.add({"animate"}, phrase("sweep a slider, such as eta1, into a .gif, a .pdf or numbered .png frames"),
             "SLIDER");
    line.add({"from"},
             phrase("where the sweep or the graph starts (default: where the slider's Play button starts)"),
             "A");
    line.add({"to"}, phrase("where it ends"), "B");
    line.add({"frames"}, phrase("2 to 1000 (default 50)"), "N");
    line.add({"o", "output"}, phrase("the file to write"), "FILE");
    if (!line.parse(arguments))
        return;
    if (!line.has("output"))
        throw InputError(
            phrase("-o FILE is missing; give a file that ends in .png, .pdf, .svg, .csv or .tex"));
    const QString output = line.text("output");
    Scene scene = line.origin().scene;
    const QString shownView = scene.view.name;
    scene.view.name = scene.figure.exportedFor(shownView);
    if (line.has("view")) {
        try {
            scene.view.name = checkedView(line.text("view"));
        } catch (const InputError& error) {
            throw InputError("--view " + error.message());
        }
        scene.figure.chooseFor(scene.view.name, scene.view.name);
    }
    if (const QStringList plots = panelsOf(scene.view.name);
        plots.size() > 1 && (line.has("x-range") || line.has("y-range")))
        throw InputError(phrase("--x-range and --y-range are for one plot; give --view one of %1")
                             .arg(plots.join(", ").toStdString()));
    if (needsProducts(scene.view.name) && !line.has("animate"))
        scene.physics.setup()->refuseBelowThreshold(commandDigits);
    scene.view.published = scene.view.published || line.has("published");
    scene.view.decayPlots = line.choice("decay-plots", decayPlotNames(), scene.view.decayPlots);
    takeStepOptions(line, scene);
    takeCompareOption(line, scene);
    takeErrorOptions(line, scene);
    takeGraphOptions(line, scene);
    const FigureContext context = contextOf(scene);
    const auto sweep = chosenAnimation(line, scene, context);
    line.checkOutputs(sweep ? sweepFiles(output, sweep->frames) : QStringList{output}, scene.events.paths());
    ExportJob job = pictureJob(line, scene, context);
    ignoreUnusedOptions(line, job);
    if (sweep) {
        exportHeadless(job, *sweep, output);
        job.scene.figure.sweep = sweep;
    } else {
        exportHeadless(job, output);
    }
    if (!line.has("view"))
        job.scene.view.name = shownView;
    line.saveSceneIfAsked(job.scene);
}

} // namespace invmass
