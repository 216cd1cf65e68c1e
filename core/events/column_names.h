#pragma once
#include "core/events/particles/column_names.h"
