#pragma once
#include "core/events/cells/line_chunks.h"
