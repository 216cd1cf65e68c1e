#include "ui/common/files.h"

#include "core/errors.h"
#include "ui/common/text.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace invmass {
namespace {

[[noreturn]] void failToWrite(const QString& path, const QString& reason) {
    throw FileError(tr("cannot write %1: %2").arg(QDir::toNativeSeparators(path), reason).toStdString());
}

void openAndFill(QFileDevice& file, const std::function<void(QIODevice&)>& write) {
    if (!file.open(QIODevice::WriteOnly))
        failToWrite(file.fileName(), file.errorString());
    write(file);
    // QSaveFile::commit() does not notice a failure of its own last flush.
    if (file.error() != QFileDevice::NoError || !file.flush())
        failToWrite(file.fileName(), file.errorString());
}

} // namespace

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    const QFileInfo target(path);
    if (target.isDir())
        failToWrite(path, tr("it is a folder"));
    if (target.exists() && !target.isFile()) {
        // A pipe or a device must be written to, not replaced.
        QFile device(path);
        openAndFill(device, write);
        return;
    }
    QSaveFile file(path);
    openAndFill(file, write);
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
