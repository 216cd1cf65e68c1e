#pragma once
#include "core/events/particles/hypotheses.h"
