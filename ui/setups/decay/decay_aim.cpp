#include "core/text/number_parser.h"
#include "ui/setups/decay/decay_setup.h"

#include <QPoint>

namespace invmass {

// A search on the picture serves every frame, scale and number of products alike.
void aimDaughter(Physics& physics, int index, const std::function<double(const Particle&)>& miss) {
    const DecayingSetup& own = *decayingIn(physics);
    const DecayChain start = own.chain();
    const bool isOfPair = start.hasPair() && index < 2;
    const auto polar = isOfPair ? &DecayChain::pairAngle : &DecayChain::angle;
    const auto azimuth = isOfPair ? &DecayChain::pairTurn : &DecayChain::turn;

    // In half degrees. The azimuth counts from where it is, so that a decay can stay exactly in its plane.
    constexpr int halfTurn = 360;
    QPoint best(qRound(2 * degreesFromRadians(start.*polar)), 0);
    SetupPtr nearest = physics.setup();
    double least = miss(physics.system()[index]);
    const auto improves = [&](QPoint place) {
        if (place.x() < 0 || place.x() > halfTurn)
            return false;
        DecayChain turned = start;
        turned.*polar = radiansFromDegrees(place.x() / 2.0);
        turned.*azimuth = wrappedAngle(start.*azimuth + radiansFromDegrees(place.y() / 2.0));
        try {
            const SetupPtr trial = own.withAnglesOf(turned);
            const double distance = miss(trial->particles()[index].particle());
            // Rounding alone must not turn it.
            if (!(distance < least * (1 - 1e-12)))
                return false;
            std::tie(best, nearest, least) = std::tuple(place, trial, distance);
            return true;
        } catch (const InputError&) {
            return false; // past a limit
        }
    };
    // A coarse grid finds the right side, and ever smaller steps the place.
    for (int x = 30; x < halfTurn; x += 60) {
        for (int y = -270; y <= halfTurn; y += 90)
            improves({x, y});
    }
    for (int step = 32; step > 0; step /= 2) {
        while (improves(best + QPoint(step, 0)) || improves(best - QPoint(step, 0)) ||
               improves(best + QPoint(0, step)) || improves(best - QPoint(0, step))) {
        }
    }
    physics.setSetup(nearest);
}

} // namespace invmass
