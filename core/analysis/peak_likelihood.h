#pragma once

#include "core/analysis/peak_fit.h"

#include <Eigen/Core>

#include <vector>

// The likelihood of a peak on a straight line, with the window scaled to 0…1. The line is the sum of a
// falling and a rising triangle, so the model is linear in three counts of events, each with a plain bound
// at zero. Its optimum and the errors of centre and width are those of a fit with fractions and a slope.
// An exponential takes the last two parameters for its count of events and its rate.
namespace invmass {

struct WeightedPlaces {
    std::vector<double> places;
    std::vector<double> weights; ///< empty if each is 1
};

/// Scale is σ, or Γ/2.
enum PeakParameter {
    PeakCentre,
    PeakScale,
    PeakEvents,
    FallingEvents,
    RisingEvents,
    ExponentialEvents = FallingEvents,
    ExponentialRate = RisingEvents ///< the density of an exponential background goes as e^(rate × place)
};
using PeakParameters = Eigen::Matrix<double, 5, 1>;

struct PeakOptimum {
    PeakParameters parameters;
    double cost = HUGE_VAL;               ///< −ln L
    std::optional<PeakParameters> errors; ///< nothing unless it is a true minimum; 0 for what is at a bound
};

/// The integral from 0 to z of a peak of height 1 and scale 1 about 0.
double peakPrimitive(PeakShape shape, double z);

/// The peak, normalised within the window.
double peakDensity(PeakShape shape, double centre, double scale, double place);

/// Normalised within the window.
double exponentialDensity(double rate, double place);

double peakCost(PeakShape shape, const WeightedPlaces& data, const PeakParameters& parameters,
                Background background = Background::Line);

/// The nearest optimum from `start`, with a scale of at least `narrowest`. If `start` has no events in
/// the peak, only the background is fitted.
PeakOptimum optimisePeak(PeakShape shape, const WeightedPlaces& data, PeakParameters start, double narrowest,
                         Background background = Background::Line);

} // namespace invmass
