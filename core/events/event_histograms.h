#pragma once
#include "core/events/study/event_histograms.h"
