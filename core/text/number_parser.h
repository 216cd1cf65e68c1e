#pragma once

#include <optional>
#include <string_view>

namespace invmass {

/// What a typed number measures, and so which units it takes and what it means without one.
enum class Dimension {
    Plain,
    Energy,  ///< result in GeV; no unit means GeV
    Radians, ///< result in radians; no unit means radians
    Degrees, ///< result in radians; no unit means degrees
};

/// Reads `0.105`, `0,105`, `1.05e-1`, `105 MeV`, `−0.5`, `30°` or `pi/2` alike in every locale.
/// The result is finite. Throws InputError.
double parseNumber(std::string_view text, Dimension dimension = Dimension::Plain);

/// A whole number within [lowest, highest]; `name` goes into the message. Throws InputError.
long long parseWholeNumber(std::string_view text, std::string_view name, long long lowest, long long highest);

/// The power of ten that takes a lower-case unit such as "mev" or "gev/c^2" to GeV.
std::optional<int> energyUnitExponent(std::string_view unit);

double radiansFromDegrees(double degrees);
double degreesFromRadians(double radians);

} // namespace invmass
