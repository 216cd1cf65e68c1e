#pragma once
#include "core/events/particles/mass_sources.h"
