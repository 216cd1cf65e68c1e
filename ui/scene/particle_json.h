#pragma once

#include "ui/common/json_fields.h"
#include "ui/scene/physics.h"

// One particle in a scene file.
namespace invmass {

/// Throws InputError.
ParticleSpec readParticle(const QJsonValue& value, const QString& path);
/// Null for what is no text.
const SpeciesName* speciesIn(const QJsonValue& value);
QJsonObject particleJson(const ParticleSpec& spec, const SpeciesName* name);

} // namespace invmass
