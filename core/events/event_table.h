#pragma once
#include "core/events/particles/event_table.h"
