#include "ui/storage/course_files.h"

#include "core/errors.h"
#include "ui/common/math_text.h"
#include "ui/common/text.h"
#include "ui/storage/scene_json.h"

#include <QRegularExpression>

namespace invmass {
namespace {

/// "name.csv", or else "name (2).csv" and so on: the first path that is free, or that `serves`.
QString freePath(const QDir& folder, const QString& name,
                 const std::function<bool(const QString&)>& serves = {}) {
    const QFileInfo wanted(name);
    const QString ending = wanted.suffix().isEmpty() ? QString() : '.' + wanted.suffix();
    QString path = folder.filePath(name);
    for (int number = 2; QFileInfo::exists(path) && !(serves && serves(path)); ++number)
        path = folder.filePath(wanted.completeBaseName() + QString(" (%1)").arg(number) + ending);
    return path;
}

void renameFile(const QString& from, const QString& to) {
    if (QFile file(from); !file.rename(to))
        throw FileError(tr("cannot rename %1 to %2: %3")
                            .arg(QDir::toNativeSeparators(from), QFileInfo(to).fileName(), file.errorString())
                            .toStdString());
}

QString numberedName(qsizetype index, const QString& name) {
    static const QRegularExpression number(R"(^\d{1,3}(\.?\s+|[-_]|(?=\.json$)))");
    const QString rest = QString(name).remove(number);
    return QString::number(index + 1).rightJustified(2, '0') + (rest.startsWith('.') ? "" : " ") + rest;
}

/// In letters and digits, which every disk can hold.
QString fileNameFor(const Scene& scene) {
    static const QRegularExpression other(R"([^\p{L}\p{N}]+)");
    const QString words =
        withPlainFormulas(scene.lesson.title).normalized(QString::NormalizationForm_KC).replace(other, " ");
    const QString name = words.left(40).trimmed();
    return (name.isEmpty() ? "scene" : name) + ".json";
}

bool haveSameContents(const QString& first, const QString& second) {
    constexpr qint64 chunk = 1 << 20;
    QFile one(first);
    QFile other(second);
    bool same =
        one.size() == other.size() && one.open(QIODevice::ReadOnly) && other.open(QIODevice::ReadOnly);
    while (same && !one.atEnd()) {
        const QByteArray bytes = one.read(chunk);
        same = !bytes.isEmpty() && bytes == other.read(chunk);
    }
    return same;
}

} // namespace

QString resolvedFile(const QString& path) {
    return folderOfScene(path).filePath(QFileInfo(path).fileName());
}

MovedFiles putInOrder(const QStringList& paths) {
    const auto isOutOfOrder = [](const QString& a, const QString& b) { return !sortsBefore(a, b); };
    if (std::ranges::adjacent_find(paths, isOutOfOrder) == paths.end())
        return {};
    MovedFiles moved;
    for (qsizetype i = 0; i < paths.size(); ++i) {
        const QFileInfo file(paths[i]);
        if (const QString path = file.dir().filePath(numberedName(i, file.fileName())); path != paths[i])
            moved[paths[i]] = path;
    }
    std::vector<std::pair<QString, QString>> done;
    try {
        // Two files may swap names, so each first steps aside, under a name that still opens as a lesson.
        for (const auto& [from, to] : moved.asKeyValueRange()) {
            const QFileInfo target(to);
            const QString aside = freePath(target.dir(), target.completeBaseName() + "~.json");
            renameFile(from, aside);
            done.emplace_back(from, aside);
        }
        for (const auto& [from, aside] : std::vector(done)) {
            renameFile(aside, moved[from]);
            done.emplace_back(aside, moved[from]);
        }
    } catch (const FileError&) {
        std::for_each(done.rbegin(), done.rend(),
                      [](const auto& step) { QFile::rename(step.second, step.first); });
        throw;
    }
    return moved;
}

AddedLesson addLesson(const QString& folder, const Scene& scene, const QString& after) {
    QStringList paths = sceneFilesIn(folder);
    // A JSON file of another kind is not ours to rename.
    paths.removeIf([](const QString& path) {
        try {
            loadScene(path);
            return false;
        } catch (const UserError&) {
            return true;
        }
    });
    const qsizetype place = paths.contains(after) ? paths.indexOf(after) + 1 : paths.size();
    const QString path = freePath(QDir(folder), numberedName(place, "0 " + fileNameFor(scene)));
    saveScene(scene, path);
    paths.insert(place, path);
    try {
        MovedFiles moved = putInOrder(paths);
        return {moved.contains(path) ? moved.take(path) : path, moved};
    } catch (const FileError&) {
        QFile::remove(path);
        throw;
    }
}

void retireLesson(const QString& path) {
    const QFileInfo file(path);
    const QDir removed(file.dir().filePath("removed"));
    removed.mkpath(".");
    renameFile(path, freePath(removed, file.fileName()));
}

bool liesWithin(const QString& path, const QString& folder) {
    const QString relative = QDir(folder).relativeFilePath(resolvedFile(path));
    return QDir::isRelativePath(relative) && !relative.startsWith("../");
}

QString copyInto(const QString& folder, const QString& path) {
    QString copy = freePath(QDir(folder), QFileInfo(path).fileName(),
                            [&](const QString& there) { return haveSameContents(path, there); });
    if (QFile file(path); !QFileInfo::exists(copy) && !file.copy(copy))
        throw FileError(
            tr("cannot copy %1 into %2: %3")
                .arg(QFileInfo(path).fileName(), QDir::toNativeSeparators(folder), file.errorString())
                .toStdString());
    return copy;
}

bool moveEventFile(EventSettings& events, const MovedFiles& moved) {
    if (!events.file || !moved.contains(events.file->path))
        return false;
    events.file->path = moved[events.file->path];
    return true;
}

} // namespace invmass
