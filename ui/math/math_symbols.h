#pragma once

#include <QString>

namespace invmass {

/// What a TeX command without arguments stands for, such as "γ" for "gamma". Null if it is not known.
QString symbolCalled(const QString& command);

/// The combining character of an accent such as "bar". Null if it is not known.
QString accentCalled(const QString& command);
/// The way back, for a symbol or an accent. Null if there is no such command.
QString commandFor(QChar symbol);

} // namespace invmass
