#pragma once

namespace invmass {

/// Tells screen readers what the widgets that paint themselves are, and what they show.
void supportScreenReaders();

} // namespace invmass
