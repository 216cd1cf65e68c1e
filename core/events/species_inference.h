#pragma once
#include "core/events/particles/species_inference.h"
