#include "ui/figures/collision/flight.h"

#include "ui/common/text.h"
#include "ui/scene/frame_edits.h"

namespace invmass {
namespace {

Body bodyOf(const Physics& physics, int index, const Particle& particle, const QString& name, Ink ink) {
    const SpeciesName* species = physics.speciesOf(index);
    return {index, particle, name, species != nullptr ? qString(symbolOf(*species)) : QString(), ink};
}

} // namespace

std::vector<Body> incomingBodies(const Physics& physics) {
    // In a particle's frame the particles are free, and what came in waits in the laboratory.
    const bool waits = physics.frame && physics.setup()->kind() == nullptr;
    const Setup& setup = waits ? *physics.frame->laboratory : *physics.setup();
    System incoming = systemOf(setup.incoming());
    if (waits && !incoming.empty()) {
        incoming = seenFrom(seenFrom(incoming, frameRapidity(physics)), ThreeVector(0, 0, -physics.boost));
        // Once they have been edited there, they no longer come from it.
        const FourVector leaving = totalFourVector(physics.system());
        if (!((totalFourVector(incoming) - leaving).stableNorm() <= 1e-6 * leaving[0]))
            return {};
    }
    std::vector<Body> bodies;
    bodies.reserve(incoming.size());
    for (int place = 0; place < std::ssize(incoming); ++place)
        bodies.push_back(bodyOf(physics, incomingIndex(place), incoming[place], setup.roleOf(place),
                                place == 0 ? Ink::Accent : Ink::Text));
    return bodies;
}

Body productBody(const Physics& physics, int index) {
    return bodyOf(physics, index, physics.particles()[index].particle(), QString::number(index + 1),
                  particleInk(index));
}

std::vector<Body> leavingBodies(const Physics& physics) {
    if (physics.setup()->isBelowThreshold())
        return incomingBodies(physics);
    std::vector<Body> bodies;
    bodies.reserve(physics.count());
    for (int index = 0; index < physics.count(); ++index)
        bodies.push_back(productBody(physics, index));
    return bodies;
}

} // namespace invmass
