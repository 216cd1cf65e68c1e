#pragma once

#include "core/kinematics/particle.h"

#include <array>
#include <numbers>

namespace invmass {

/// A direction, with the one exponential that all of its pairs share.
struct Direction {
    double eta = 0;
    double phi = 0;
    double expEta = 1;

    static Direction of(const Particle& particle) {
        // Beyond this the two-part 2π of azimuthDifference() runs out of digits.
        constexpr double manyTurns = 1e6;
        return {particle.eta, std::abs(particle.phi) < manyTurns ? particle.phi : wrappedAngle(particle.phi),
                std::exp(particle.eta)};
    }
};

/// φ₁ − φ₂ within [−π, π], to full relative precision even across the seam at ±π.
inline double azimuthDifference(double first, double second) {
    constexpr double turn = 2 * std::numbers::pi;
    constexpr double turnRemainder = 2.4492935982947064e-16; // 2π − turn
    const double difference = first - second;
    const double taken = first - difference;
    const double lost = (first - (difference + taken)) + (taken - second);
    if (std::abs(difference) <= 2 * turn) {
        // Up to two turns are subtracted exactly.
        const double turns = static_cast<int>(difference * (1 / turn) + std::copysign(0.5, difference));
        return (difference - turns * turn) + (lost - turns * turnRemainder);
    }
    const double reduced = std::remainder(difference, turn);
    return reduced + (lost - (difference - reduced) / turn * turnRemainder);
}

/// sin x for |x| ≤ π/2, to the last digit or two. Unlike std::sin it has no branches to mispredict,
/// which saves a quarter of a pair's time.
inline double firstQuadrantSine(double x) {
    constexpr auto taylor = [] {
        std::array<double, 10> coefficients{-1.0 / 6};
        for (int k = 1; k < std::ssize(coefficients); ++k)
            coefficients.at(k) = -coefficients.at(k - 1) / ((2 * k + 2) * (2 * k + 3));
        return coefficients;
    }();
    const double square = x * x;
    const double fourth = square * square;
    double sum = 0;
    for (std::size_t k = taylor.size(); k > 0; k -= 2)
        sum = sum * fourth + (taylor[k - 2] + square * taylor[k - 1]);
    return x + x * square * sum;
}

/// 2 (1 − cos α) for the angle α between two directions, so that a pair's massless M² is p₁ p₂ times
/// this. Computed as 4 [sinh²(Δη/2) + sin²(Δφ/2)] / (cosh η₁ cosh η₂), in which nothing cancels.
inline double openingFactor(const Direction& first, const Direction& second) {
    const double deltaEta = first.eta - second.eta;
    if (!std::isfinite(deltaEta)) [[unlikely]] {
        // One lies on the beam axis, from which 1 − cos α = 2/(1 + e^(2η)).
        const auto [axis, other] =
            std::isinf(first.eta) ? std::pair(first.eta, second.eta) : std::pair(second.eta, first.eta);
        return 4 / (1 + std::exp(2 * (axis > 0 ? other : -other)));
    }
    const double product = first.expEta * second.expEta;
    // (e^η₁ − e^η₂)² = 4 e^η₁ e^η₂ sinh²(Δη/2); expm1 keeps its digits where the two are close.
    const double gap =
        std::abs(deltaEta) < 0.25 ? second.expEta * std::expm1(deltaEta) : first.expEta - second.expEta;
    const double sine = firstQuadrantSine(azimuthDifference(first.phi, second.phi) / 2);
    return 4 * (gap * gap + 4 * product * sine * sine) /
           ((1 + first.expEta * first.expEta) * (1 + second.expEta * second.expEta));
}

} // namespace invmass
