#include "app/command_line.h"

#include "app/application.h"
#include "app/output.h"
#include "core/errors.h"
#include "core/kinematics/spec_parser.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/scene/scene_edits.h"
#include "ui/storage/scene_json.h"

namespace invmass {
namespace {

QString dashed(const QString& name) {
    return (name.size() == 1 ? "-" : "--") + name;
}

/// Qt takes a path that begins with a colon for one of the files built into the program.
QString asFileName(const QString& path) {
    return path.startsWith(':') ? "./" + path : path;
}

} // namespace

CommandLine::CommandLine(QString usage, Message description, QString example)
    : m_usage(std::move(usage)), m_description(std::move(description)), m_example(std::move(example)) {}

void CommandLine::add(const QStringList& names, const Message& description, const QString& valueName) {
    m_options.emplace_back(names, QString(), valueName);
    m_descriptions.push_back(description);
    m_parser.addOption(m_options.back());
}

void CommandLine::addRepeatable(const QStringList& names, const Message& description,
                                const QString& valueName) {
    add(names, description, valueName);
    m_repeatable << names.last();
}

void CommandLine::addSceneOptions() {
    addRepeatable({"p", "particle"},
                  phrase("a particle, such as muon,pt=45,eta=0.5,phi=90deg; once for each"), "SPEC");
    add({"parent"}, phrase("a particle that decays, in the place of -p, such as D0,p=15,eta=1"), "SPEC");
    add({"daughters"}, phrase("its two daughters, each a species or m=…, such as kaon,pion"), "A,B");
    add({"decay-angle"}, phrase("of daughter 1 to the parent's flight, in the rest frame (default 90deg)"),
        "ANGLE");
    add({"decay-phi"}, phrase("of the decay about the parent's flight (default 0)"), "ANGLE");
    add({"scene"}, phrase("use a saved scene"), "FILE");
    add({"lesson"}, phrase("use a lesson's scene; `invmass lessons` lists them"), "NAME");
    add({"save-scene"}, phrase("also write the scene that was used"), "FILE");
}

bool CommandLine::parse(const QStringList& arguments, int mostFiles) {
    add({"lang"}, phrase("the language of texts and messages"), languageCodes().join('|'));
    add({"h", "help"}, phrase("show this help"));
    add({"version"}, phrase("show the version"));
    const auto refusal = [this](const Message& fault) {
        const QString command = m_usage.section(' ', 0, m_usage.section(' ', 1, 1).startsWith('[') ? 0 : 1);
        return InputError(phrase("%1; see %2 --help").arg(fault, command.toStdString()));
    };
    const bool isUnderstood = m_parser.parse(QStringList{"invmass"} + arguments);
    if (!m_parser.values("lang").isEmpty())
        speak(languageCodes().at(choice("lang", languageCodes(), 0)));
    if (!isUnderstood)
        throw refusal(verbatim(m_parser.errorText().chopped(1).toStdString()));
    if (has("help") || has("version")) {
        print(has("help") ? helpText() : "invmass " INVMASS_VERSION "\n");
        return false;
    }
    if (m_parser.positionalArguments().size() > mostFiles)
        throw refusal(phrase("unexpected argument %1")
                          .arg(inQuotes(m_parser.positionalArguments().at(mostFiles).toStdString())));
    for (const QCommandLineOption& option : m_options) {
        const QString name = option.names().last();
        if (option.valueName().isEmpty())
            continue;
        if (m_parser.values(name).contains(QString()))
            throw InputError(phrase("%1 is empty; give its %2")
                                 .arg(dashed(name).toStdString(), option.valueName().toStdString()));
        if (!m_repeatable.contains(name) && m_parser.values(name).size() > 1)
            throw InputError(phrase("%1 is given more than once").arg(dashed(name).toStdString()));
    }
    return true;
}

QString CommandLine::helpText() const {
    QString text =
        tr("Usage:") + ' ' + m_usage + "\n\n" + translated(m_description) + "\n\n" + tr("Options:") + '\n';
    for (qsizetype i = 0; i < m_options.size(); ++i) {
        const QCommandLineOption& option = m_options[i];
        QStringList names = option.names();
        std::transform(names.begin(), names.end(), names.begin(), dashed);
        text += "  " + (names.join(", ") + ' ' + option.valueName()).leftJustified(24) + ' ' +
                translated(m_descriptions.at(i)) + '\n';
    }
    if (m_options.first().names().contains("particle")) {
        text +=
            '\n' +
            tr("A SPEC is a mass (m= or a name such as muon), one of E, pt and p, one of eta, theta and "
               "y, and phi;\n"
               "or px, py and pz with a mass or E. Units are GeV and radians unless given, as in 139.57MeV "
               "or 30deg.") +
            '\n';
    }
    return text + '\n' + tr("Example:") + "\n  " + m_example + '\n';
}

QString CommandLine::text(const QString& name, const QString& fallback) const {
    if (!has(name))
        return fallback;
    const bool namesFile = std::ranges::any_of(m_options, [&](const QCommandLineOption& option) {
        return option.names().contains(name) && option.valueName() == "FILE";
    });
    return namesFile ? asFileName(m_parser.value(name)) : m_parser.value(name);
}

QString CommandLine::file() const {
    return asFileName(m_parser.positionalArguments().value(0));
}

double CommandLine::number(const QString& name, double fallback, Dimension dimension) const {
    try {
        return has(name) ? parseNumber(text(name).toStdString(), dimension) : fallback;
    } catch (const InputError& error) {
        throw InputError(dashed(name).toStdString() + ": " + error.message());
    }
}

long long CommandLine::wholeNumber(const QString& name, long long fallback, long long lowest,
                                   long long highest) const {
    return has(name) ? parseWholeNumber(text(name).toStdString(), dashed(name).toStdString(), lowest, highest)
                     : fallback;
}

int CommandLine::choice(const QString& name, const QStringList& choices, int fallback) const {
    if (!has(name))
        return fallback;
    for (int index = 0; index < choices.size(); ++index) {
        if (choices[index].compare(text(name), Qt::CaseInsensitive) == 0)
            return index;
    }
    throw InputError(phrase("%1 %2 is not one of %3")
                         .arg(dashed(name).toStdString(), inQuotes(text(name).toStdString()),
                              choices.join(", ").toStdString()));
}

bool CommandLine::namesScene() const {
    return has("scene") || has("lesson") || has("particle") || has("parent");
}

Origin CommandLine::origin() const {
    if (has("parent") != has("daughters"))
        throw InputError(phrase("--parent and --daughters go together; give both"));
    Origin chosen = namedOrigin();
    if (!has("parent") && !has("decay-angle") && !has("decay-phi"))
        return chosen;
    if (!has("parent") && !chosen.start.decay)
        throw InputError(phrase("--decay-angle and --decay-phi need a decay; give --parent and --daughters"));
    DecaySpec decay = has("parent") ? DecaySpec{parseParticleSpec(text("parent").toStdString()),
                                                parseDaughters(text("daughters").toStdString())}
                                    : chosen.start.asDecay();
    decay.angle = number("decay-angle", decay.angle, Dimension::Radians);
    decay.turn = number("decay-phi", decay.turn, Dimension::Radians);
    if (has("parent"))
        makeDecay(chosen.start, decay);
    else
        applyDecay(chosen.start, decay);
    return chosen;
}

Origin CommandLine::namedOrigin() const {
    if (std::ranges::count_if(std::array{"scene", "lesson", "particle", "parent"},
                              [this](const char* name) { return has(name); }) > 1)
        throw InputError(phrase("give only one of --scene, --lesson and -p, or else --parent"));
    if (has("scene"))
        return {loadScene(text("scene")), text("scene")};
    if (has("lesson")) {
        const int index = lessonNamed(text("lesson"));
        return {builtInCourse()->lessons.at(index).scene, {}, builtInCourse(), index};
    }
    Scene scene = openingScene();
    if (!has("particle"))
        return {scene};
    checkParticleCount(m_parser.values("particle").size());
    scene.particles.clear();
    for (const QString& spec : m_parser.values("particle"))
        scene.particles.push_back(parseParticleSpec(spec.toStdString()));
    return {scene};
}

void CommandLine::saveSceneIfAsked(const Scene& scene) const {
    if (has("save-scene"))
        saveScene(scene, text("save-scene"));
}

} // namespace invmass
