#include "ui/storage/recovery_files.h"

#include "core/errors.h"
#include "core/limits.h"
#include "ui/common/files.h"
#include "ui/storage/scene_json.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStandardPaths>
#include <QUuid>

namespace invmass {

QString recoveryFolder() {
    // Not the roaming folder, which another computer of the school may be using at the same time.
    return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).filePath("recovery");
}

RecoveryFile::RecoveryFile()
    : RecoveryFile(QDir(recoveryFolder()).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")) {}

RecoveryFile::RecoveryFile(const QString& path) : m_path(path), m_lock(path + ".lock") {
    m_lock.setStaleLockTime(0); // only the death of its program makes it stale, and no age does
}

std::unique_ptr<RecoveryFile> RecoveryFile::abandoned() {
    for (const QFileInfo& found : QDir(recoveryFolder()).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        std::unique_ptr<RecoveryFile> file(new RecoveryFile(found.filePath()));
        try {
            if (!file->m_lock.tryLock())
                continue;
            static_cast<void>(file->read());
            return file;
        } catch (const UserError&) { // NOLINT(bugprone-empty-catch): a newer release may open it
        }
    }
    return nullptr;
}

UnsavedWork RecoveryFile::read() const {
    const QJsonObject json = QJsonDocument::fromJson(readFileStart(m_path, 8 * limits::sceneBytes)).object();
    const auto sceneAt = [&](const char* key) {
        return sceneFromJson(QJsonDocument(json[key].toObject()).toJson(QJsonDocument::Compact));
    };
    UnsavedWork work{sceneAt("saved"),        sceneAt("start"),          sceneAt("scene"),
                     json["file"].toString(), json["course"].toString(), json["lesson"].toString()};
    std::vector<std::optional<int>> places;
    for (const auto& place : json["places_at_start"].toArray())
        places.push_back(place.isDouble() ? std::optional(place.toInt()) : std::nullopt);
    work.scene.physics.identifyWith(work.start.physics, places);
    return work;
}

void RecoveryFile::write(const UnsavedWork& work) {
    const auto objectOf = [](const Scene& scene) {
        return QJsonDocument::fromJson(sceneToJson(scene)).object();
    };
    QJsonArray places;
    for (int index = 0; index < work.scene.physics.count(); ++index) {
        const auto place = work.start.physics.indexOf(work.scene.physics, index);
        places << (place ? QJsonValue(*place) : QJsonValue());
    }
    const QJsonObject json{{"format", "invmass-recovery"},  {"saved", objectOf(work.saved)},
                           {"start", objectOf(work.start)}, {"scene", objectOf(work.scene)},
                           {"places_at_start", places},     {"file", work.file},
                           {"course", work.course},         {"lesson", work.builtInLesson}};
    // If the folder cannot be made or locked, writing into it says why.
    QDir().mkpath(QFileInfo(m_path).path());
    if (!m_lock.isLocked())
        m_lock.tryLock();
    writeFile(m_path, QJsonDocument(json).toJson());
}

void RecoveryFile::remove() {
    keepTrying([this] { return !QFile::exists(m_path) || QFile::remove(m_path); });
    m_lock.unlock();
}

} // namespace invmass
