#pragma once
#include "core/events/particles/row_parser.h"
