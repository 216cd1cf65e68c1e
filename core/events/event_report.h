#pragma once
#include "core/events/study/event_report.h"
