#include "core/analysis/peak_checks.h"

#include "core/analysis/peak_search.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace invmass {
namespace {

constexpr int evenBins = 64;

double binDeviance(double seen, double expected) {
    expected = std::max(1e-9, expected);
    return 2 * (expected - seen + (seen > 0 ? seen * std::log(seen / expected) : 0));
}

double deviance(const Eigen::VectorXd& seen, const Eigen::VectorXd& expected) {
    return seen.binaryExpr(expected, &binDeviance).sum();
}

/// The minimum of x·Hx/2 − g·x with no x below zero, by Lawson and Hanson's active set, from a feasible x.
Eigen::VectorXd nonNegativeMinimum(const Eigen::MatrixXd& curvature, const Eigen::VectorXd& pull,
                                   Eigen::VectorXd x) {
    Eigen::Index entering = -1;
    for (Eigen::Index round = 0; round < 4 * x.size(); ++round) {
        std::vector<Eigen::Index> free;
        for (Eigen::Index i = 0; i < x.size(); ++i) {
            if (x[i] > 0 || i == entering)
                free.push_back(i);
        }
        const Eigen::VectorXd target =
            Eigen::MatrixXd(curvature(free, free)).llt().solve(Eigen::VectorXd(pull(free)));
        double share = 1;
        Eigen::Index leaving = -1;
        for (Eigen::Index i = 0; i < target.size(); ++i) {
            if (const double now = x[free[i]]; target[i] < 0 && now / (now - target[i]) < share) {
                share = now / (now - target[i]);
                leaving = free[i];
            }
        }
        for (Eigen::Index i = 0; i < target.size(); ++i)
            x[free[i]] = free[i] == leaving ? 0 : std::lerp(x[free[i]], target[i], share);
        entering = -1;
        if (leaving < 0 && !((pull - curvature * x).maxCoeff(&entering) > 1e-7))
            break;
    }
    return x;
}

/// The deviance of the likeliest sum of shapes, none of them with a negative weight. Each shape adds up to 1,
/// and the first is nowhere zero.
double devianceOfBestSum(const Eigen::MatrixXd& shapes, const Eigen::VectorXd& seen) {
    Eigen::VectorXd weights = seen.sum() * Eigen::VectorXd::Unit(shapes.cols(), 0);
    double best = deviance(seen, shapes * weights);
    for (int step = 0; step < 30; ++step) {
        const Eigen::MatrixXd scaled = (shapes * weights).cwiseMax(1e-3).cwiseInverse().asDiagonal() * shapes;
        Eigen::MatrixXd curvature = shapes.transpose().lazyProduct(scaled);
        curvature.diagonal() *= 1 + 1e-10; // some shapes are nearly sums of others
        Eigen::VectorXd move = nonNegativeMinimum(curvature, scaled.transpose() * seen, weights) - weights;
        double tried = deviance(seen, shapes * (weights + move));
        for (int halving = 0; halving < 10 && !(tried < best); ++halving) {
            move /= 2;
            tried = deviance(seen, shapes * (weights + move));
        }
        if (!(tried < best - 0.05))
            return std::min(best, tried);
        best = tried;
        weights += move;
    }
    return best;
}

/// A curve's share in each bin.
template <typename Curve>
Eigen::VectorXd sharesOf(const std::vector<double>& edges, Curve curve) {
    Eigen::VectorXd shares(std::ssize(edges) - 1);
    double* share = shares.data();
    for (std::size_t bin = 0; bin + 1 < edges.size(); ++bin) {
        // Gauss's rule of two points.
        const double width = edges[bin + 1] - edges[bin];
        share[bin] = width * (curve(edges[bin] + 0.2113 * width) + curve(edges[bin] + 0.7887 * width));
    }
    return shares / shares.sum();
}

/// Flat; the Bernstein polynomials of degree 5, whose humps are two fifths of the window wide; steep falls.
Eigen::MatrixXd smoothShapes(const std::vector<double>& edges) {
    constexpr int degree = 5;
    constexpr std::array rates{-48.0, -24.0, -12.0, -8.0, -3.0, 12.0};
    Eigen::MatrixXd shapes(std::ssize(edges) - 1, 2 + degree + std::ssize(rates));
    Eigen::Index column = 0;
    shapes.col(column++) = sharesOf(edges, [](double) { return 1.0; });
    for (int power = 0; power <= degree; ++power)
        shapes.col(column++) =
            sharesOf(edges, [&](double x) { return std::pow(x, power) * std::pow(1 - x, degree - power); });
    for (const double rate : rates)
        shapes.col(column++) = sharesOf(edges, [&](double x) { return std::exp(rate * x); });
    return shapes;
}

Eigen::MatrixXd besides(Eigen::MatrixXd shapes, const Eigen::VectorXd& another) {
    shapes.conservativeResize(Eigen::NoChange, shapes.cols() + 1);
    shapes.rightCols<1>() = another;
    return shapes;
}

/// From the peak's centre to the nearer end of the window, in half widths; 0 if no resonance is so broad.
double sidebandRoom(const FitRequest& request, const PeakParameters& parameters) {
    constexpr double broadest = 0.2; // full width at half maximum over the mass
    const Scale window{request.window};
    const double centre = parameters[PeakCentre];
    const double halfWidth = halfWidthOf(request.shape, parameters[PeakScale]);
    const bool isResonance = 2 * halfWidth * (window.high - window.low) < broadest * window.fromUnit(centre);
    return isResonance ? std::min(centre, 1 - centre) / halfWidth : 0;
}

} // namespace

