#pragma once

#include <QString>

namespace invmass {

/// A sentence on a symbol such as "pT" or "m/E". Empty if it is not one of the program's.
QString meaningOf(const QString& symbol);

/// The sentences on the first symbols in a label, such as "pseudorapidity η₁".
QString meaningsIn(const QString& label);

} // namespace invmass
