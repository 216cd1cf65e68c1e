#pragma once

#include <QHash>
#include <QRegularExpression>

namespace invmass {

/// Translates messages that were put together in English, as those of `core` are. It finds the pattern,
/// such as "%1 is given more than once", that explains most of a message. What stands for %1 is translated in
/// turn, unless it is in quotes.
class MessagePatterns {
public:
    MessagePatterns();

    void add(const QString& english, const QString& translation);
    /// Whatever no pattern explains stays as it is.
    [[nodiscard]] QString translated(const QString& message) const;

private:
    struct Pattern {
        QRegularExpression shape;
        QString longestPart; ///< to rule the pattern out quickly
        QString translation;
        qsizetype letters = 0;
    };
    struct Reading {
        QString text;
        qsizetype lettersExplained = 0;
    };

    Reading bestReading(const QString& message, QHash<QString, Reading>& known) const;

    QList<Pattern> m_patterns;
};

} // namespace invmass
