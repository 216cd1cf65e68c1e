#pragma once
#include "core/events/particles/table_units.h"
