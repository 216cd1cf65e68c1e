#include "core/events/particles/hypotheses.h"
#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/scene/expression.h"
#include "ui/scene/names.h"
#include "ui/storage/scene_parts_json.h"

namespace invmass {
namespace {

QStringList peakShapeKeys() {
    return {qString(peakShapeNames[0]), qString(peakShapeNames[1])};
}

QStringList backgroundKeys() {
    return {qString(backgroundNames[0]), qString(backgroundNames[1])};
}

QStringList readSpecies(const JsonFields& fields) {
    QStringList names = fields.texts("species");
    for (QString& name : names) {
        ReadOptions one;
        setSpecies(one, std::array{name.toStdString()});
        if (!name.isEmpty())
            name = qString(one.fromEnergy[0] ? fromEnergyName : one.species[0]->name);
    }
    return names;
}

void readSimulation(const JsonFields& root, EventSettings& events) {
    const JsonFields fields =
        root.object("simulation", {"decay", "momentum", "resolution", "seed", "species"});
    Simulation& simulation = events.simulation;
    simulation.decay = decayNamed(fields.text("decay", qString(simulation.decay)).toStdString()).parent;
    simulation.parentMomentum = fields.number("momentum", simulation.parentMomentum);
    simulation.resolution = fields.number("resolution", simulation.resolution);
    simulation.seed = fields.wholeNumber("seed", 1, {0, std::numeric_limits<int>::max()});
    simulation.check();
    events.simulatedAs = readSpecies(fields);
    if ((!events.simulatedAs.isEmpty() && events.simulatedAs.size() != 2) ||
        events.simulatedAs.contains(qString(fromEnergyName)))
        fields.refuse("species", tr("two names, or none"));
}

EventFile readEventSource(const JsonFields& root) {
    const JsonFields fields = root.object("event_file", {"path", "units", "particles", "species",
                                                         "opposite_charges", "columns", "one_per_event"});
    EventFile file{.paths = fields.value("path").isArray() ? fields.texts("path")
                                                           : QStringList{fields.text("path")},
                   .species = readSpecies(fields),
                   .oppositeCharges = fields.flag("opposite_charges").value_or(false),
                   .particles = fields.texts("particles"),
                   .onePerEvent = fields.flag("one_per_event").value_or(false)};
    for (const QString& rename : fields.texts("columns"))
        file.columns.push_back(parseRename(rename.toStdString()));
    if (file.paths.isEmpty() || file.paths.size() > limits::eventFiles || file.paths.contains(QString()))
        fields.refuse("path", tr("the name of a file, or a list of 1 to %1 names").arg(limits::eventFiles));
    if (fields.has("units"))
        file.unit = static_cast<MomentumUnit>(fields.choice("units", unitNames(), 0));
    return file;
}

FitRequest readFit(const JsonFields& root) {
    const JsonFields fields = root.object("fit", {"shape", "window", "background"});
    const auto window = fields.range("window");
    if (!window)
        fields.refuse("window", tr("two numbers, the lower first"));
    const FitRequest fit{static_cast<PeakShape>(fields.choice("shape", peakShapeKeys(), 0)), *window,
                         static_cast<Background>(fields.choice("background", backgroundKeys(), 0))};
    fit.check();
    return fit;
}

QJsonObject eventFileJson(const EventFile& file) {
    QJsonArray columns;
    for (const ColumnRename& rename : file.columns)
        columns << qString(rename.from + '=' + rename.to);
    QJsonObject json{{"path", file.paths.size() == 1 ? QJsonValue(file.paths.first())
                                                     : QJsonArray::fromStringList(file.paths)},
                     {"particles", QJsonArray::fromStringList(file.particles)},
                     {"species", QJsonArray::fromStringList(file.species)},
                     {"opposite_charges", file.oppositeCharges},
                     {"columns", columns},
                     {"one_per_event", file.onePerEvent}};
    if (file.unit)
        json["units"] = unitNames().at(static_cast<int>(*file.unit));
    return json;
}

} // namespace

QStringList eventKeys() {
    return {"simulation", "event_file", "cuts", "fit", "pulls", "histogram", "keep"};
}

void readEventKeys(const JsonFields& root, EventSettings& events) {
    readSimulation(root, events);
    if (root.has("event_file"))
        events.file = readEventSource(root);
    const QStringList cuts = root.texts("cuts");
    if (constexpr int mostCuts = 100; cuts.size() > mostCuts)
        root.refuse("cuts", tr("a list of at most %1 cuts").arg(mostCuts));
    for (const QString& expression : cuts)
        std::ranges::copy(parseCutsWithColumns(expression.toStdString()), std::back_inserter(events.cuts));
    if (!events.file && !events.cuts.empty())
        checkCuts(events.cuts, simulateEvents({.count = 1}));
    events.pulls = root.flag("pulls").value_or(false);
    events.histogram = root.shortText("histogram", longestExpression).trimmed();
    events.tableExtras = root.texts("keep");
    if (root.has("fit"))
        events.fit = readFit(root);
}

void writeEventKeys(const EventSettings& events, QJsonObject& root) {
    const Simulation& simulation = events.simulation;
    root["simulation"] = QJsonObject{{"decay", qString(simulation.decay)},
                                     {"momentum", simulation.parentMomentum},
                                     {"resolution", simulation.resolution},
                                     {"seed", simulation.seed},
                                     {"species", QJsonArray::fromStringList(events.simulatedAs)}};
    if (events.file)
        root["event_file"] = eventFileJson(*events.file);
    QJsonArray cuts;
    for (const Cut& cut : events.cuts)
        cuts << qString(cutExpression(cut));
    root["cuts"] = cuts;
    if (events.pulls)
        root["pulls"] = true;
    if (!events.histogram.isEmpty())
        root["histogram"] = events.histogram;
    if (!events.tableExtras.isEmpty())
        root["keep"] = QJsonArray::fromStringList(events.tableExtras);
    if (const auto& fit = events.fit)
        root["fit"] = QJsonObject{{"shape", peakShapeKeys().at(static_cast<int>(fit->shape))},
                                  {"window", QJsonArray{fit->window.low, fit->window.high}},
                                  {"background", backgroundKeys().at(static_cast<int>(fit->background))}};
}

} // namespace invmass
