#pragma once
#include "core/events/particles/event_expansion.h"
