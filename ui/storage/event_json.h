#pragma once

#include "ui/common/json_fields.h"
#include "ui/scene/scene.h"

// The keys of a scene file that say which events are shown, and how they are cut and fitted.
namespace invmass {

QStringList eventKeys();
/// Throws InputError.
void readEventKeys(const JsonFields& root, Scene& scene);
void writeEventKeys(const Scene& scene, QJsonObject& root);

} // namespace invmass
