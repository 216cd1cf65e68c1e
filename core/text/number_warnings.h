#pragma once

#include "core/text/message.h"

// Numbers that parseNumber() takes, but that may have been meant otherwise. Each is empty if there is no
// doubt.
namespace invmass {

/// For "0.6meV" anywhere in the text, since capitals do not count in a unit.
Message milliWarning(std::string_view text);

/// For one number such as "40,000 MeV", whose comma is a decimal sign.
Message commaWarning(std::string_view number);

} // namespace invmass
