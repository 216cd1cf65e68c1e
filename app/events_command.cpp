#include "app/commands.h"
#include "app/events_input.h"
#include "app/events_json.h"
#include "app/events_text.h"
#include "app/output.h"
#include "app/picture_options.h"
#include "core/events/study/cut_effects.h"
#include "core/events/study/cut_flow.h"
#include "core/events/study/cut_warnings.h"
#include "core/events/study/event_csv.h"
#include "core/events/study/fit_report.h"
#include "core/limits.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/figures/event_bins.h"
#include "ui/figures/event_quantity.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace invmass {
namespace {

std::vector<Cut> cutsGiven(const CommandLine& line) {
    std::vector<Cut> cuts;
    for (const QString& expression : line.texts("cut")) {
        for (const Cut& cut : parseCutsWithColumns(expression.toStdString()))
            cuts.push_back(cut);
    }
    return cuts;
}

std::vector<Message> cutWarningsGiven(const CommandLine& line) {
    std::vector<Message> warnings;
    for (const QString& expression : line.texts("cut"))
        std::ranges::copy(cutWarnings(expression.toStdString()), std::back_inserter(warnings));
    return warnings;
}

Background backgroundGiven(const CommandLine& line) {
    return static_cast<Background>(
        line.choice("background", {qString(backgroundNames[0]), qString(backgroundNames[1])}, 0));
}

/// Those that bear on nothing but the histograms, besides the options for their look.
QStringList histogramOptions() {
    return {"log", "pulls", "no-pulls", "size", "dpi", "show", "hide", "x-range", "y-range"};
}

std::optional<FitRequest> fitGiven(const CommandLine& line) {
    if (line.has("background") && !line.has("fit"))
        throw InputError(phrase("--background goes with --fit"));
    if (line.has("pulls") && !line.has("fit"))
        throw InputError(phrase("--pulls goes with --fit"));
    if (line.has("pulls") && (line.has("histogram") || line.has("no-pulls")))
        throw InputError(phrase("the lower plot cannot show both --pulls and --%1")
                             .arg(line.has("histogram") ? "histogram" : "no-pulls"));
    if (!line.has("fit"))
        return std::nullopt;
    const int shape = line.choice("fit", {qString(peakShapeNames[0]), qString(peakShapeNames[1])}, 0);
    if (!line.has("from"))
        throw InputError(phrase("--fit needs --from and --to, the window of masses to fit"));
    return FitRequest{static_cast<PeakShape>(shape),
                      {line.number("from", 0, Dimension::Energy), line.number("to", 0, Dimension::Energy)},
                      backgroundGiven(line)};
}

void refuseFitWithoutPeak(const FitRequest& request, const MassFits& fits) {
    const auto hasPeak = [](const std::optional<PeakFit>& fit) { return fit && fit->peak; };
    if (const auto& exact = fits.front(); exact && std::ranges::none_of(fits, hasPeak)) {
        const Message problem = phrase("the fit from %1 to %2 GeV gives no result: %3")
                                    .arg(exactText(request.window.low), exactText(request.window.high),
                                         fitProblemMessage(*exact));
        Message more = exact->askedWindow ? " " + narrowedFitMessage(*exact) : Message();
        if (request.background == Background::Line && exact->problem == PeakFit::Problem::PastTheWindow)
            more += " " + phrase("For a peak on a falling spectrum, try --background exponential.");
        throw InputError(more.empty() ? problem : problem + "." + more);
    }
}

Scene histogramScene(const CommandLine& line) {
    Scene scene = openingScene();
    scene.view.name = eventsView;
    scene.view.fixedBins = line.has("bins") || !(line.has("fit") || line.has("histogram"));
    scene.events.pulls = !line.has("no-pulls");
    scene.events.histogram = line.text("histogram").trimmed();
    if (line.has("histogram"))
        checkQuantity(scene.events.histogram.toStdString(), nullptr);
    scene.view.bins = static_cast<int>(line.wholeNumber(
        "bins", scene.view.bins, static_cast<int>(binCounts.low), static_cast<int>(binCounts.high)));
    if (line.has("from") != line.has("to"))
        throw InputError(phrase("give both --from and --to, or neither"));
    PlotSettings& plot = scene.view.plots[eventMassesPlot];
    plot.y.log = line.has("log");
    if (!line.has("from"))
        return scene;
    const Range range{line.number("from", 0, Dimension::Energy), line.number("to", 0, Dimension::Energy)};
    if (range.low < 0 || range.high > limits::energy || range.high <= range.low * (1 + 1e-9))
        throw InputError(phrase("--from %1 --to %2 is no range of masses; it must rise, within 0 to 1e12 GeV")
                             .arg(exactText(range.low), exactText(range.high)));
    plot.x.range = range;
    return scene;
}

/// --columns or --list.
void printListing(const CommandLine& line) {
    const bool ofColumns = line.has("columns");
    for (const char* option : {"output", "json", "fit", "list", "simulate"}) {
        if (ofColumns && line.has(option))
            throw InputError(
                phrase("--columns only lists a file's columns, and does not go with --%1").arg(option));
    }
    for (const char* option : {"output", "json", "fit"}) {
        if (line.has(option))
            throw InputError(
                phrase("--list only lists the particles, and does not go with --%1").arg(option));
    }
    // Read only to refuse bad values.
    const std::vector<Cut> cuts = cutsGiven(line);
    backgroundGiven(line);
    const ExportJob job = pictureJob(line, histogramScene(line));
    print(ofColumns ? columnListFor(line, cuts) : particleListFor(line));
    ignoreUnusedLooks(line, job);
    line.ignore(histogramOptions() +
                    QStringList{"bins", "histogram", "from", "to", "background", "keep", "opposite-charges"} +
                    (ofColumns ? QStringList() : QStringList{"cut"}),
                phrase("only a list is printed"));
}

} // namespace

