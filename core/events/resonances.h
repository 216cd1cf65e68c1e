#pragma once
#include "core/events/study/resonances.h"