bool isBeyondChance(Misfit misfit) {
    // Wilson and Hilferty: the cube root of χ² per degree of freedom is nearly Gaussian.
    const double variance = 2.0 / (9 * std::max(1, misfit.degrees));
    return misfit.degrees > 0 && std::cbrt(misfit.perDegree) > 1 - variance + 3.3 * std::sqrt(variance);
}

double halfWidthOf(PeakShape shape, double scale) {
    return scale * (shape == PeakShape::Gauss ? std::sqrt(std::log(4.0)) : 1);
}

PeakBins::PeakBins(const PeakFit& fit, const PeakParameters& parameters, const WeightedPlaces& data)
    : m_halfWidth(halfWidthOf(fit.request.shape, parameters[PeakScale])),
      m_isNarrow(40 * m_halfWidth * (fit.request.window.high - fit.request.window.low) <
                 fit.request.window.low),
      m_sidebandRoom(sidebandRoom(fit.request, parameters)) {
    const double centre = parameters[PeakCentre];
    const double scale = parameters[PeakScale];
    for (int edge = 0; edge <= evenBins; ++edge)
        m_edges.push_back(static_cast<double>(edge) / evenBins);
    for (const double z : {0.0, 0.5, 1.0, 1.5, 2.0, 3.0, 4.5, 7.0}) {
        for (const double edge : {centre - z * scale, centre + z * scale}) {
            const auto isNear = [&](double other) { return std::abs(other - edge) < scale / 4; };
            if (edge > 0 && edge < 1 && scale < 2.0 / evenBins && std::ranges::none_of(m_edges, isNear))
                m_edges.push_back(edge);
        }
    }
    std::ranges::sort(m_edges);
    const Eigen::Index bins = std::ssize(m_edges) - 1;
    m_seen = m_fitted = m_peak = Eigen::VectorXd::Zero(bins);
    for (std::size_t i = 0; i < data.places.size(); ++i)
        m_seen[std::upper_bound(m_edges.begin() + 1, m_edges.end() - 1, data.places[i]) - m_edges.begin() -
               1] += data.weights.empty() ? 1 : data.weights[i];
    const Scale window{fit.request.window};
    const auto areaBelow = [&](double place) {
        return peakPrimitive(fit.request.shape, (place - centre) / scale);
    };
    for (Eigen::Index bin = 0; bin < bins; ++bin) {
        m_fitted[bin] = fit.eventsIn({window.fromUnit(m_edges[bin]), window.fromUnit(m_edges[bin + 1])});
        m_peak[bin] = (areaBelow(m_edges[bin + 1]) - areaBelow(m_edges[bin])) / (areaBelow(1) - areaBelow(0));
    }
}

