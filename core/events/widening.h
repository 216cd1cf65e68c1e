#pragma once
#include "core/events/particles/widening.h"
