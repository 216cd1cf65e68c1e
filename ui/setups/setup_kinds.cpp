#include "ui/scene/setup_kind.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {

const std::vector<const SetupKind*>& setupKinds() {
    static const std::vector<const SetupKind*> kinds{&decayKind()};
    return kinds;
}

} // namespace invmass
