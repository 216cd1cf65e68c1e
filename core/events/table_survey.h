#pragma once
#include "core/events/particles/table_survey.h"
