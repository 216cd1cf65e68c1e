#pragma once

#include "ui/scene/scene.h"

#include <QDir>
#include <QJsonObject>

namespace invmass {

/// The version that is written. docs/scene-format.md describes it.
constexpr int sceneVersion = 4;

QByteArray sceneToJson(const Scene& scene);
/// Throws InputError if the text is damaged, past a limit or from a newer version.
Scene sceneFromJson(const QByteArray& bytes);

/// The values of the options that a file's `view` holds, by their keys.
QJsonObject optionsJson(const ViewSettings& view);
/// What the paths in a scene file start from: its folder, past any symbolic link, since ".." leads on from
/// there.
QDir folderOfScene(const QString& path);

/// Whether the file is there, and is no longer the scene that was read from it or written to it. Its time of
/// change would not tell, since a synchronising program sets that too.
bool holdsOtherScene(const QString& path, const Scene& expected);

/// These throw FileError or InputError; the message names the file.
Scene loadScene(const QString& path);
void saveScene(const Scene& scene, const QString& path);

} // namespace invmass
