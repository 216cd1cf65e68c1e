#include "app/command_line.h"
#include "core/errors.h"
#include "core/kinematics/spec_parser.h"
#include "core/limits.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/model/solving.h"
#include "ui/scene/draw.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/parameters.h"
#include "ui/storage/scene_json.h"

// The options with which every command is given its scene.
namespace invmass {
namespace {

/// How many of the options that each give a whole scene were given.
std::ptrdiff_t sceneSources(const CommandLine& line) {
    QStringList names{"scene", "lesson", "problem", "particle"};
    for (const SetupKind* kind : setupKinds())
        names << kind->options.front().name;
    return std::ranges::count_if(names, [&](const QString& name) { return line.has(name); });
}

Origin namedOrigin(const CommandLine& line, const Scene& usual) {
    if (sceneSources(line) > 1)
        throw InputError(
            phrase("give only one of --scene, --lesson, --problem and -p, or else --parent or --beam"));
    if (line.has("scene"))
        return {loadScene(line.text("scene")), line.text("scene")};
    if (line.has("lesson") || line.has("problem")) {
        const auto course = line.has("lesson") ? builtInCourse() : builtInProblems();
        const int index =
            line.has("lesson") ? lessonNamed(line.text("lesson")) : problemNamed(line.text("problem"));
        return {course->lessons.at(index).scene, {}, course, index};
    }
    if (!line.has("particle"))
        return {usual};
    checkParticleCount(line.texts("particle").size());
    Physics physics;
    for (const QString& text : line.texts("particle")) {
        const std::string spec = text.toStdString();
        physics.insertParticle(physics.count(), parseParticleSpec(spec));
        physics.nameParticle(physics.count() - 1, findSpeciesName(speciesInSpec(spec)));
        line.warnLater(specWarning(spec));
    }
    return {{physics}};
}

/// What --frame does to a scene.
Edit frameOption(const CommandLine& line, const Physics& physics) {
    const QString text = line.text("frame").trimmed().toLower();
    std::optional<int> restOf;
    if (text != "lab" && line.has("frame"))
        restOf = parseFrame(line.text("frame").toStdString(), physics.particles().size());
    return [restOf, isGiven = line.has("frame")](Scene& edited) {
        if (isGiven)
            showFrom(edited.physics, restOf);
    };
}

void takeCollisionOptions(const CommandLine& line, Scene& scene) {
    if (line.has("time")) {
        scene.view.time = line.number("time", 1);
        if (std::abs(scene.view.time) > 1)
            throw InputError(
                phrase("--time %1 is outside the range -1 to 1").arg(line.text("time").toStdString()));
    }
    if (!line.has("camera"))
        return;
    const std::string text = line.text("camera").trimmed().toLower().toStdString();
    scene.view.camera = cameraNamed(qString(text), scene.physics);
    if (scene.view.camera)
        return;
    const Message refusal =
        phrase("--camera %1 must be side, beam, plane or two angles, such as 110deg,30deg")
            .arg(inQuotes(text));
    const std::vector<std::string_view> angles = split(text, ',');
    if (angles.size() != 2)
        throw InputError(refusal);
    try {
        scene.view.camera = {parseNumber(angles[0], Dimension::Radians),
                             parseNumber(angles[1], Dimension::Radians)};
    } catch (const InputError&) {
        throw InputError(refusal);
    }
    for (const std::string_view angle : angles)
        line.warnLater(bareAngleWarning("", angle));
}

Goal goalOption(const CommandLine& line, const Scene& scene) {
    const QString wanted = line.text("for");
    if (!wanted.contains('='))
        throw InputError(phrase("--for %1 must be EXPRESSION=VALUE, such as m_exact=3.1 or error0=1%")
                             .arg(inQuotes(wanted.toStdString())));
    const Expression number(wanted.section('=', 0, 0), scene.physics.count());
    const bool inDegrees = number.bareNumber() != nullptr;
    return {line.text("solve"), number, parseWanted(number, wanted.section('=', 1), inDegrees), inDegrees};
}

/// The slider is that of the scene as it was given, and the number that which `viewed` then shows.
double solveOption(const CommandLine& line, Scene& scene, const Edit& viewed) {
    const QString slider = line.text("solve");
    const std::vector<double> solutions = solutionsOf(scene, goalOption(line, scene), viewed);
    std::vector<std::string> others;
    constexpr std::size_t mostListed = 5;
    for (const double other :
         std::span(solutions).subspan(1).first(std::min(mostListed, solutions.size() - 1)))
        others.push_back(roundedText(namedValue(scene, slider, other), 12));
    if (!others.empty())
        line.warnLater(plural("the nearest solution is taken; there is %n other, at %1 = %2",
                              "the nearest solution is taken; there are %n others, such as %1 = %2",
                              solutions.size() - 1)
                           .arg(slider.toStdString(), joined(others)));
    moveSlider(scene, slider, solutions.front());
    return namedValue(scene, slider, solutions.front());
}

/// Throws what `check` throws for a scene of the most particles, unless a built-in lesson or an example of a
/// set-up passes it. Between them they have every slider and number.
void checkForSomeScene(const std::function<void(const Scene&)>& check) {
    for (const Lesson& lesson : builtInCourse()->lessons) {
        try {
            check(lesson.scene);
            return;
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): another scene may take it
        }
    }
    Scene largest = openingScene();
    for (const SetupKind* kind : setupKinds()) {
        try {
            Scene example = largest;
            kind->choose(example, kind->examples.front().members);
            check(example);
            return;
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): likewise
        }
    }

