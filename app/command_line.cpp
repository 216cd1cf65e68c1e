#include "app/command_line.h"

#include "app/application.h"
#include "app/output.h"
#include "core/errors.h"
#include "core/kinematics/energy_parser.h"
#include "core/text/number_warnings.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/language/language.h"

#include <QRegularExpression>

namespace invmass {
namespace {

/// The axes are words, as in --x-range.
QString dashed(const QString& name) {
    return (name.size() == 1 && name != "x" && name != "y" ? "-" : "--") + name;
}

/// Qt takes a path that begins with a colon for one of the files built into the program.
QString asFileName(const QString& path) {
    return path.startsWith(':') ? "./" + path : path;
}

} // namespace

CommandLine::CommandLine(QString usage, Message description, QString example)
    : m_usage(std::move(usage)), m_description(std::move(description)), m_example(std::move(example)) {}

CommandLine::~CommandLine() {
    if (std::uncaught_exceptions() == 0)
        printWarnings();
}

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
        noticeDoubtfulValues(option);
    }
    return true;
}

void CommandLine::noticeDoubtfulValues(const QCommandLineOption& option) const {
    // A cut's warnings go into the report on its events.
    if (QStringList{"FILE", "TEXT", "EXPRESSION"}.contains(option.valueName()))
        return;
    static const QRegularExpression betweenNames(R"([,=*×\s])");
    const bool isList =
        option.valueName().contains(',') || option.valueName() == "SPEC" || option.valueName() == "NAMES";
    for (const QString& value : m_parser.values(option)) {
        warnLater(milliWarning(value.toStdString()));
        if (!isList)
            warnLater(commaWarning(value.section('=', -1).toStdString()));
        for (const QString& word : value.split(betweenNames))
            warnLater(speciesWarning(word.toStdString()));
    }
}

void CommandLine::ignore(const QStringList& names, const Message& reason) const {
    for (const QString& name : names) {
        if (has(name))
            warnLater(phrase("%1 is ignored: %2").arg(dashed(name).toStdString(), reason));
    }
}

void CommandLine::warnLater(const Message& warning) const {
    if (!warning.empty() && std::ranges::count(m_warnings, warning) == 0)
        m_warnings.push_back(warning);
}

void CommandLine::printWarnings() const {
    for (const Message& warning : std::exchange(m_warnings, {}))
        warn(translated(warning));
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
            tr("A SPEC is a mass (m= or a name such as muon), one of E, T, pt and p, one of eta, theta and "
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

QStringList CommandLine::files() const {
    QStringList names;
    for (const QString& argument : m_parser.positionalArguments())
        names << asFileName(argument);
    return names;
}

double CommandLine::number(const QString& name, double fallback, Dimension dimension) const {
    try {
        return has(name) ? parseValue(text(name).toStdString(), dimension) : fallback;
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

} // namespace invmass
