#pragma once
#include "core/events/study/fit_window.h"
