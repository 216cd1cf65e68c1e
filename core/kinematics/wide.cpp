#include "core/kinematics/wide.h"

#include "core/kinematics/particle.h"

#include <array>
#include <numbers>

namespace invmass {
namespace {

/// The sum of xᵏ/(first + step·k)! over k. For |x| ≤ 1, the terms left out are below 10⁻³².
Wide factorialSeries(Wide x, std::size_t first, std::size_t step) {
    static const auto inverseFactorials = [] {
        std::array<Wide, 32> values{1.0};
        for (std::size_t n = 1; n < values.size(); ++n)
            values.at(n) = values.at(n - 1) / static_cast<double>(n);
        return values;
    }();
    Wide sum;
    for (std::size_t k = inverseFactorials.size() / step; k-- > 0;)
        sum = sum * x + inverseFactorials.at(first + step * k);
    return sum;
}

} // namespace

WideAngle WideAngle::of(double angle) {
    constexpr double quarter = std::numbers::pi / 2;
    constexpr double quarterRemainder = 6.123233995736766e-17; // π/2 − quarter
    constexpr double manyTurns = 1e6;
    int turns = 0;
    const double within = std::abs(angle) < manyTurns ? angle : wrappedAngle(angle);
    const double left = std::remquo(within, quarter, &turns);
    const Wide x = left == 0 ? Wide() : left - Wide(std::round((within - left) / quarter)) * quarterRemainder;
    const Wide sine = x * factorialSeries(-x * x, 1, 2);
    WideAngle result{sqrt(1 - sine * sine), sine};
    for (int turn = 0; turn < (turns % 4 + 4) % 4; ++turn)
        result = {-result.sine, result.cosine};
    return result;
}

WideAngle WideAngle::polar(double eta) {
    if (std::isinf(eta))
        return {std::copysign(1.0, eta), 0};
    constexpr int halvings = 6; // |η| is below 64
    Wide power = factorialSeries(std::ldexp(eta, -halvings), 0, 1);
    for (int i = 0; i < halvings; ++i)
        power = power * power;
    const Wide sum = power * power + 1;
    return {(power * power - 1) / sum, 2 * power / sum};
}

LightCone LightCone::of(Wide along, Wide acrossSquared) {
    const bool isForward = along.rounded() >= 0;
    const Wide larger = sqrt(along * along + acrossSquared) + (isForward ? along : -along);
    const Wide smaller = larger == 0 ? Wide() : acrossSquared / larger;
    return isForward ? LightCone{larger, smaller} : LightCone{smaller, larger};
}

} // namespace invmass
