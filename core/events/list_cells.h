#pragma once
#include "core/events/cells/list_cells.h"
