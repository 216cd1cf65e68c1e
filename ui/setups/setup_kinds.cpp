#include "ui/scene/setup_kind.h"
#include "ui/setups/decay/decay_setup.h"
#include "ui/setups/reaction/reaction_setup.h"

namespace invmass {

const std::vector<const SetupKind*>& setupKinds() {
    static const std::vector<const SetupKind*> kinds{&decayKind(), &reactionKind()};
    return kinds;
}

} // namespace invmass
