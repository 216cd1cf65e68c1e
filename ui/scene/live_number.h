#pragma once

#include "core/text/number_parser.h"
#include "ui/scene/scene.h"

namespace invmass {

/// A number that a text can quote, and that Solve can aim at.
struct LiveNumber {
    QString name;
    QString meaning; ///< empty for one that no menu offers
    std::function<double(const Scene&)> value;
    Dimension dimension = Dimension::Plain; ///< Energy for GeV, and Degrees for degrees
    bool isShare = false;                   ///< and so best shown as a percentage
};

/// Those whose names count particles, such as "T1", "share2" and "m23".
std::vector<LiveNumber> particleNumbers(int count);
/// Whether a particle's number after it makes one of those names.
bool isParticleStem(const QString& stem);

} // namespace invmass
