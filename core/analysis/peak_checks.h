#pragma once

#include "core/analysis/peak_likelihood.h"

// Whether a fitted peak is to be believed.
namespace invmass {

/// χ² by the likelihood ratio.
struct Misfit {
    double perDegree = 0;
    int degrees = 0;
};

/// Whether chance gives as much less than one time in two thousand.
bool isBeyondChance(Misfit misfit);

/// At half the maximum.
double halfWidthOf(PeakShape shape, double scale);

/// A fit beside its events, in even bins that are split further across the peak.
class PeakBins {
public:
    /// The fit must have a peak, and `parameters` are that peak's.
    PeakBins(const PeakFit& fit, const PeakParameters& parameters, const WeightedPlaces& data);

    /// In 32 even bins, unless only bins that follow the peak and the events show the fit to be poor.
    [[nodiscard]] Misfit misfit() const;

    /// False if a curved background, a broad hump or a threshold explains the events without the peak.
    [[nodiscard]] bool standsOutFromSmoothCurves() const;

private:
    [[nodiscard]] Eigen::VectorXd likeliestThreshold() const;

    double m_halfWidth;
    bool m_isNarrow; ///< beside its mass, as a resonance is
    double m_sidebandRoom;
    std::vector<double> m_edges; ///< from 0 to 1
    Eigen::VectorXd m_seen;
    Eigen::VectorXd m_fitted;
    Eigen::VectorXd m_peak; ///< the peak's share in each bin
};

} // namespace invmass
