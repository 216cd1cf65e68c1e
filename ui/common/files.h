#pragma once

#include <QByteArray>
#include <QString>

#include <filesystem>
#include <functional>

class QIODevice;

namespace invmass {

/// Writes a file whole or not at all: if `write` throws, the disk fills or the program is killed, an
/// earlier file of that name stays as it was. Throws FileError.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);
void writeFile(const QString& path, const QByteArray& bytes);

/// Throws FileError if not all of the bytes are taken.
void writeAll(QIODevice& device, std::string_view bytes);

/// At most `most` bytes from the start of a file. Throws FileError.
QByteArray readFileStart(const QString& path, qint64 most);

std::filesystem::path nativePath(const QString& path);

} // namespace invmass
