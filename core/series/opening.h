#pragma once

#include "core/kinematics/particle.h"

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

/// 2 (1 − cos α) for the angle α between two directions, so that a pair's massless M² is p₁ p₂ times
/// this. Computed as 4 [sinh²(Δη/2) + sin²(Δφ/2)] / (cosh η₁ cosh η₂), in which nothing cancels.
inline double openingFactor(const Direction& first, const Direction& second) {
    const double product = first.expEta * second.expEta;
    const double deltaEta = first.eta - second.eta;
    // (e^η₁ − e^η₂)² = 4 e^η₁ e^η₂ sinh²(Δη/2); expm1 keeps its digits where the two are close.
    const double gap =
        std::abs(deltaEta) < 0.5 ? second.expEta * std::expm1(deltaEta) : first.expEta - second.expEta;
    const double sine = std::sin(azimuthDifference(first.phi, second.phi) / 2);
    return 4 * (gap * gap + 4 * product * sine * sine) /
           ((1 + first.expEta * first.expEta) * (1 + second.expEta * second.expEta));
}

} // namespace invmass
