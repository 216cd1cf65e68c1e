#include "core/decay/dalitz.h"

namespace invmass {

DalitzPlace dalitzPlace(const DecayChain& decay) {
    const std::vector<PairMass> pairs = decay.pairs();
    const Expansion& first = pairs.at(0).expansion;
    const Expansion& last = pairs.at(2).expansion;
    return {{first.msqExact, last.msqExact}, {first.term[0], last.term[0]}};
}

std::vector<DalitzPlace> dalitzBoundary(const DecayChain& decay, int steps) {
    const MassRange range = decay.pairMassRange();
    std::vector<DalitzPlace> places;
    DecayChain edge = decay;
    for (const bool returns : {false, true}) {
        edge.pairAngle = returns ? 0 : std::numbers::pi;
        for (int step = 0; step < steps; ++step) {
            // Closer together at the ends, where the edge turns like a square root.
            const double share = (1 - std::cos(std::numbers::pi * step / steps)) / 2;
            edge.pairMass = std::lerp(range.low, range.high, returns ? 1 - share : share);
            places.push_back(dalitzPlace(edge));
        }
        // At an end of m₁₂ the pair angle may leave the exact point alone, but it moves the massless one.
        edge.pairMass = returns ? range.low : range.high;
        const int turns = std::max(1, steps / 3);
        for (int step = 0; step < turns; ++step) {
            edge.pairAngle = std::numbers::pi * (returns ? step : turns - step) / turns;
            places.push_back(dalitzPlace(edge));
        }
    }
    places.push_back(places.front());
    return places;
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
