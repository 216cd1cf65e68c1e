#pragma once

#include "core/kinematics/particle.h"

#include <algorithm>
#include <array>

namespace invmass {

/// The massless formula, to (m/E)² and to (m/E)⁴.
constexpr int orderCount = 3;

/// The invariant mass of a system and its series in m/E. No member is negative.
struct Expansion {
    double msqExact = 0;                    ///< GeV²
    std::array<double, orderCount> term{};  ///< of M², GeV²
    std::array<double, orderCount> rest{};  ///< M² less the terms up to this one, GeV²
    double mExact = 0;                      ///< GeV
    std::array<double, orderCount> order{}; ///< root of the terms up to this one, GeV

    /// Exact less approximate mass, GeV, without the loss of digits in subtracting them.
    [[nodiscard]] double shortfall(int k) const { return mExact > 0 ? rest[k] / (mExact + order[k]) : 0; }
    [[nodiscard]] double relativeShortfall(int k) const { return mExact > 0 ? shortfall(k) / mExact : 0; }

    bool operator==(const Expansion&) const = default;
};

/// The sums Aₖ and Tₖ of docs/physics.md: all that the series needs apart from the directions.
class EnergySums {
public:
    void add(double mass, double energy, double momentum) {
        const double x = mass / energy;
        const double beta = momentum / energy;
        const double xSquared = x * x;
        const double d = xSquared / (1 + beta);
        const double excess = energy * d;
        m_mass += mass;
        m_a0 += momentum;
        m_a1 += momentum * xSquared / 2;
        m_a2 += 0.375 * momentum * xSquared * xSquared;
        m_t0 += excess;
        m_t1 += excess * d * (2 + beta) / 2;
        m_t2 += excess * d * d * (8 + beta * (9 + 3 * beta)) / 8;
    }
    void add(const Particle& particle) { add(particle.mass, particle.energy, particle.momentum); }

    [[nodiscard]] Expansion expansion(double masslessTerm) const {
        Expansion result;
        result.term = {masslessTerm, 2 * m_a0 * m_a1, 2 * m_a0 * m_a2 + m_a1 * m_a1};
        result.rest = {m_t0 * (2 * m_a0 + m_t0), 2 * m_a0 * m_t1 + m_t0 * m_t0,
                       2 * m_a0 * m_t2 + m_t1 * (m_t0 + m_a1)};
        result.msqExact = masslessTerm + result.rest[0];
        // M ≥ Σm holds even where M² underflows.
        result.mExact = std::max(std::sqrt(result.msqExact), m_mass);
        const double toFirstOrder = masslessTerm + result.term[1];
        result.order = {std::sqrt(masslessTerm), std::sqrt(toFirstOrder),
                        std::sqrt(toFirstOrder + result.term[2])};
        return result;
    }

private:
    double m_mass = 0;
    double m_a0 = 0;
    double m_a1 = 0;
    double m_a2 = 0;
    double m_t0 = 0;
    double m_t1 = 0;
    double m_t2 = 0;
};

/// For 1 to 12 particles; every member has a relative error below 1e-14. Throws InputError for more.
Expansion expand(SystemView system);

} // namespace invmass
