#pragma once

#include <cmath>

namespace invmass {

/// For a whole exponent. MinGW's pow(10, -2) is not 0.01, while its positive powers are exact up to 10²².
inline double powerOfTen(double exponent) {
    return exponent < 0 && exponent >= -22 ? 1 / std::pow(10.0, -exponent) : std::pow(10.0, exponent);
}

} // namespace invmass
