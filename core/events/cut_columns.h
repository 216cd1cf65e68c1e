#pragma once
#include "core/events/study/cut_columns.h"
