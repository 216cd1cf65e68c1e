#pragma once
#include "core/events/particles/table_sample.h"
