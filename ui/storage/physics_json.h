#pragma once

#include "ui/common/json_fields.h"
#include "ui/scene/scene.h"

// The keys of a scene file that hold the system: its particles, decay and frame, and how the plots vary them.
namespace invmass {

QStringList physicsKeys();
/// Throws InputError.
Physics readPhysics(const JsonFields& fields);
QJsonObject physicsJson(const Physics& physics);

} // namespace invmass