Misfit PeakBins::misfit() const {
    const auto inGroups = [&](auto endsGroup) {
        double sum = 0;
        int degrees = -PeakParameters::SizeAtCompileTime;
        for (Eigen::Index first = 0, end = 1; end <= m_seen.size(); ++end) {
            const double expected = m_fitted.segment(first, end - first).sum();
            if (end < m_seen.size() && !endsGroup(end, expected))
                continue;
            sum += binDeviance(m_seen.segment(first, end - first).sum(), expected);
            ++degrees;
            first = end;
        }
        return Misfit{sum / std::max(1, degrees), degrees};
    };
    const Misfit even =
        inGroups([&](Eigen::Index end, double) { return std::fmod(m_edges[end], 2.0 / evenBins) == 0; });
    // Empty bins thin a misfit out, and so does a bin that holds the whole peak.
    const Misfit filled = inGroups([](Eigen::Index, double expected) { return expected >= 5; });
    return filled.degrees > 2 && isBeyondChance(filled) && !isBeyondChance(even) ? filled : even;
}

/// The events that a rise from a threshold and an exponential fall, tᵃ e^(−bt), would put in each bin.
Eigen::VectorXd PeakBins::likeliestThreshold() const {
    const auto first = std::ranges::find_if(m_seen, [](double count) { return count > 0; }) - m_seen.begin();
    const auto countsAt = [&](const Eigen::Vector3d& at) -> Eigen::VectorXd {
        const double start = std::min(at[0], std::lerp(m_edges[first], m_edges[first + 1], 0.75));
        // With a higher power the curve would pass for a Gaussian.
        const double power = std::clamp(at[1], 0.0, 3.0);
        const double rate = std::clamp(at[2], -5.0, 100.0);
        return m_seen.sum() * sharesOf(m_edges, [&](double x) {
                   return x > start ? std::exp(power * std::log(x - start) - rate * (x - start)) : 0;
               });
    };
    double mean = 0;
    for (Eigen::Index bin = first; bin < m_seen.size(); ++bin)
        mean += m_seen[bin] * (m_edges[bin + 1] - m_edges[first]);
    const double rate = 2 * m_seen.sum() / mean;
    // A compass search. The power moves with the rate, which keeps the mean in place.
    Eigen::Vector3d at(m_edges[first], 1, rate);
    const Eigen::Matrix3d steps{{0.02, 0, 0}, {0, 0.5, 0}, {0.01 * rate * rate, rate / 4, rate / 4}};
    double best = deviance(m_seen, countsAt(at));
    for (int round = 0, halvings = 0; round < 40 && halvings < 5; ++round) {
        const double before = best;
        for (int move = 0; move < 6; ++move) {
            const Eigen::Vector3d trial =
                at + std::ldexp(move % 2 == 0 ? 1 : -1, -halvings) * steps.col(move / 2);
            if (const double tried = deviance(m_seen, countsAt(trial)); tried < best) {
                best = tried;
                at = trial;
            }
        }
        halvings += best > before - 0.1 ? 1 : 0;
    }
    return countsAt(at);
}

bool PeakBins::standsOutFromSmoothCurves() const {
    const double asFitted = deviance(m_seen, m_fitted);
    Eigen::MatrixXd shapes = smoothShapes(m_edges);
    const Eigen::VectorXd threshold = likeliestThreshold();
    const double asThreshold = deviance(m_seen, threshold);
    // A few events of a true peak may fit a threshold as well, so for a narrow one it has to fit them better.
    if (asThreshold < asFitted - (m_isNarrow ? 10 : 0))
        shapes = besides(shapes, threshold / threshold.sum());
    const double without = devianceOfBestSum(shapes, m_seen);
    if (constexpr double broad = 0.05; m_halfWidth > broad) {
        // The smooth curves can mimic any peak this broad, so its sidebands have to tell it from a hump.
        // At 2 half widths a Gaussian has fallen to 6%, and at 2.4 to 2%.
        constexpr double clearlyWorse = 10;
        const bool hasSidebands = m_sidebandRoom > (without > asFitted + clearlyWorse ? 2 : 2.4);
        if (hasSidebands && asThreshold > asFitted + clearlyWorse)
            return true;
        if (without < asFitted)
            return false;
    }
    const double with = devianceOfBestSum(besides(shapes, m_peak), m_seen);
    // Where the plain background is right, the peak has been found significant already, and a curve that can
    // bend takes some of any peak.
    constexpr double chanceBend = 13;
    return without - with >= (asFitted - with > chanceBend ? significantGain : 0.6 * significantGain);
}

} // namespace invmass
