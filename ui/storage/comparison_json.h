#pragma once

#include "ui/common/json_fields.h"
#include "ui/scene/scene.h"

namespace invmass {

QJsonArray comparisonsJson(const std::vector<Comparison>& comparisons);
/// From the members "ghost" and "ghost_name", which make the first, and "comparisons".
std::vector<Comparison> readComparisons(const JsonFields& root);

} // namespace invmass
