#pragma once
#include "core/events/particles/particle_names.h"
