#pragma once

#include "ui/figures/collision/flight.h"

// The collision as words and numbers.
namespace invmass {

/// With so many decimals, or else as many as it takes to show how near c it is.
QString speedText(const Particle& particle, std::optional<int> decimals = {});
/// Its number, or its role in the user's language.
QString shownName(const Body& body);
/// Such as "v₁ = 0.85 c" or "target: at rest".
QString tagText(const Body& body);
/// Such as "D⁰ → kaon + pion".
QString storyOf(Physics physics);
/// For a screen reader: a line for each particle, before and after.
QStringList spokenFlight(const Physics& physics);
/// With true distances, however much the picture enlarges them.
Table flightTable(const std::vector<Body>& bodies, double time);

} // namespace invmass
