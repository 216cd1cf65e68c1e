#pragma once

#include "ui/storage/lesson_numbers.h"

namespace invmass {

/// liveNumbers(), and then those of this scene's own particles, pairs and decay, such as "T1" and "m23".
std::vector<LiveNumber> liveNumbersOf(const Scene& scene);

} // namespace invmass
