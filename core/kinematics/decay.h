#pragma once
#include "core/decay/decay.h"
