#pragma once
#include "core/events/particles/header.h"
