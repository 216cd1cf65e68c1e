#include "app/commands.h"
#include "app/output.h"
#include "app/picture_options.h"
#include "core/events/event_histograms.h"
#include "core/events/event_reader.h"
#include "core/events/event_report.h"
#include "core/events/hypotheses.h"
#include "core/limits.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

std::vector<const Species*> chosenSpecies(const CommandLine& line) {
    std::vector<const Species*> species;
    if (!line.has("species"))
        return species;
    for (const QString& name : line.text("species").split(','))
        species.push_back(&speciesNamed(name.toStdString()));
    return species;
}

EventTable tableFromFile(const CommandLine& line) {
    for (const char* option : {"count", "seed", "momentum", "resolution"}) {
        if (line.has(option))
            throw InputError(std::string("--") + option + " goes with --simulate, not with a file");
    }
    ReadOptions options{chosenSpecies(line)};
    if (line.has("units"))
        options.unit = static_cast<MomentumUnit>(line.choice("units", unitNames(), 0));
    try {
        EventTable table = readEventFile(nativePath(line.file()), options);
        if (allKnown(hypothesesOf(table)))
            return table;
    } catch (const UnitNeeded& question) {
        throw InputError(question.what() + std::string("; say which with --units GeV or --units MeV"));
    }
    throw InputError(line.file().toStdString() + " does not tell which particles it holds; name them with "
                                                 "--species, as in --species muon or --species kaon,pion");
}

EventTable simulatedTable(const CommandLine& line) {
    if (line.has("units"))
        throw InputError("--units goes with a file, not with --simulate");
    Simulation simulation{line.text("simulate").toStdString()};
    simulation.count = static_cast<int>(line.wholeNumber("count", simulation.count, 1, limits::events));
    simulation.seed = line.wholeNumber("seed", simulation.seed, 0, 1LL << 53);
    simulation.parentMomentum = line.number("momentum", simulation.parentMomentum);
    simulation.resolution = line.number("resolution", simulation.resolution);
    EventTable table = simulateEvents(simulation);
    const auto hypotheses = withSpecies(hypothesesOf(table), chosenSpecies(line));
    for (std::size_t i = 0; i < hypotheses.size() && line.has("species"); ++i)
        table.particles[i] = {table.particles[i].label, hypotheses[i], "your choice"};
    return table;
}

ExportJob histogramJob(const CommandLine& line) {
    ExportJob job = pictureJob(line);
    job.scene = openingScene();
    job.view = "events";
    job.scene.bins = static_cast<int>(line.wholeNumber(
        "bins", job.scene.bins, static_cast<int>(binCounts.low), static_cast<int>(binCounts.high)));
    if (line.has("from") != line.has("to"))
        throw InputError("give both --from and --to, or neither");
    PlotSettings& plot = job.scene.plots["event-masses"];
    plot.y.log = line.has("log");
    if (!line.has("from"))
        return job;
    const Range range{line.number("from", 0), line.number("to", 0)};
    if (range.low < 0 || range.high > limits::energy || range.high <= range.low * (1 + 1e-9))
        throw InputError("--from " + exactText(range.low) + " --to " + exactText(range.high) +
                         " is no range of masses; it must rise, within 0 to 1e12 GeV");
    plot.x.range = range;
    return job;
}

} // namespace

void runEvents(const QStringList& arguments) {
    CommandLine line(
        "invmass events FILE [OPTIONS]\n       invmass events --simulate DECAY [OPTIONS]",
        "Compares the exact mass with its approximations for every event of a table, and prints a summary.",
        "invmass events dimuon.csv --from 2.8 --to 3.4 -o peak.png");
    line.add({"species"}, "the particles: one name for all, or one each with commas", "NAMES");
    line.add({"units"}, "GeV or MeV, where the header does not say", "UNIT");
    line.add({"opposite-charges"}, "use only events whose charges add up to zero");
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
    const QString output = line.text("output");
    const bool writesTable = !output.isEmpty() && formatOf(output) == Format::Csv;
    refuseToOverwrite(line.file(), output);
    ExportJob job = histogramJob(line);

    const auto table =
        std::make_shared<const EventTable>(line.has("simulate") ? simulatedTable(line) : tableFromFile(line));
    if (line.has("opposite-charges") && !table->hasCharges && !table->simulated)
        throw InputError("--opposite-charges needs a charge or PID column for every particle, and " +
                         table->source + " has none");
    EventStudy study(table, hypothesesOf(*table), line.has("opposite-charges"));
    QString summary;
    for (const ReportLine& report : eventSummary(study))
        summary += qString(report.topic + ':').leftJustified(14) + ' ' + qString(report.text) + '\n';
    if (writesTable) {
        writeFile(output, [&](QIODevice& device) {
            writeEventCsv(study, [&](std::string_view text) { writeAll(device, text); });
        });
    } else if (!output.isEmpty()) {
        job.context.events = std::make_shared<EventHistograms>(std::move(study));
        exportHeadless(job, output);
    }
    print(summary);
}

} // namespace invmass
