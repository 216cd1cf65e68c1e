#pragma once

#include <QString>

#include <functional>

class QIODevice;

namespace invmass {

/// To a file, whole or not at all; with no path, to standard output. Throws FileError.
void writeOutput(const QString& path, const std::function<void(QIODevice&)>& write);

/// To standard output, as UTF-8 in every locale.
void print(const QString& text);

/// To standard error, unless it is empty.
void warn(const QString& text);

} // namespace invmass
