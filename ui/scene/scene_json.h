#pragma once

#include "ui/scene/scene.h"

namespace invmass {

/// The version that is written. docs/scene-format.md describes it.
constexpr int sceneVersion = 1;

QByteArray sceneToJson(const Scene& scene);
/// Throws InputError if the text is damaged, past a limit or from a newer version.
Scene sceneFromJson(const QByteArray& bytes);

/// These throw FileError or InputError; the message names the file.
Scene loadScene(const QString& path);
void saveScene(const Scene& scene, const QString& path);

} // namespace invmass
