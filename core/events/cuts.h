#pragma once
#include "core/events/study/cuts.h"
