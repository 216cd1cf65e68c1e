#pragma once
#include "core/events/particles/read_options.h"
