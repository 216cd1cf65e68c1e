#pragma once

#include "core/text/number_format.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QString>

namespace invmass {

inline QString qString(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// For text outside any QObject.
inline QString tr(const char* text) {
    return QCoreApplication::translate("invmass", text);
}

inline QString printed(double value, int digits, TrailingZeros zeros = TrailingZeros::Drop) {
    return qString(printedText(value, digits, zeros));
}

inline QString percent(double fraction, int digits) {
    return printed(100 * fraction, digits) + '%';
}

/// A symbol with the number of the particle at `index`: η₁ for index 0.
inline QString numbered(const QString& symbol, int index) {
    return symbol + qString(subscript(index + 1));
}

/// With each match replaced by what `replacement` makes of it.
template <typename Replacer>
QString withEachMatch(const QString& text, const QRegularExpression& pattern, Replacer replacement) {
    QString result;
    qsizetype done = 0;
    for (const auto& match : pattern.globalMatch(text)) {
        result += text.sliced(done, match.capturedStart() - done) + replacement(match);
        done = match.capturedEnd();
    }
    return result + text.sliced(done);
}

} // namespace invmass
