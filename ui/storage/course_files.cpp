#include "ui/storage/course_files.h"

#include "core/errors.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/math/math_text.h"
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

QString placeNumber(qsizetype index) {
    return QString::number(index + 1).rightJustified(2, '0');
}

/// The name less a number that only gives its place. That is "02 ", as we write it, or one of a row of
/// numbers that are written alike and count from 1 among the `neighbours`.
QString withoutPlace(const QString& name, const QStringList& neighbours) {
    static const QRegularExpression numbered(R"(^(\d{1,3})(\.?\s+|[-_]|(?=\.json$)))");
    const auto match = numbered.match(name);
    const QString digits = match.captured(1);
    const QString gap = match.captured(2);
    const auto isRowUpTo = [&](int last, int width) {
        for (int place = 1; place <= last; ++place) {
            const QString start = QString::number(place).rightJustified(width, '0');
            if (std::ranges::none_of(neighbours, [&](const QString& other) {
                    return numbered.match(other).captured() == start + gap;
                }))
                return false;
        }
        return true;
    };
    const int last = std::max(2, digits.toInt());
    const bool isOurs = digits.size() == 2 && digits.startsWith('0') && gap.trimmed().isEmpty();
    const bool isInRow = isRowUpTo(last, static_cast<int>(digits.size())) ||
                         (digits.size() > 1 && (isRowUpTo(last, 1) || isRowUpTo(last, 2)));
    return match.hasMatch() && (isOurs || isInRow) ? name.sliced(match.capturedLength()) : name;
}

/// With those that were removed, which leave gaps in the row of numbers.
QStringList sceneNamesAround(const QString& path) {
    const QDir folder = QFileInfo(path).dir();
    return folder.entryList({"*.json"}, QDir::Files) +
           QDir(folder.filePath("removed")).entryList({"*.json"}, QDir::Files);
}

MovedFiles numberedPaths(const QStringList& paths, const QString& numbered) {
    const QStringList neighbours = sceneNamesAround(paths.first());
    MovedFiles wanted;
    for (qsizetype i = 0; i < paths.size(); ++i) {
        const QFileInfo file(paths[i]);
        const QString rest = withoutPlace(file.fileName(), neighbours);
        const QString path = file.dir().filePath(placeNumber(i) + (rest == ".json" ? "" : " ") + rest);
        if (path != paths[i] && paths[i] != numbered)
            wanted[paths[i]] = path;
    }
    return wanted;
}

/// In letters, digits and hyphens between them, which every disk can hold.
QString fileNameFor(const Scene& scene) {
    static const QRegularExpression other(R"((?:[^\p{L}\p{N}-]|(?<![\p{L}\p{N}])-|-(?![\p{L}\p{N}]))+)");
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

void renameFile(const QString& from, const QString& to) {
    QFile file(from);
    if (!keepTrying([&] { return file.rename(to); }))
        throw FileError(tr("cannot rename %1 to %2: %3")
                            .arg(QDir::toNativeSeparators(from), QFileInfo(to).fileName(), file.errorString())
                            .toStdString());
}

Renaming putInOrder(const QStringList& paths, const QString& numbered,
                    const std::function<void(const QString&, const QString&)>& rename) {
    const auto isOutOfOrder = [](const QString& a, const QString& b) { return !sortsBefore(a, b); };
    if (std::ranges::adjacent_find(paths, isOutOfOrder) == paths.end())
        return {};
    const MovedFiles wanted = numberedPaths(paths, numbered);
    MovedFiles now;
    std::vector<std::pair<QString, QString>> steps; // a file by its first path, and where it was before
    const auto move = [&](const QString& file, const QString& to) {
        const QString from = now.value(file, file);
        rename(from, to);
        now[file] = to;
        steps.emplace_back(file, from);
    };
    try {
        // Two files may swap names, so each first steps aside, under a name that still opens as a lesson.
        for (const auto& [file, to] : wanted.asKeyValueRange())
            move(file, freePath(QFileInfo(to).dir(), QFileInfo(to).completeBaseName() + "~.json"));
        for (const auto& [file, to] : wanted.asKeyValueRange())
            move(file, to);
        return {now};
    } catch (const FileError& error) {
        try {
            for (const auto& [file, before] : std::vector(steps.rbegin(), steps.rend()))
                move(file, before);
        } catch (const FileError&) {
            return {now, QString::fromUtf8(error.what())};
        }
        throw;
    }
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
    const QString path = freePath(QDir(folder), placeNumber(place) + ' ' + fileNameFor(scene));
    saveScene(scene, path);
    paths.insert(place, path);
    try {
        return {path, putInOrder(paths, path)};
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
    if (!events.file)
        return false;
    bool anyMoved = false;
    for (QString& path : events.file->paths) {
        anyMoved = anyMoved || moved.contains(path);
        path = moved.value(path, path);
    }
    return anyMoved;
}

} // namespace invmass
