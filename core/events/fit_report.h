#pragma once
#include "core/events/study/fit_report.h"
