#pragma once

#include "core/analysis/scale.h"

#include <array>
#include <optional>
#include <span>
#include <string>

namespace invmass {

enum class PeakShape { Gauss, BreitWigner };

/// As in commands and scenes, in the order of PeakShape.
constexpr std::array<std::string_view, 2> peakShapeNames{"gauss", "breit-wigner"};

struct FitRequest {
    PeakShape shape = PeakShape::Gauss;
    Range window; ///< GeV

    /// Throws InputError unless the window is a range of masses.
    void check() const;
    bool operator==(const FitRequest&) const = default;
};

/// GeV and events, with statistical errors.
struct Peak {
    double mass;
    double massError;
    double width; ///< σ of a Gaussian, or Γ of a Breit–Wigner
    double widthError;
    double signal; ///< within the window
    double signalError;
    std::array<double, 2> background; ///< events per GeV, at the window's two ends
};

struct PeakFit {
    enum class Problem { None, TooFewEvents, NoPeak, NoWidth, PastTheWindow, CutInTheWindow };
    static constexpr std::size_t fewestEvents = 20;

    FitRequest request;
    std::size_t events = 0; ///< in the window
    Problem problem = Problem::None;
    std::optional<Peak> peak; ///< unless there is a problem
    double misfit = 0;        ///< χ² per degree of freedom, by the likelihood ratio in 32 bins

    /// Beyond what chance gives, so that the peak's errors are not to be trusted.
    [[nodiscard]] bool isPoor() const { return misfit > 2.5; }

    /// Events per GeV at a mass within the window; 0 if there is no peak.
    [[nodiscard]] double backgroundAt(double mass) const;
    [[nodiscard]] double densityAt(double mass) const;
    /// The integral of densityAt() over a part of the window.
    [[nodiscard]] double eventsIn(Range masses) const;
};

/// Maximises the likelihood of those masses, GeV, that lie in the window, under a peak on a straight line
/// that is nowhere negative. Errors come from the likelihood's curvature. Throws as check() does.
PeakFit fitPeak(std::span<const double> masses, const FitRequest& request);

} // namespace invmass
