#pragma once

#include "ui/storage/course.h"

#include <cstdint>

namespace invmass {

constexpr int mostVersions = 50;

/// Whether it has a problem that can get new numbers.
bool hasVersions(const Course& course);

/// With `count` versions in the place of each such problem. They are those of the seeds from `seed` upwards,
/// past any that repeats an earlier version. Throws an InputError if they are too many, or if a problem's
/// draws fail.
Course withVersions(Course course, int count, std::uint64_t seed);

} // namespace invmass
