#pragma once
#include "core/events/study/event_study.h"
