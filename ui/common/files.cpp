#include "ui/common/files.h"

#include "core/errors.h"
#include "ui/common/text.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QThread>

#include <optional>

namespace invmass {
namespace {

constexpr int mostLinks = 40;

[[noreturn]] void failToWrite(const QString& path, const QString& reason) {
    throw FileError(tr("cannot write %1: %2").arg(QDir::toNativeSeparators(path), reason).toStdString());
}

/// The descriptor that a path such as /dev/stdout or /dev/fd/3 stands for, through any links.
std::optional<int> descriptorNamed(const QString& path) {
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

/// Absolute and past every link, even one to a file that is not there yet.
QString finalPath(const QString& path) {
    QFileInfo file(path);
    for (int links = 0; links < mostLinks && file.isSymbolicLink(); ++links)
        file.setFile(file.symLinkTarget());
    std::error_code failure;
    const auto whole = std::filesystem::absolute(file.filesystemFilePath(), failure);
    const auto resolved = std::filesystem::weakly_canonical(whole, failure);
    return QFileInfo(failure ? whole : resolved).filePath();
}

} // namespace

bool isSameFile(const QString& first, const QString& second) {
    if (first.isEmpty() || second.isEmpty())
        return false;
    if (std::error_code failure; QFileInfo::exists(first) || QFileInfo::exists(second))
        return QFileInfo(first).isFile() &&
               std::filesystem::equivalent(nativePath(first), nativePath(second), failure);
    const bool ignoresCase = QSysInfo::kernelType() == "winnt" || QSysInfo::kernelType() == "darwin";
    return finalPath(first).compare(finalPath(second),
                                    ignoresCase ? Qt::CaseInsensitive : Qt::CaseSensitive) == 0;
}

void refuseToOverwrite(const QStringList& outputs, const QStringList& inputs) {
    const auto shown = [](const QString& path) { return QDir::toNativeSeparators(path).toStdString(); };
    for (const QString& output : outputs) {
        if (std::ranges::any_of(inputs, [&](const QString& input) { return isSameFile(output, input); }))
            throw InputError(phrase("%1 is a file that is being read; write to another").arg(shown(output)));
    }
    // What goes to an open descriptor is appended, and so loses nothing.
    for (const QString& output : outputs.mid(0, outputs.size() - 1)) {
        if (isSameFile(output, outputs.last()) &&
            !(descriptorNamed(output) && descriptorNamed(outputs.last())))
            throw InputError(
                phrase("%1 would be written twice; give each output a file of its own").arg(shown(output)));
    }
}

bool keepTrying(const std::function<bool()>& attempt) {
    for (const int pause : {10, 40, 150, 300, 500}) { // ms
        if (attempt())
            return true;
        QThread::msleep(pause);
    }
    return attempt();
}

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
    QString reason;
    const auto replace = [&] {
        QSaveFile file(path);
        fillOpened(file, file.open(QIODevice::WriteOnly), path, write);
        reason = file.commit() ? QString() : file.errorString();
        return file.error() != QFileDevice::RenameError;
    };
    if (!keepTrying(replace) || !reason.isEmpty())
        failToWrite(path, reason);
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

std::vector<std::filesystem::path> nativePaths(const QStringList& paths) {
    std::vector<std::filesystem::path> native;
    std::ranges::transform(paths, std::back_inserter(native), nativePath);
    return native;
}

} // namespace invmass
