#pragma once
#include "core/events/cells/file_kind.h"