    while (largest.physics.count() < limits::particles)
        largest.physics.insertParticle(0, ParticleSpec(largest.physics.particles().front()));
    check(largest);
}

} // namespace

void CommandLine::addSceneOptions() {
    addRepeatable({"p", "particle"},
                  phrase("a particle, such as muon,pt=45,eta=0.5,phi=90deg; once for each"), "SPEC");
    for (const SetupKind* kind : setupKinds()) {
        for (const SetupKind::Option& option : kind->options)
            add({option.name}, option.description, option.valueName);
    }
    add({"scene"}, phrase("use a saved scene"), "FILE");
    add({"lesson"}, phrase("use a lesson's scene; `invmass lessons` lists them"), "NAME");
    add({"problem"}, phrase("use a problem's scene; `invmass problems` lists them"), "NAME");
    add({"draw"}, phrase("give a problem the numbers that this seed draws"), "SEED");
    add({"solve"}, phrase("move this slider, such as E1, to the nearest place where --for holds"), "SLIDER");
    add({"for"}, phrase("the number wanted, such as m_exact=3.1 or error0=1%"), "EXPRESSION=VALUE");
    add({"frame"}, phrase("show the system from its centre of mass, from particle N or from the laboratory"),
        "cm|N|lab");
    add({"time"}, phrase("the moment that the view collision shows, from -1 to 1 (default 1)"), "T");
    add({"camera"}, phrase("from where that view looks: side, beam, plane or AZIMUTH,ELEVATION"), "FROM");
    add({"save-scene"}, phrase("also write the scene that was used"), "FILE");
}

std::uint64_t CommandLine::drawSeed() const {
    return wholeNumber("draw", 0, 0, 1LL << 53);
}

bool CommandLine::namesScene() const {
    return sceneSources(*this) > 0;
}

Origin CommandLine::origin(std::optional<double>* solved, const Scene& usual) const {
    if (has("solve") != has("for"))
        throw InputError(phrase("--solve and --for go together; give both"));
    Origin chosen = namedOrigin(*this, usual);
    if (has("draw"))
        chosen.scene = drawnScene(chosen.scene, drawSeed());
    for (const SetupKind* kind : setupKinds())
        kind->applyOptions(*this, chosen.scene.physics);
    const Edit changeFrame = frameOption(*this, chosen.scene.physics);
    if (has("solve")) {
        const double value = solveOption(*this, chosen.scene, changeFrame);
        if (solved != nullptr)
            *solved = value;
    }
    if (has("beam"))
        chosen.scene.physics.setup()->refuseBelowThreshold(commandDigits);
    changeFrame(chosen.scene);
    takeCollisionOptions(*this, chosen.scene);
    return chosen;
}

void CommandLine::ignoreSceneOptions(const Message& reason, bool usesSeed) const {
    if (has("frame"))
        checkForSomeScene([this](const Scene& scene) { frameOption(*this, scene.physics); });
    if (has("solve"))
        checkForSomeScene([this](const Scene& scene) { parameterOf(scene, text("solve")); });
    if (has("for"))
        checkForSomeScene([this](const Scene& scene) { goalOption(*this, scene); });
    Scene any = openingScene();
    takeCollisionOptions(*this, any);
    drawSeed();
    QStringList names{"frame", "solve", "for", "time", "camera"};
    if (!usesSeed)
        names.prepend("draw");
    for (const SetupKind* kind : setupKinds()) {
        kind->checkOptions(*this);
        for (const SetupKind::Option& option : kind->options)
            names << option.name;
    }
    ignore(names, reason);
}

void CommandLine::checkOutputs(const QStringList& outputs, const QStringList& inputs) const {
    refuseToOverwrite(outputs + QStringList{text("save-scene")}, inputs);
    refuseToOverwrite(outputs, {text("scene")});
}

void CommandLine::saveSceneIfAsked(const Scene& scene) const {
    if (has("save-scene"))
        saveScene(scene, text("save-scene"));
}

} // namespace invmass
