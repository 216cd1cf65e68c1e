#include "app/commands.h"
#include "app/events_input.h"
#include "app/events_json.h"
#include "app/output.h"
#include "app/picture_options.h"
#include "core/events/study/fit_report.h"
#include "core/limits.h"
#include "ui/common/files.h"
#include "ui/common/text.h"

#include <QJsonDocument>

namespace invmass {
namespace {

std::vector<Cut> cutsGiven(const CommandLine& line) {
    std::vector<Cut> cuts;
    for (const QString& expression : line.texts("cut")) {
        for (const Cut& cut : parseCuts(expression.toStdString()))
            cuts.push_back(cut);
    }
    return cuts;
}

std::optional<FitRequest> fitGiven(const CommandLine& line) {
    if (!line.has("fit"))
        return std::nullopt;
    const int shape = line.choice("fit", {qString(peakShapeNames[0]), qString(peakShapeNames[1])}, 0);
    if (!line.has("from"))
        throw InputError("--fit needs --from and --to, the window of masses to fit");
    return FitRequest{static_cast<PeakShape>(shape), {line.number("from", 0), line.number("to", 0)}};
}

std::shared_ptr<EventHistograms> eventsFor(const CommandLine& line, std::span<const Cut> cuts) {
    const auto table = std::make_shared<const EventTable>(eventTableFor(line));
    if (line.has("opposite-charges") && !table->hasCharges && !table->simulated)
        throw InputError("--opposite-charges needs a charge or a signed PDG number for every particle, and " +
                         table->source + " has none");
    auto events = std::make_shared<EventHistograms>(
        EventStudy(table, hypothesesOf(*table), line.has("opposite-charges")));
    events->setCuts(cuts);
    if (events->kept().empty())
        throw InputError("no event is left: " + whyNothingIsLeft(events->study(), cuts));
    return events;
}

void refuseFitWithoutPeak(EventHistograms& events, const FitRequest& request) {
    for (int kind = 0; kind < massKinds; ++kind) {
        if (events.fit(kind, request).peak)
            return;
    }
    throw InputError("the fit from " + exactText(request.window.low) + " to " +
                     exactText(request.window.high) +
                     " GeV gives no result: " + fitProblemText(events.fit(0, request)));
}

QString reportText(const std::vector<ReportLine>& lines) {
    QString text;
    for (const ReportLine& report : lines)
        text += qString(report.topic + ':').leftJustified(14) + ' ' + qString(report.text) + '\n';
    return text;
}

Scene histogramScene(const CommandLine& line) {
    Scene scene = openingScene();
    scene.view = "events";
    scene.fixedBins = true;
    scene.bins = static_cast<int>(line.wholeNumber("bins", scene.bins, static_cast<int>(binCounts.low),
                                                   static_cast<int>(binCounts.high)));
    if (line.has("from") != line.has("to"))
        throw InputError("give both --from and --to, or neither");
    PlotSettings& plot = scene.plots["event-masses"];
    plot.y.log = line.has("log");
    if (!line.has("from"))
        return scene;
    const Range range{line.number("from", 0), line.number("to", 0)};
    if (range.low < 0 || range.high > limits::energy || range.high <= range.low * (1 + 1e-9))
        throw InputError("--from " + exactText(range.low) + " --to " + exactText(range.high) +
                         " is no range of masses; it must rise, within 0 to 1e12 GeV");
    plot.x.range = range;
    return scene;
}

} // namespace

void runEvents(const QStringList& arguments) {
    CommandLine line(
        "invmass events FILE [OPTIONS]\n       invmass events --simulate DECAY [OPTIONS]",
        "Compares the exact mass with its approximations for every event of a table, and prints a summary.",
        "invmass events dimuon.csv --from 2.8 --to 3.4 -o peak.png");
    line.add({"list"}, "only list the particles found, and whether each is used");
    line.add({"particles"}, "those to combine, with commas, as --list names them", "NAMES");
    line.add({"species"}, "one name for all, or one each with commas; from-energy for jets", "NAMES");
    line.add({"units"}, "GeV or MeV, where the header does not say", "UNIT");
    line.add({"opposite-charges"}, "use only events whose charges add up to zero");
    line.addRepeatable({"cut"}, "keep events with pt>20, |eta|<2.1, E2>=5 or M<100; once for each",
                       "EXPRESSION");
    line.add({"fit"}, "gauss or breit-wigner: fit a peak between --from and --to", "SHAPE");
    line.add({"json"}, "print the summary as JSON");
    line.add({"simulate"}, "Jpsi, Z, phi, K0S, Lambda, D0, Upsilon or Higgs", "DECAY");
    line.add({"count"}, "events to simulate (default 10000)", "N");
    line.add({"seed"}, "of the simulation (default 1)", "S");
    line.add({"momentum"}, "of the simulated parent, GeV (default 15)", "P");
    line.add({"resolution"}, "of the simulated momenta, as a fraction (default 0.003)", "R");
    line.add({"o", "output"}, ".png, .pdf or .svg for the histograms; .csv for a row per event", "FILE");
    line.add({"from"}, "the histogram's lowest mass, GeV", "A");
    line.add({"to"}, "its highest mass, GeV", "B");
    line.add({"bins"}, "2 to 2000 (default 100)", "N");
    line.add({"log"}, "a logarithmic count axis");
    addPictureOptions(line);
    if (!line.parse(arguments, 1))
        return;
    if (line.file().isEmpty() != line.has("simulate"))
        throw InputError("give either an event file or --simulate DECAY");
    if (line.has("list")) {
        for (const char* option : {"output", "json", "fit"}) {
            if (line.has(option))
                throw InputError(std::string("--list only lists the particles, and does not go with --") +
                                 option);
        }
        print(particleListFor(line));
        return;
    }
    const QString output = line.text("output");
    const bool writesTable = !output.isEmpty() && formatOf(output) == Format::Csv;
    refuseToOverwrite(line.file(), output);
    ExportJob job = pictureJob(line, histogramScene(line));
    const std::optional<FitRequest> fit = job.scene.fit = fitGiven(line);
    job.scene.cuts = cutsGiven(line);

    const auto events = job.context.events = eventsFor(line, job.scene.cuts);
    const auto narrowed = job.scene.cuts.empty() ? std::nullopt : std::optional(events->keptStudy());
    const EventStudy& study = narrowed ? *narrowed : events->study();
    QString summary = reportText(eventSummary(study));
    QJsonObject json = summaryJson(study);
    if (fit) {
        refuseFitWithoutPeak(*events, *fit);
        summary += reportText(fitSummary(*events, *fit));
        json["fit"] = fitJson(*events, *fit);
    }
    if (writesTable) {
        writeFile(output, [&](QIODevice& device) {
            writeEventCsv(study, [&](std::string_view text) { writeAll(device, text); });
        });
    } else if (!output.isEmpty()) {
        exportHeadless(job, output);
    }
    print(line.has("json") ? QString::fromUtf8(QJsonDocument(json).toJson()) : summary);
}

} // namespace invmass
