#pragma once
#include "core/events/study/simulation.h"
