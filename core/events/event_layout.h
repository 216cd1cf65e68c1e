#pragma once
#include "core/events/particles/event_layout.h"
