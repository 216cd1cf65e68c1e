#pragma once
#include "core/events/cells/cells.h"
