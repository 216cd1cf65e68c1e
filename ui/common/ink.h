#pragma once

namespace invmass {

/// A colour by its role; a theme says what it is.
enum class Ink {
    Text,
    Muted,
    Grid,
    Paper,
    OnMap,
    Blue,
    Orange,
    Green,
    Purple,
    Pink,
    Teal,
    Gold,
    Brown,
    Wine,
    Olive,
    Accent
};

} // namespace invmass
