#include "core/analysis/peak_likelihood.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <numbers>

namespace invmass {
namespace {

using PeakMatrix = Eigen::Matrix<double, 5, 5>;
using Held = Eigen::Array<bool, 5, 1>;

/// The peak's profile g at z = (place − centre)/scale, and the derivatives of ln g.
struct Profile {
    double value;
    double slope;
    double bend;

    Profile(PeakShape shape, double z) {
        const bool isGauss = shape == PeakShape::Gauss;
        // Far out the exponential would be a denormal number, which is slow and changes nothing.
        constexpr double farOut = 30;
        value = !isGauss ? 1 / (1 + z * z) : std::abs(z) < farOut ? std::exp(-z * z / 2) : 0;
        slope = isGauss ? -z : -2 * z * value;
        bend = isGauss ? -1 : 2 * (z * z - 1) * value * value;
    }
};

/// The integral of the profile over the window, and the derivatives of its logarithm by centre and scale.
struct PeakArea {
    double value = 0;
    Eigen::Vector2d gradient = Eigen::Vector2d::Zero();
    Eigen::Matrix2d curvature = Eigen::Matrix2d::Zero();

    PeakArea(PeakShape shape, double centre, double scale) {
        for (const double end : {0.0, 1.0}) {
            const double sign = 2 * end - 1;
            const double z = (end - centre) / scale;
            const Profile profile(shape, z);
            const double primitive = peakPrimitive(shape, z);
            const Eigen::Vector2d lever(1, z);
            value += sign * scale * primitive;
            gradient += sign * (Eigen::Vector2d(0, primitive) - profile.value * lever);
            curvature += sign * profile.value * profile.slope / scale * lever * lever.transpose();
        }
        gradient /= value;
        curvature = curvature / value - gradient * gradient.transpose();
    }
};

/// The mean and variance of the place under an exponential: the derivatives of the logarithm of its area.
struct ExponentialMoments {
    double mean;
    double variance;

