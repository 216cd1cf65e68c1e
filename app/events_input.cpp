#include "app/events_input.h"

#include "app/output.h"
#include "core/events/particles/event_reader.h"
#include "core/events/particles/hypotheses.h"
#include "core/events/study/event_csv.h"
#include "core/events/study/event_report.h"
#include "core/events/study/table_preview.h"
#include "core/limits.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

ReadOptions readOptionsFor(const CommandLine& line) {
    const bool simulates = line.has("simulate");
    for (const char* option : {"count", "seed", "momentum", "resolution"}) {
        if (line.has(option) && !simulates)
            throw InputError(phrase("--%1 goes with --simulate, not with a file").arg(option));
    }
    for (const char* option : {"units", "particles", "column", "one-per-event"}) {
        if (line.has(option) && simulates)
            throw InputError(phrase("--%1 goes with a file, not with --simulate").arg(option));
    }
    ReadOptions options{.particles = namesGiven(line, "particles")};
    setSpecies(options, namesGiven(line, "species"));
    if (line.has("units"))
        options.unit = static_cast<MomentumUnit>(line.choice("units", unitNames(), 0));
    for (const QString& rename : line.texts("column"))
        options.columns.push_back(parseRename(rename.toStdString()));
    options.keptColumns = columnsAmong(namesGiven(line, "keep"));
    std::ranges::copy(columnsInQuantity(line.text("histogram").toStdString()),
                      std::back_inserter(options.keptColumns));
    options.onePerEvent = line.has("one-per-event");
    return options;
}

/// Everything that is missing at once, so that the next try works.
[[noreturn]] void askForOptions(const Message& problem, const OpenQuestions& questions,
                                bool speciesAreGiven) {
    std::vector<Message> found;
    std::vector<std::string> candidates;
    std::vector<std::string> unknown;
    bool anyHasEnergy = false;
    for (const FoundParticle& particle : questions.found) {
        found.push_back(particle.remark.empty() ? verbatim(particle.name)
                                                : particle.name + " (" + particle.remarkMessage() + ")");
        if (!particle.remark.empty())
            continue;
        candidates.push_back(particle.name);
        if (particle.hypothesis.kind == MassHypothesis::Kind::Unknown && !speciesAreGiven) {
            unknown.push_back(particle.name);
            anyHasEnergy = anyHasEnergy || particle.hasEnergy;
        }
    }
    Message requests;
    const auto add = [&](const Message& request) {
        requests = requests.empty() ? request : phrase("%1; and %2").arg(requests, request);
    };
    if (questions.particles)
        add(candidates.size() < 2 ? phrase("choose the particles with --particles")
                                  : phrase("choose the particles with --particles, as in --particles %1,%2")
                                        .arg(candidates[0], candidates[1]));
    if (questions.unit)
        add(phrase("say the unit with --units GeV or --units MeV"));
    if (!unknown.empty()) {
        const Message request =
            phrase("name the species of %1 with --species, as in --species muon or --species kaon,pion")
                .arg(joined(unknown));
        add(anyHasEnergy ? phrase("%1, or --species from-energy for jets").arg(request) : request);
    }
    throw InputError(phrase("%1. Particles found: %2. Please %3").arg(problem, listed(found), requests));
}

EventRequest requestFor(const CommandLine& line) {
    EventRequest request{.source = nativePaths(line.files()),
                         .reading = readOptionsFor(line),
                         .neutralOnly = line.has("opposite-charges")};
    if (!line.has("simulate"))
        return request;
    if (std::ranges::count(request.reading.fromEnergy, true) > 0)
        throw InputError(phrase("--species from-energy goes with a file, not with --simulate"));
    Simulation simulation{line.text("simulate").toStdString()};
    simulation.count = static_cast<int>(line.wholeNumber("count", simulation.count, 1, limits::events));
    simulation.seed = line.wholeNumber("seed", simulation.seed, 0, 1LL << 53);
    simulation.parentMomentum = line.number("momentum", simulation.parentMomentum, Dimension::Energy);
    simulation.resolution = line.number("resolution", simulation.resolution);
    request.source = simulation;
    return request;
}

} // namespace

std::vector<std::string> namesGiven(const CommandLine& line, const QString& option) {
    std::vector<std::string> names;
    for (const QString& name : line.has(option) ? line.text(option).split(',') : QStringList()) {
        if (name.trimmed().isEmpty())
            throw InputError(phrase("--%1 %2 has an empty name")
                                 .arg(option.toStdString(), inQuotes(line.text(option).toStdString())));
        names.push_back(name.trimmed().toStdString());
    }
    return names;
}

PreparedEvents eventsFor(const CommandLine& line, const std::vector<Cut>& cuts,
                         const std::optional<FitRequest>& fit) {
    EventRequest request = requestFor(line);
    request.cuts = cuts;
    request.fit = fit;
    PreparedEvents prepared;
    try {
        prepared = prepareEvents(request);
    } catch (const AnswerNeeded& problem) {
        askForOptions(problem.message(), problem.questions(), line.has("species"));
    } catch (const ColumnsNeeded& problem) {
        throw InputError(phrase("%1. --columns lists the columns, and --column says what one is, as in "
                                "--column mom_x=px1 or --column 'angle=phi1 [deg]'")
                             .arg(problem.message()));
    }
    const EventTable& table = *prepared.table;
    if (!prepared.events) {
        Message problem;
        for (const std::string& warning : table.warnings) {
            if (std::ranges::count(table.particles, warning, &EventParticle::reason) > 0)
                problem += table.originals.of(warning) + " ";
        }
        askForOptions(problem +
                          phrase("%1 does not tell which species it holds").arg(line.file().toStdString()),
                      {table.found}, false);
    }
    if (request.neutralOnly && !table.hasCharges && !table.simulated)
        throw InputError(phrase("--opposite-charges needs a charge or a signed PDG number for every "
                                "particle, and %1 has none")
                             .arg(table.source));
    if (prepared.events->kept().empty())
        throw InputError(
            phrase("no event is left: %1").arg(nothingLeftMessage(prepared.events->study(), cuts)));
    return prepared;
}

QString columnListFor(const CommandLine& line, const std::vector<Cut>& cuts) {
    ReadOptions options = readOptionsFor(line);
    options.keptColumns = columnsCutOn(cuts);
    const TablePreview::Reading reading = TablePreview(nativePath(line.file())).read(options);
    if (reading.columns.empty())
        throw InputError(reading.problem);
    if (!reading.problem.empty())
        warn(translated(reading.problem));
    QString text;
    for (const TableColumn& column : reading.columns)
        text += qString(column.heading).simplified() + '\t' + translated(column.use) + '\n';
    return text;
}

QString particleListFor(const CommandLine& line) {
    const EventRequest request = requestFor(line);
    const std::vector<FoundParticle> found = line.has("simulate")
                                                 ? prepareEvents(request).table->found
                                                 : listParticles(nativePath(line.file()), request.reading);
    QString text;
    for (const FoundParticle& particle : found)
        text += qString(particle.name) + '\t' + translated(useMessage(particle)) + '\n';
    return text;
}

} // namespace invmass
