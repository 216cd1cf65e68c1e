#include "app/events_input.h"

#include "core/events/particles/event_reader.h"
#include "core/events/particles/hypotheses.h"
#include "core/events/study/event_report.h"
#include "core/events/study/event_study.h"
#include "core/limits.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

std::vector<std::string> namesGiven(const CommandLine& line, const QString& option) {
    std::vector<std::string> names;
    for (const QString& name : line.has(option) ? line.text(option).split(',') : QStringList()) {
        if (name.trimmed().isEmpty())
            throw InputError("--" + option.toStdString() + ' ' + inQuotes(line.text(option).toStdString()) +
                             " has an empty name");
        names.push_back(name.trimmed().toStdString());
    }
    return names;
}

ReadOptions readOptionsFor(const CommandLine& line) {
    const bool simulates = line.has("simulate");
    for (const char* option : {"count", "seed", "momentum", "resolution"}) {
        if (line.has(option) && !simulates)
            throw InputError(std::string("--") + option + " goes with --simulate, not with a file");
    }
    for (const char* option : {"units", "particles"}) {
        if (line.has(option) && simulates)
            throw InputError(std::string("--") + option + " goes with a file, not with --simulate");
    }
    ReadOptions options{.particles = namesGiven(line, "particles")};
    setSpecies(options, namesGiven(line, "species"));
    if (line.has("units"))
        options.unit = static_cast<MomentumUnit>(line.choice("units", unitNames(), 0));
    return options;
}

/// Everything that is missing at once, so that the next try works.
[[noreturn]] void askForOptions(const std::string& problem, const OpenQuestions& questions,
                                bool speciesAreGiven) {
    std::vector<std::string> found;
    std::vector<std::string> candidates;
    std::vector<std::string> unknown;
    bool anyHasEnergy = false;
    for (const FoundParticle& particle : questions.found) {
        found.push_back(particle.name + (particle.remark.empty() ? "" : " (" + particle.remark + ')'));
        if (!particle.remark.empty())
            continue;
        candidates.push_back(particle.name);
        if (particle.hypothesis.kind == MassHypothesis::Kind::Unknown && !speciesAreGiven) {
            unknown.push_back(particle.name);
            anyHasEnergy = anyHasEnergy || particle.hasEnergy;
        }
    }
    std::vector<std::string> requests;
    if (questions.particles)
        requests.push_back(
            "choose the particles with --particles" +
            (candidates.size() < 2 ? "" : ", as in --particles " + candidates[0] + ',' + candidates[1]));
    if (questions.unit)
        requests.emplace_back("say the unit with --units GeV or --units MeV");
    if (!unknown.empty())
        requests.push_back("name the species of " + joined(unknown) +
                           " with --species, as in --species muon or --species kaon,pion" +
                           (anyHasEnergy ? ", or --species from-energy for jets" : ""));
    throw InputError(problem + ". Particles found: " + joined(found) + ". Please " +
                     joined(requests, "; and "));
}

EventTable tableFromFile(const CommandLine& line, const ReadOptions& options) {
    EventTable table;
    try {
        table = readEventFile(nativePath(line.file()), options);
    } catch (const AnswerNeeded& problem) {
        askForOptions(problem.what(), problem.questions(), line.has("species"));
    }
    if (!allKnown(hypothesesOf(table)))
        askForOptions(line.file().toStdString() + " does not tell which species it holds", {table.found},
                      false);
    return table;
}

EventTable simulatedTable(const CommandLine& line, const ReadOptions& options) {
    if (std::ranges::count(options.fromEnergy, true) > 0)
        throw InputError("--species from-energy goes with a file, not with --simulate");
    Simulation simulation{line.text("simulate").toStdString()};
    simulation.count = static_cast<int>(line.wholeNumber("count", simulation.count, 1, limits::events));
    simulation.seed = line.wholeNumber("seed", simulation.seed, 0, 1LL << 53);
    simulation.parentMomentum = line.number("momentum", simulation.parentMomentum);
    simulation.resolution = line.number("resolution", simulation.resolution);
    EventTable table = simulateEvents(simulation);
    const auto hypotheses = withSpecies(hypothesesOf(table), options.species);
    for (std::size_t i = 0; i < hypotheses.size() && line.has("species"); ++i)
        table.particles[i] = {table.particles[i].label, hypotheses[i], "your choice"};
    return table;
}

} // namespace

EventTable eventTableFor(const CommandLine& line) {
    const ReadOptions options = readOptionsFor(line);
    return line.has("simulate") ? simulatedTable(line, options) : tableFromFile(line, options);
}

QString particleListFor(const CommandLine& line) {
    const ReadOptions options = readOptionsFor(line);
    QString text;
    for (const FoundParticle& particle : line.has("simulate")
                                             ? simulatedTable(line, options).found
                                             : listParticles(nativePath(line.file()), options))
        text += qString(particle.name + '\t' + useText(particle) + '\n');
    return text;
}

} // namespace invmass
