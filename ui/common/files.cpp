#include "ui/common/files.h"

#include "core/errors.h"
#include "ui/common/text.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <optional>

namespace invmass {
namespace {

[[noreturn]] void failToWrite(const QString& path, const QString& reason) {
    throw FileError(tr("cannot write %1: %2").arg(QDir::toNativeSeparators(path), reason).toStdString());
}

/// The descriptor that a path such as /dev/stdout or /dev/fd/3 stands for, through any links.
std::optional<int> descriptorNamed(const QString& path) {
    constexpr int mostLinks = 40;
    std::error_code failure;
    std::filesystem::path step = std::filesystem::absolute(nativePath(path), failure);
    for (int links = 0; links < mostLinks && !failure; ++links) {
        bool isNumber = false;
        const int number = QFileInfo(step).fileName().toInt(&isNumber);
        if (isNumber && std::filesystem::equivalent(step.parent_path(), "/dev/fd", failure))
            return number;
        step = step.parent_path() / std::filesystem::read_symlink(step, failure);
    }
    return std::nullopt;
}

void fillOpened(QFileDevice& file, bool isOpen, const QString& path,
                const std::function<void(QIODevice&)>& write) {
    if (!isOpen)
        failToWrite(path, file.errorString());
    write(file);
    // QSaveFile::commit() does not notice a failure of its own last flush.
    if (file.error() != QFileDevice::NoError || !file.flush())
        failToWrite(path, file.errorString());
}

} // namespace

void checkWritable(const QString& path) {
    const QFileInfo target(path);
    if (target.isDir())
        failToWrite(path, tr("it is a folder"));
    if (target.isFile() && !target.isWritable())
        failToWrite(path, tr("it is read-only"));
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    // What the shell has opened is written where it stands: behind `>> log` is a file that must not be
    // replaced. Nor must a pipe or a device.
    const QFileInfo target(path);
    QFile stream(path);
    if (const auto descriptor = descriptorNamed(path)) {
        fillOpened(stream, stream.open(*descriptor, QIODevice::WriteOnly), path, write);
        return;
    }
    checkWritable(path);
    if (target.exists() && !target.isFile()) {
        fillOpened(stream, stream.open(QIODevice::WriteOnly), path, write);
        return;
    }
    QSaveFile file(path);
    fillOpened(file, file.open(QIODevice::WriteOnly), path, write);
    if (!file.commit())
        failToWrite(path, file.errorString());
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeFile(path, [&](QIODevice& device) {
        writeAll(device, {bytes.data(), static_cast<std::size_t>(bytes.size())});
    });
}

void writeAll(QIODevice& device, std::string_view bytes) {
    if (device.write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes))
        return;
    const auto* file = qobject_cast<QFileDevice*>(&device);
    failToWrite(file != nullptr && !file->fileName().isEmpty() ? file->fileName() : tr("the output"),
                device.errorString());
}

QByteArray readFileStart(const QString& path, qint64 most) {
    QFile file(path);
    QByteArray bytes;
    if (file.open(QIODevice::ReadOnly))
        bytes = file.read(most);
    if (!file.isOpen() || file.error() != QFileDevice::NoError) {
        const QString reason = QFileInfo(path).isDir() ? tr("it is a folder") : file.errorString();
        throw FileError(tr("cannot read %1: %2").arg(QDir::toNativeSeparators(path), reason).toStdString());
    }
    return bytes;
}

std::filesystem::path nativePath(const QString& path) {
    return QFileInfo(path).filesystemFilePath();
}

} // namespace invmass