    explicit ExponentialMoments(double rate) {
        const bool isFlat = std::abs(rate) < 1e-3;
        mean = isFlat ? 0.5 + rate / 12 : -1 / std::expm1(-rate) - 1 / rate;
        variance = isFlat ? 1.0 / 12 : 1 / (rate * rate) - 0.25 / std::pow(std::sinh(rate / 2), 2);
    }
};

struct Cost {
    double value = 0;
    PeakParameters gradient = PeakParameters::Zero();
    PeakMatrix curvature = PeakMatrix::Zero();
    PeakParameters stiffness; ///< the part of the curvature's diagonal that is never negative
};

Cost costAt(PeakShape shape, const WeightedPlaces& data, const PeakParameters& at, Background background) {
    const bool isLine = background == Background::Line;
    const double rate = isLine ? 0 : at[ExponentialRate];
    const double startDensity = exponentialDensity(rate, 0);
    const ExponentialMoments moments(rate);
    double rateCurvature = 0;
    double rateGradient = 0;
    const double inverseScale = 1 / at[PeakScale];
    const PeakArea area(shape, at[PeakCentre], at[PeakScale]);
    const double inverseArea = 1 / area.value;
    Cost cost;
    Eigen::Matrix2d shapeCurvature = Eigen::Matrix2d::Zero();
    Eigen::Vector2d shapeGradient = Eigen::Vector2d::Zero();
    for (std::size_t i = 0; i < data.places.size(); ++i) {
        const double x = data.places[i];
        const double weight = data.weights.empty() ? 1 : data.weights[i];
        const double z = (x - at[PeakCentre]) * inverseScale;
        const Profile profile(shape, z);
        const Eigen::Vector3d parts(profile.value * inverseArea,
                                    isLine ? 2 * (1 - x) : startDensity * std::exp(rate * x),
                                    isLine ? 2 * x : 0);
        const double density = parts.dot(at.tail<3>());
        // The derivatives of the logarithm of the normalised peak, by centre and scale.
        const Eigen::Vector2d first = -profile.slope * inverseScale * Eigen::Vector2d(1, z) - area.gradient;
        const double mixed = profile.slope + z * profile.bend;
        const Eigen::Matrix2d second =
            inverseScale * inverseScale *
                Eigen::Matrix2d{{profile.bend, mixed}, {mixed, z * (profile.slope + mixed)}} -
            area.curvature;
        PeakParameters score;
        score.tail<3>() = parts / density;
        score.head<2>() = at[PeakEvents] * score[PeakEvents] * first;
        if (!isLine) {
            const double offset = x - moments.mean;
            score[ExponentialRate] = at[ExponentialEvents] * score[ExponentialEvents] * offset;
            rateCurvature += weight * score[ExponentialEvents] * (offset * offset - moments.variance);
            rateGradient += weight * score[ExponentialEvents] * offset;
        }
        cost.value -= weight * std::log(density);
        cost.gradient -= weight * score;
        cost.curvature.noalias() += weight * score * score.transpose();
        shapeCurvature += weight * score[PeakEvents] * (first * first.transpose() + second);
        shapeGradient += weight * score[PeakEvents] * first;
    }
    const int counts = isLine ? 3 : 2;
    cost.value += at.segment(PeakEvents, counts).sum();
    cost.gradient.segment(PeakEvents, counts).array() += 1;
    cost.stiffness = cost.curvature.diagonal();
    cost.curvature.topLeftCorner<2, 2>() -= at[PeakEvents] * shapeCurvature;
    cost.curvature.block<2, 1>(0, PeakEvents) -= shapeGradient;
    cost.curvature.block<1, 2>(PeakEvents, 0) -= shapeGradient.transpose();
    cost.curvature(ExponentialRate, ExponentialRate) -= at[ExponentialEvents] * rateCurvature;
    cost.curvature(ExponentialEvents, ExponentialRate) -= rateGradient;
    cost.curvature(ExponentialRate, ExponentialEvents) -= rateGradient;
    return cost;
}

/// The inverse of the damped curvature among the parameters that are not held, and zero for the rest.
std::optional<PeakMatrix> inverseCurvature(const Cost& cost, const Held& held, double damping) {
    const PeakParameters free = (!held).cast<double>();
    PeakMatrix matrix = cost.curvature + PeakMatrix((damping * cost.stiffness).asDiagonal());
    matrix = free.asDiagonal() * matrix * free.asDiagonal();
    matrix.diagonal() += held.cast<double>().matrix();
    const Eigen::LLT<PeakMatrix> factors(matrix);
    const PeakMatrix inverse = factors.solve(PeakMatrix(free.asDiagonal()));
    return factors.info() == Eigen::Success && inverse.allFinite() ? std::optional(inverse) : std::nullopt;
}

} // namespace

double peakPrimitive(PeakShape shape, double z) {
    return shape == PeakShape::Gauss ? std::sqrt(std::numbers::pi / 2) * std::erf(z / std::numbers::sqrt2)
                                     : std::atan(z);
}

double peakDensity(PeakShape shape, double centre, double scale, double place) {
    return Profile(shape, (place - centre) / scale).value / PeakArea(shape, centre, scale).value;
}

double exponentialDensity(double rate, double place) {
    return rate == 0 ? 1 : rate / std::expm1(rate) * std::exp(rate * place);
}

double peakCost(PeakShape shape, const WeightedPlaces& data, const PeakParameters& parameters,
                Background background) {
    return costAt(shape, data, parameters, background).value;
}

PeakOptimum optimisePeak(PeakShape shape, const WeightedPlaces& data, PeakParameters start, double narrowest,
                         Background background) {
    const bool isLine = background == Background::Line;
    PeakParameters lowest(0, narrowest, 1e-3, 0, 0);
    PeakParameters highest(1, 1, HUGE_VAL, HUGE_VAL, HUGE_VAL);
    if (constexpr double steepest = 100; !isLine) {
        lowest[ExponentialRate] = -steepest;
        highest[ExponentialRate] = steepest;
    }
    if (start[PeakEvents] == 0)
        lowest.head<3>() = highest.head<3>() = start.head<3>();
    PeakParameters at = start.cwiseMax(lowest).cwiseMin(highest);
    Cost cost = costAt(shape, data, at, background);
    const auto blocked = [&](const PeakParameters& move) -> Held {
        return (at.array() <= lowest.array() && move.array() <= 0) ||
               (at.array() >= highest.array() && move.array() >= 0);
    };

    // Levenberg and Marquardt's method: Newton's step, damped for as long as it fails.
    constexpr int mostSteps = 100;
    constexpr double leastDamping = 1e-3;
    constexpr double settled = 1e-5; // the squared distance to the optimum, in errors
    double damping = 0;
    for (int steps = 0; steps < mostSteps && damping < 1e9 && std::isfinite(cost.value); ++steps) {
        Held held = blocked(-cost.gradient);
        // A background of next to no events has no slope to find.
        held[ExponentialRate] = held[ExponentialRate] || (!isLine && at[ExponentialEvents] < 0.5);
        if (const auto inverse = inverseCurvature(cost, held, 0);
            inverse && cost.gradient.dot(*inverse * cost.gradient) < settled)
            return {at, cost.value, inverse->diagonal().cwiseSqrt()};
        auto inverse = inverseCurvature(cost, held, damping);
        if (inverse && (blocked(-*inverse * cost.gradient) && !held).any()) {
            held = held || blocked(-*inverse * cost.gradient);
            inverse = inverseCurvature(cost, held, damping);
        }
        if (inverse) {
            PeakParameters trial = (at - *inverse * cost.gradient).cwiseMax(lowest).cwiseMin(highest);
            trial[PeakScale] = std::clamp(trial[PeakScale], at[PeakScale] / 4, at[PeakScale] * 4);
            if (const Cost there = costAt(shape, data, trial, background); there.value < cost.value) {
                at = trial;
                cost = there;
                damping = damping > leastDamping ? damping / 10 : 0;
                continue;
            }
        }
        damping = std::max(10 * damping, leastDamping);
    }
    return {at, cost.value};
}

} // namespace invmass
