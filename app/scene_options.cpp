#include "app/command_line.h"
#include "app/output.h"
#include "core/errors.h"
#include "core/kinematics/spec_parser.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/model/solving.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/scene_edits.h"
#include "ui/storage/scene_json.h"

// The options with which every command is given its scene.
namespace invmass {
namespace {

/// Warnings wait until the scene stands, so that bad input gets one message.
using Warnings = std::vector<Message>;

ParticleSpec particleOption(const QString& text, Warnings& warnings) {
    const ParticleSpec spec = parseParticleSpec(text.toStdString());
    warnings.push_back(specWarning(text.toStdString()));
    return spec;
}

const SpeciesName* speciesOption(const QString& text) {
    return findSpeciesName(speciesInSpec(text.toStdString()));
}

Origin namedOrigin(const CommandLine& line, Warnings& warnings) {
    if (std::ranges::count_if(std::array{"scene", "lesson", "particle", "parent"},
                              [&](const char* name) { return line.has(name); }) > 1)
        throw InputError(phrase("give only one of --scene, --lesson and -p, or else --parent"));
    if (line.has("scene"))
        return {loadScene(line.text("scene")), line.text("scene")};
    if (line.has("lesson")) {
        const int index = lessonNamed(line.text("lesson"));
        return {builtInCourse()->lessons.at(index).scene, {}, builtInCourse(), index};
    }
    Scene scene = openingScene();
    if (!line.has("particle"))
        return {scene};
    checkParticleCount(line.texts("particle").size());
    scene.physics.particles.clear();
    for (const QString& spec : line.texts("particle")) {
        scene.physics.particles.push_back(particleOption(spec, warnings));
        nameParticle(scene.physics, static_cast<int>(scene.physics.particles.size()) - 1,
                     speciesOption(spec));
    }
    return {scene};
}

void applyDecayOptions(const CommandLine& line, Scene& scene, Warnings& warnings) {
    const bool isNew = line.has("parent");
    const bool movesPair = line.has("pair-mass") || line.has("pair-angle") || line.has("pair-phi");
    const bool turnsDecay = line.has("decay-angle") || line.has("decay-phi");
    if (!isNew && !turnsDecay && !movesPair)
        return;
    if (!isNew && !scene.physics.decay && turnsDecay)
        throw InputError(phrase("--decay-angle and --decay-phi need a decay; give --parent and --daughters"));
    const std::string daughters = line.text("daughters").toStdString();
    std::optional<DecayChain> decay = scene.physics.decay;
    if (isNew) {
        const ParticleSpec parent = particleOption(line.text("parent"), warnings);
        decay = DecayChain::of(parent, parseDaughterMasses(daughters));
    }
    if (!decay || (movesPair && !decay->hasPair()))
        throw InputError(phrase("--pair-mass, --pair-angle and --pair-phi need a decay with three daughters, "
                                "such as --parent kaon,p=0 --daughters pion,pion,pion"));
    decay->pairMass = line.number("pair-mass", decay->pairMass, Dimension::Energy);
    for (const auto& [name, member] : {std::pair{"decay-angle", &DecayChain::angle},
                                       {"decay-phi", &DecayChain::turn},
                                       {"pair-angle", &DecayChain::pairAngle},
                                       {"pair-phi", &DecayChain::pairTurn}}) {
        *decay.*member = line.number(name, *decay.*member, Dimension::Radians);
        if (line.has(name))
            warnings.push_back(
                bareAngleWarning(std::string("--") + name + ' ', line.text(name).toStdString()));
    }
    if (!isNew) {
        applyDecay(scene.physics, *decay);
        return;
    }
    makeDecay(scene, *decay);
    nameParticle(scene.physics, parentIndex, speciesOption(line.text("parent")));
    int index = 0;
    for (const std::string_view name : daughterNames(daughters))
        nameParticle(scene.physics, index++, findSpeciesName(name));
}

/// What --frame does to a scene.
Edit frameOption(const CommandLine& line, const Scene& scene) {
    const QString text = line.text("frame").trimmed().toLower();
    std::optional<int> restOf;
    if (text != "lab" && line.has("frame"))
        restOf = parseFrame(line.text("frame").toStdString(), scene.physics.particles.size());
    return [restOf, isGiven = line.has("frame")](Scene& edited) {
        if (isGiven)
            showFrom(edited.physics, restOf);
    };
}

/// The slider is that of the scene as it was given, and the number that which `viewed` then shows.
double solveOption(const CommandLine& line, Scene& scene, const Edit& viewed, Warnings& warnings) {
    const QString wanted = line.text("for");
    if (!wanted.contains('='))
        throw InputError(phrase("--for %1 must be NAME=VALUE, such as m_exact=3.1 or error0=1%")
                             .arg(inQuotes(wanted.toStdString())));
    const QString slider = line.text("solve");
    const LiveNumber number = liveNumberNamed(scene, wanted.section('=', 0, 0));
    const std::vector<double> solutions =
        solutionsOf(scene, {slider, number, parseWanted(number, wanted.section('=', 1))}, viewed);
    std::vector<std::string> others;
    constexpr std::size_t mostListed = 5;
    for (const double other :
         std::span(solutions).subspan(1).first(std::min(mostListed, solutions.size() - 1)))
        others.push_back(roundedText(other, 12));
    if (!others.empty())
        warnings.push_back(plural("the nearest solution is taken; there is %n other, at %1 = %2",
                                  "the nearest solution is taken; there are %n others, such as %1 = %2",
                                  solutions.size() - 1)
                               .arg(slider.toStdString(), joined(others)));
    moveSlider(scene, slider, solutions.front());
    return solutions.front();
}

} // namespace

void CommandLine::addSceneOptions() {
    addRepeatable({"p", "particle"},
                  phrase("a particle, such as muon,pt=45,eta=0.5,phi=90deg; once for each"), "SPEC");
    add({"parent"}, phrase("a particle that decays, in the place of -p, such as D0,p=15,eta=1"), "SPEC");
    add({"daughters"}, phrase("its two or three daughters, each a species or m=…, such as kaon,pion"),
        "A,B[,C]");
    add({"decay-angle"},
        phrase("the angle between A, or the pair A,B, and the parent's flight, in the parent's rest frame "
               "(default 90deg)"),
        "ANGLE");
    add({"decay-phi"}, phrase("how far the decay is turned around the parent's flight (default 0)"), "ANGLE");
    add({"pair-mass"},
        phrase("the mass of the pair A,B among three daughters (default: the middle of its range)"), "MASS");
    add({"pair-angle"},
        phrase("the angle between A and the pair's flight, in the pair's rest frame (default 90deg)"),
        "ANGLE");
    add({"pair-phi"}, phrase("how far the pair's decay is turned around its flight (default 0)"), "ANGLE");
    add({"scene"}, phrase("use a saved scene"), "FILE");
    add({"lesson"}, phrase("use a lesson's scene; `invmass lessons` lists them"), "NAME");
    add({"solve"}, phrase("move this slider, such as E1, to the nearest place where --for holds"), "SLIDER");
    add({"for"}, phrase("the number wanted, such as m_exact=3.1 or error0=1%"), "NAME=VALUE");
    add({"frame"}, phrase("show the system from its centre of mass, from particle N or from the laboratory"),
        "cm|N|lab");
    add({"save-scene"}, phrase("also write the scene that was used"), "FILE");
}

bool CommandLine::namesScene() const {
    return has("scene") || has("lesson") || has("particle") || has("parent");
}

Origin CommandLine::origin(std::optional<double>* solved) const {
    if (has("parent") != has("daughters"))
        throw InputError(phrase("--parent and --daughters go together; give both"));
    if (has("solve") != has("for"))
        throw InputError(phrase("--solve and --for go together; give both"));
    Warnings warnings;
    Origin chosen = namedOrigin(*this, warnings);
    applyDecayOptions(*this, chosen.start, warnings);
    const Edit changeFrame = frameOption(*this, chosen.start);
    if (has("solve")) {
        const double value = solveOption(*this, chosen.start, changeFrame, warnings);
        if (solved != nullptr)
            *solved = value;
    }
    changeFrame(chosen.start);
    for (const Message& warning : warnings)
        warn(translated(warning));
    return chosen;
}

void CommandLine::saveSceneIfAsked(const Scene& scene) const {
    if (has("save-scene"))
        saveScene(scene, text("save-scene"));
}

} // namespace invmass
