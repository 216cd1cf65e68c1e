#pragma once
#include "core/events/particles/event_reader.h"
