#include "core/decay/dalitz.h"

namespace invmass {

DalitzPlace dalitzPlace(const DecayChain& decay) {
    const std::vector<PairMass> pairs = decay.pairs();
    const Expansion& first = pairs.at(0).expansion;
    const Expansion& last = pairs.at(2).expansion;
    return {{first.msqExact, last.msqExact}, {first.term[0], last.term[0]}};
}

std::vector<DalitzSide> dalitzBoundary(const DecayChain& decay, int steps) {
    const MassRange range = decay.pairMassRange();
    DecayChain edge = decay;
    const auto side = [&](std::array<double, 2> masses, std::array<double, 2> angles) {
        DalitzSide places;
        for (int step = 0; step <= steps; ++step) {
            // Closer together at the ends, where the edge turns like a square root.
            const double share = (1 - std::cos(std::numbers::pi * step / steps)) / 2;
            edge.pairMass = std::lerp(masses[0], masses[1], share);
            edge.pairAngle = std::lerp(angles[0], angles[1], share);
            places.push_back(dalitzPlace(edge));
        }
        return places;
    };
    constexpr double pi = std::numbers::pi;
    std::vector<DalitzSide> sides{side({range.low, range.high}, {pi, pi}),
                                  side({range.high, range.low}, {0, 0})};
    if (range.low == 0)
        sides.push_back(side({0, 0}, {0, pi}));
    return sides;
}

DecayChain movedTo(const DecayChain& decay, DalitzPoint point) {
    const MassRange range = decay.pairMassRange();
    DecayChain moved = decay;
    moved.pairMass = std::max(range.low, std::min(std::sqrt(std::max(0.0, point.msq12)), range.high));
    const auto msq23At = [&](double angle) {
        moved.pairAngle = angle;
        return dalitzPlace(moved).exact.msq23;
    };
    // m₂₃² is linear in the cosine of the pair angle.
    const double least = msq23At(0);
    const double span = msq23At(std::numbers::pi) - least;
    moved.pairAngle = std::abs(span) > 1e-12 * least
                          ? std::acos(std::clamp(1 - 2 * (point.msq23 - least) / span, -1.0, 1.0))
                          : decay.pairAngle;
    return moved;
}

} // namespace invmass
