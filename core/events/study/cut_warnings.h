#pragma once

#include "core/text/message.h"

namespace invmass {

/// What in a cut may have been meant otherwise, as whole sentences. It needs the cut as it was typed, which a
/// Cut does not keep, and one that parseCutsWithColumns() takes.
std::vector<Message> cutWarnings(std::string_view expression);

} // namespace invmass
