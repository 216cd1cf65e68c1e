#pragma once

#include <QString>

namespace invmass {

/// For one number or species in a field, if it may have been meant otherwise than it is read. Else empty.
QString typingWarning(const QString& text);

} // namespace invmass
