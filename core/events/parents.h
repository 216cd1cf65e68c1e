#pragma once
#include "core/events/particles/parents.h"
