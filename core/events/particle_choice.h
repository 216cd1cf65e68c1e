#pragma once
#include "core/events/particles/particle_choice.h"
