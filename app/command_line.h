#pragma once

#include "core/text/message.h"
#include "core/text/number_parser.h"
#include "ui/model/document.h"
#include "ui/scene/setup_kind.h"

#include <QCommandLineParser>

namespace invmass {

/// For CommandLine::parse(), where the reader of the files has a limit of its own.
constexpr int anyNumberOfFiles = std::numeric_limits<int>::max();

/// Of a number that a command prints for people to read.
constexpr int commandDigits = 12;

/// The options of one command. Whatever is wrong with them is an InputError.
class CommandLine : public GivenOptions {
public:
    CommandLine(QString usage, Message description, QString example);
    /// Prints the warnings, unless an error is on its way.
    ~CommandLine() override;
    Q_DISABLE_COPY_MOVE(CommandLine)

    /// An option takes a value if it has a name for one.
    void add(const QStringList& names, const Message& description, const QString& valueName = {});
    /// One that may be given more than once.
    void addRepeatable(const QStringList& names, const Message& description, const QString& valueName);
    void addSceneOptions();

    /// Returns false if it printed the help or the version instead.
    bool parse(const QStringList& arguments, int mostFiles = 0);

    [[nodiscard]] bool has(const QString& name) const override { return m_parser.isSet(name); }
    [[nodiscard]] QStringList texts(const QString& name) const { return m_parser.values(name); }
    [[nodiscard]] QString text(const QString& name, const QString& fallback = {}) const override;
    [[nodiscard]] double number(const QString& name, double fallback,
                                Dimension dimension = Dimension::Plain) const override;
    [[nodiscard]] long long wholeNumber(const QString& name, long long fallback, long long lowest,
                                        long long highest) const;
    /// The index of the value among `choices`, in any case.
    [[nodiscard]] int choice(const QString& name, const QStringList& choices, int fallback) const;
    [[nodiscard]] QString file() const { return files().value(0); }
    [[nodiscard]] QStringList files() const;

    /// For options that cannot apply, whose values must have been checked. `reason` is a clause.
    void ignore(const QStringList& names, const Message& reason) const;
    /// The warnings wait until the command has succeeded, so that bad input gets one message.
    void warnLater(const Message& warning) const override;
    void printWarnings() const;

    // These and addSceneOptions() are in scene_options.cpp.
    [[nodiscard]] bool namesScene() const;
    /// Of --draw, or else 0.
    std::uint64_t drawSeed() const; // NOLINT(modernize-use-nodiscard): it also checks the value
    /// The scene that the options describe, starting from `usual` if they name none. `solved` gets the value
    /// that --solve gave its slider.
    [[nodiscard]] Origin origin(std::optional<double>* solved = nullptr,
                                const Scene& usual = openingScene()) const;
    /// For a command whose scenes come whole from elsewhere. Bad values are still refused.
    void ignoreSceneOptions(const Message& reason, bool usesSeed = false) const;
    /// Refuses to let `outputs` or --save-scene replace each other, the scene's file or `inputs`. The scene
    /// may be saved back to its own file.
    void checkOutputs(const QStringList& outputs, const QStringList& inputs) const;
    /// Does what --save-scene asks, if it was given.
    void saveSceneIfAsked(const Scene& scene) const;

private:
    [[nodiscard]] QString helpText() const;
    void noticeDoubtfulValues(const QCommandLineOption& option) const;

    QCommandLineParser m_parser;
    QList<QCommandLineOption> m_options;
    std::vector<Message> m_descriptions; ///< of the options, which come before the language is known
    QStringList m_repeatable;
    QString m_usage;
    Message m_description;
    QString m_example;
    mutable std::vector<Message> m_warnings;
};

} // namespace invmass
