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

enum class Background { Line, Exponential };

/// As in commands and scenes, in the order of Background.
constexpr std::array<std::string_view, 2> backgroundNames{"line", "exponential"};

struct FitRequest {
    PeakShape shape = PeakShape::Gauss;
    Range window; ///< GeV
    Background background = Background::Line;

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
    enum class Problem { None, TooFewEvents, NoPeak, NoWidth, PastTheWindow, CutInTheWindow, Hump };
    static constexpr std::size_t fewestEvents = 20;

    FitRequest request;     ///< with the window in which the fit was really made
    std::size_t events = 0; ///< in the window
    Problem problem = Problem::None;
    std::optional<Peak> peak;         ///< unless there is a problem
    double misfit = 0;                ///< χ² per degree of freedom, by the likelihood ratio in bins
    int degrees = 0;                  ///< of freedom
    std::optional<Range> askedWindow; ///< if it reached past the edge of the data

    /// Beyond what chance gives, so that the peak's values and errors are not to be trusted.
    [[nodiscard]] bool isPoor() const;
    /// So broad, and of so few events, that a hump or a slice of a flat spectrum could look the same.
    [[nodiscard]] bool isDoubtful() const;
    [[nodiscard]] bool answers(const FitRequest& asked) const {
        return asked == FitRequest{request.shape, askedWindow.value_or(request.window), request.background};
    }

    [[nodiscard]] double chiSquared() const { return misfit * degrees; }
    /// At half maximum, GeV; 0 if there is no peak.
    [[nodiscard]] double fullWidth() const;
    /// Within the window; 0 if there is no peak.
    [[nodiscard]] double backgroundEvents() const;

    /// Events per GeV at a mass within the window; 0 if there is no peak.
    [[nodiscard]] double backgroundAt(double mass) const;
    [[nodiscard]] double densityAt(double mass) const;
    /// The integral of densityAt() over a part of the window.
    [[nodiscard]] double eventsIn(Range masses) const;
};

/// Maximises the likelihood of those masses, GeV, that lie in the window, under a peak on a background
/// that is nowhere negative. Errors come from the likelihood's curvature. A peak that fills the window is
/// told from a hump by the masses in surroundingsOf() it. Throws as check() does.
PeakFit fitPeak(std::span<const double> masses, const FitRequest& request);

/// As fitPeak(), but where the masses end abruptly inside the window, as those of a file that was cut on
/// mass do, the window ends there too.
PeakFit fitPeakWithinData(std::span<const double> masses, const FitRequest& request);

/// No mass outside this range bears on a fit in the window.
Range surroundingsOf(Range window);

} // namespace invmass
