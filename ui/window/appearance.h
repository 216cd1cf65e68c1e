#pragma once

#include <QString>

namespace invmass {

enum class Appearance { Desktop, Light, Dark };

/// Sets the application's style and font, the appearance that was last chosen, and how screen readers see it.
void setUpAppearance();

[[nodiscard]] Appearance chosenAppearance();
/// Applies it, and remembers it for the next start.
void chooseAppearance(Appearance appearance);

} // namespace invmass
