#pragma once

#include "core/text/number_format.h"

#include <QCoreApplication>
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

} // namespace invmass
