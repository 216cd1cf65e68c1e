#pragma once

#include <QByteArray>
#include <QStringList>

#include <filesystem>
#include <functional>

class QIODevice;

namespace invmass {

/// Writes a file whole or not at all: if `write` throws, the disk fills or the program is killed, an
/// earlier file of that name stays as it was. A pipe, a device or an open descriptor such as /dev/stdout
/// is written to instead. `write` is called again if the file could not be put in its place. Throws
/// FileError.
void writeFile(const QString& path, const std::function<void(QIODevice&)>& write);
void writeFile(const QString& path, const QByteArray& bytes);

/// Whether both paths lead to one file, through any links, or would once it is written.
bool isSameFile(const QString& first, const QString& second);

/// Throws an InputError if one of the outputs is one of the inputs, or the last is one of the other outputs.
/// Empty paths are skipped.
void refuseToOverwrite(const QStringList& outputs, const QStringList& inputs);

/// Tries for about a second, until `attempt` returns true. On Windows a file cannot be renamed or replaced
/// while a virus scanner or a synchronising program holds it.
bool keepTrying(const std::function<bool()>& attempt);

/// Throws the FileError that writeFile() would for a folder or a read-only file.
void checkWritable(const QString& path);

/// Throws FileError if not all of the bytes are taken.
void writeAll(QIODevice& device, std::string_view bytes);

/// At most `most` bytes from the start of a file. Throws FileError.
QByteArray readFileStart(const QString& path, qint64 most);

std::filesystem::path nativePath(const QString& path);
std::vector<std::filesystem::path> nativePaths(const QStringList& paths);

} // namespace invmass
