#pragma once

#include "ui/scene/scene_edits.h"

namespace invmass {

struct CommonDecay {
    QString label;
    std::vector<NamedMass> members; ///< the parent, and then its daughters

    /// Whether it is the scene's decay, whatever the momentum and the angles.
    [[nodiscard]] bool isDecayOf(const Physics& physics) const;
};

/// Those that can be simulated, then further ones with two daughters, and then those with three.
const std::vector<CommonDecay>& commonDecays();

} // namespace invmass