void runEvents(const QStringList& arguments) {
    CommandLine line("invmass events FILE… [OPTIONS]\n       invmass events --simulate DECAY [OPTIONS]",
                     phrase("Compares the exact mass with its approximations for every event of a "
                            "table, and prints a summary."),
                     "invmass events dimuon.csv --from 2.8 --to 3.4 -o peak.png");
    line.add({"list"}, phrase("only list the particles found, and whether each is used"));
    line.add({"columns"}, phrase("only list the columns, and how each is used"));
    line.addRepeatable({"column"}, phrase("read a column as if it had another heading, as in mom_x=px1"),
                       "OLD=NEW");
    line.add({"one-per-event"}, phrase("keep the first row of each run and event number"));
    line.add({"particles"}, phrase("the particles to combine, with commas, as --list names them"), "NAMES");
    line.add({"species"}, phrase("one name for all, or one each with commas; from-energy for jets"), "NAMES");
    line.add({"units"}, phrase("GeV or MeV, where the header does not say"), "UNIT");
    line.add({"opposite-charges"}, phrase("use only events whose charges add up to zero"));
    line.addRepeatable({"cut"},
                       phrase("keep events with pt>20, M12<100, Q1*Q2<0 or COLUMN==GG; once for each"),
                       "EXPRESSION");
    line.add({"fit"}, phrase("gauss or breit-wigner: fit a peak between --from and --to"), "SHAPE");
    line.add({"background"}, phrase("the background under the peak: line (default) or exponential"), "SHAPE");
    line.add({"pulls"}, phrase("draw the fit's pulls in the lower plot (default)"));
    line.add({"no-pulls"}, phrase("draw the errors of the approximations there"));
    line.add({"histogram"}, phrase("draw pt, a column or any expression there, before and after the cuts"),
             "EXPRESSION");
    line.add({"keep"}, phrase("add columns of the file, or pt1, eta2, Q1 and their like, to the .csv"),
             "NAMES");
    line.add({"json"}, phrase("print the summary as JSON"));
    line.add({"simulate"}, phrase("Jpsi, Z, phi, K0S, Lambda, D0, Upsilon or Higgs"), "DECAY");
    line.add({"count"}, phrase("events to simulate (default 10000)"), "N");
    line.add({"seed"}, phrase("of the simulation (default 1)"), "S");
    line.add({"momentum"}, phrase("the momentum of the simulated parent, in GeV (default 15)"), "P");
    line.add({"resolution"}, phrase("the error of each simulated momentum, as a fraction (default 0.003)"),
             "R");
    line.add({"o", "output"}, phrase(".png, .pdf or .svg for the histograms; .csv for a row per event"),
             "FILE");
    line.add({"from"}, phrase("the histogram's lowest mass, GeV"), "A");
    line.add({"to"}, phrase("its highest mass, GeV"), "B");
    line.add({"bins"}, phrase("2 to 2000 (default: up to 100)"), "N");
    line.add({"log"}, phrase("a logarithmic count axis"));
    addPictureOptions(line);
    if (!line.parse(arguments, anyNumberOfFiles))
        return;
    if (line.file().isEmpty() != line.has("simulate"))
        throw InputError(phrase("give either an event file or --simulate DECAY"));
    if (line.has("columns") || line.has("list")) {
        printListing(line);
        return;
    }
    const QString output = line.text("output");
    const bool writesTable = !output.isEmpty() && formatOf(output) == Format::Csv;
    if (line.has("keep") && !writesTable)
        throw InputError(phrase("--keep adds columns to a table, and so needs -o FILE.csv"));
    refuseToOverwrite({output}, line.files());
    Scene scene = histogramScene(line);
    const std::optional<FitRequest> fit = scene.events.fit = fitGiven(line);
    ExportJob job = pictureJob(line, scene);
    job.scene.events.cuts = cutsGiven(line);
    ignoreUnusedLooks(line, job);
    const bool drawsPicture = !output.isEmpty() && !writesTable;
    if (!drawsPicture)
        line.ignore(histogramOptions() + (fit ? QStringList() : QStringList{"from", "to"}) +
                        (line.has("histogram") ? QStringList() : QStringList{"bins"}),
                    phrase("no picture is drawn"));

    const PreparedEvents prepared = eventsFor(line, job.scene.events.cuts, fit);
    const auto events = job.context.events = prepared.events;
    const auto narrowed = job.scene.events.cuts.empty() ? std::nullopt : std::optional(events->keptStudy());
    const EventStudy& study = narrowed ? *narrowed : events->study();
    const std::vector<CutStep> flow = cutFlow(*events);
    QString summary = reportText(summaryLines(study)) + reportText(cutFlowLines(flow));
    QJsonObject json = summaryJson(study, flow);
    for (const Message& warning : cutWarningsGiven(line)) {
        summary += reportText({{phrase("Warning"), warning, ReportLine::Kind::Warning}});
        json["warnings"] = json["warnings"].toArray() << qString(warning.english());
    }
    if (fit) {
        refuseFitWithoutPeak(*fit, prepared.fits);
        FigureContext context = job.context;
        context.paper = job.scene.figure.paper;
        const auto drawn =
            drawsPicture ? drawnQuality({events, prepared.fits}, job.scene, context) : std::nullopt;
        const std::vector<CutEffect> effects = cutEffects(*events, *fit);
        summary += reportText(fitLines(*fit, prepared.fits, drawn)) + reportText(cutEffectLines(effects));
        addFitJson(json, prepared.fits, drawn, effects);
    }
    if (line.has("histogram")) {
        QuantityValues& values = events->quantity(job.scene.events.histogram.toStdString());
        const Bins bins = quantityBins(values, job.scene);
        const QuantityCounts after = values.counts(bins, events->kept());
        summary += reportText({histogramLine(values, bins, after)});
        json["histogram"] = histogramJson(values, bins, values.counts(bins), after);
    }
    if (writesTable) {
        writeFile(output, [&](QIODevice& device) {
            writeEventCsv(study, namesGiven(line, "keep"),
                          [&](std::string_view text) { writeAll(device, text); });
        });
    } else if (drawsPicture) {
        exportHeadless(job, output);
    }
    print(line.has("json") ? QString::fromUtf8(QJsonDocument(json).toJson()) : summary);
}

} // namespace invmass
