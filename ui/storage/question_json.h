#pragma once

#include "ui/common/json_fields.h"
#include "ui/scene/scene.h"

namespace invmass {

/// The key `question` of a scene whose particles have been read. Throws InputError.
Question readQuestion(const JsonFields& root, const Scene& scene);
QJsonObject questionJson(const Question& question);

} // namespace invmass
