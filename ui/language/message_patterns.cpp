#include "ui/language/message_patterns.h"

namespace invmass {
namespace {

const QRegularExpression& messagePlaceholder() {
    static const QRegularExpression placeholder(R"(%(\d))");
    return placeholder;
}

/// Unlike QString::arg(), this leaves a %2 inside a value alone, however many values there are.
QString withValues(const QString& pattern, const QStringList& values) {
    QString text;
    qsizetype copied = 0;
    for (const auto& match : messagePlaceholder().globalMatch(pattern)) {
        text += pattern.sliced(copied, match.capturedStart() - copied) +
                values.value(match.captured(1).toInt() - 1);
        copied = match.capturedEnd();
    }
    return text + pattern.sliced(copied);
}

} // namespace

MessagePatterns::MessagePatterns() {
    for (const char* joint : {"%1\n%2", "%1: %2", "%1; %2", "%1 (%2)", "%1 × %2", "%1 + %2"})
        add(joint, joint);
}

void MessagePatterns::add(const QString& english, const QString& translation) {
    QStringList parts = english.split(messagePlaceholder());
    Pattern pattern{.translation = translation};
    for (QString& part : parts) {
        if (part.size() > pattern.longestPart.size())
            pattern.longestPart = part;
        pattern.letters += std::ranges::count_if(part, [](QChar c) { return c.isLetter(); });
        part = QRegularExpression::escape(part);
    }
    // A value takes a quotation whole, so that the user's words are never mistaken for the pattern's.
    pattern.shape =
        QRegularExpression(QRegularExpression::anchoredPattern(parts.join(R"(((?>"[^"\n]*"|.)*?))")),
                           QRegularExpression::DotMatchesEverythingOption);
    m_patterns << pattern;
}

QString MessagePatterns::translated(const QString& message) const {
    QHash<QString, Reading> known;
    return bestReading(message, known).text;
}

MessagePatterns::Reading MessagePatterns::bestReading(const QString& message,
                                                      QHash<QString, Reading>& known) const {
    if (known.contains(message))
        return known[message];
    Reading best{message};
    for (const Pattern& pattern : m_patterns) {
        if (!message.contains(pattern.longestPart))
            continue;
        const QRegularExpressionMatch match = pattern.shape.match(message);
        if (!match.hasMatch())
            continue;
        QStringList values;
        qsizetype letters = pattern.letters;
        for (const QString& value : match.capturedTexts().mid(1)) {
            const Reading reading = bestReading(value, known);
            values << reading.text;
            letters += reading.lettersExplained;
        }
        if (letters > best.lettersExplained)
            best = {withValues(pattern.translation, values), letters};
    }
    return known[message] = best;
}

} // namespace invmass
