#pragma once

#include <QByteArray>
#include <QString>

#include <filesystem>
#include <functional>

class QIODevice;

namespace invmass {

/// Writes a file whole or not at all: if `write` throws, the disk fills or the program is killed, an
/// earlier file of that name stays as it was. A pipe, a device or an open descriptor such as /dev/stdout
/// is written to instead. Throws FileError.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);
void writeFile(const QString& path, const QByteArray& bytes);

/// Throws the FileError that writeFile() would for a folder or a read-only file.
void checkWritable(const QString& path);

/// Throws FileError if not all of the bytes are taken.
void writeAll(QIODevice& device, std::string_view bytes);

/// At most `most` bytes from the start of a file. Throws FileError.
QByteArray readFileStart(const QString& path, qint64 most);

std::filesystem::path nativePath(const QString& path);

} // namespace invmass
