#pragma once

#include "ui/scene/scene.h"
#include "ui/storage/json_fields.h"

// The keys of a scene file that say which events are shown, and how they are cut and fitted.
namespace invmass {

QStringList eventKeys();
/// Throws InputError.
void readEventKeys(const JsonFields& root, Scene& scene);
void writeEventKeys(const Scene& scene, QJsonObject& root);

} // namespace invmass
