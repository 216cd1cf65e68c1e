#pragma once

#include "core/events/particles/event_table.h"

#include <memory>

namespace invmass {

/// The table itself, unless it gives a particle by its energy and direction. Then a copy with the momenta
/// that these masses give, which skips the events whose energy is below the mass.
std::shared_ptr<const EventTable> withMomenta(std::shared_ptr<const EventTable> table,
                                              std::span<const MassHypothesis> hypotheses);

} // namespace invmass
