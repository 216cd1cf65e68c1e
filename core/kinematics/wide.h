#pragma once

#include <Eigen/Core>

#include <cmath>

namespace invmass {

/// A number of about 31 digits, held as the sum of two doubles (Dekker, 1971). Boosts that follow one another
/// cancel in too many ways for rearranged forms, and Boost.Multiprecision is too slow to follow a drag.
class Wide {
public:
    Wide(double value = 0) : m_high(value) {} // NOLINT(google-explicit-constructor)

    [[nodiscard]] double rounded() const { return m_high; }

    friend Wide operator-(Wide a) { return {-a.m_high, -a.m_low}; }
    friend Wide operator+(Wide a, Wide b) {
        const Wide high = exactSum(a.m_high, b.m_high);
        const Wide low = exactSum(a.m_low, b.m_low);
        const Wide partial = exactSum(high.m_high, high.m_low + low.m_high);
        return exactSum(partial.m_high, partial.m_low + low.m_low);
    }
    friend Wide operator-(Wide a, Wide b) { return a + -b; }
    friend Wide operator*(Wide a, Wide b) {
        const Wide high = exactProduct(a.m_high, b.m_high);
        return exactSum(high.m_high, high.m_low + (a.m_high * b.m_low + a.m_low * b.m_high));
    }
    friend Wide operator/(Wide a, Wide b) {
        const double first = a.m_high / b.m_high;
        return exactSum(first, (a - b * first).m_high / b.m_high);
    }
    /// 0 for a number below 0, which only rounding gives.
    friend Wide sqrt(Wide a) {
        if (a.m_high <= 0)
            return 0;
        const double first = std::sqrt(a.m_high);
        return exactSum(first, (a - exactProduct(first, first)).m_high / (2 * first));
    }
    Wide& operator+=(Wide other) { return *this = *this + other; }
    bool operator==(const Wide&) const = default;

private:
    Wide(double high, double low) : m_high(high), m_low(low) {}

    static Wide exactSum(double a, double b) {
        const double sum = a + b;
        const double taken = sum - a;
        return {sum, (a - (sum - taken)) + (b - taken)};
    }
    static Wide exactProduct(double a, double b) {
        const auto upperHalf = [](double value) {
            const double shifted = 134'217'729.0 * value; // 2²⁷ + 1
            return shifted - (shifted - value);
        };
        const double a1 = upperHalf(a);
        const double b1 = upperHalf(b);
        const double product = a * b;
        return {product, ((a1 * b1 - product) + a1 * (b - b1) + (a - a1) * b1) + (a - a1) * (b - b1)};
    }

    double m_high;
    double m_low = 0;
};

} // namespace invmass

namespace Eigen {
template <>
struct NumTraits<invmass::Wide> : GenericNumTraits<invmass::Wide> {};
} // namespace Eigen

namespace invmass {

using WideVector = Eigen::Matrix<Wide, 3, 1>;

struct WideAngle {
    Wide cosine;
    Wide sine;

    /// The doubles nearest to multiples of π/2 count as those, so that 90° and 180° are exact.
    static WideAngle of(double angle);
    /// The polar angle at a pseudorapidity, which may be infinite.
    static WideAngle polar(double eta);
};

/// E + p and E − p along some axis. A boost along it multiplies the one and divides the other.
struct LightCone {
    Wide forward;
    Wide backward;

    /// `acrossSquared` is m² plus the square of the momentum across the axis.
    static LightCone of(Wide along, Wide acrossSquared);
    /// The momentum along the axis after a boost that adds the rapidity ln(factor).
    [[nodiscard]] Wide alongAfter(Wide factor) const { return (forward * factor - backward / factor) * 0.5; }
};

} // namespace invmass
