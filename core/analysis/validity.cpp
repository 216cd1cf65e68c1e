#include "core/analysis/validity.h"

#include "core/analysis/scale.h"
#include "core/series/expansion.h"
#include "core/series/opening.h"

namespace invmass {
namespace {

template <typename Item, typename Product>
Eigen::VectorXd overPairs(const std::vector<Item>& items, Product product) {
    Eigen::VectorXd values(items.size() * (items.size() - 1) / 2);
    Eigen::Index pair = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j)
            values[pair++] = product(items[i], items[j]);
    }
    return values;
}

} // namespace

Eigen::ArrayXXd validityGrid(SystemView system, int etaParticle, const Variation& ratioVariation, int order,
                             std::span<const double> etas, std::span<const double> ratios) {
    // The massless term is Σ (pᵢ pⱼ)(opening factor). The first factor depends on the row alone and
    // the second on the column alone, so the whole grid is one matrix product.
    const Eigen::Index pairCount = std::ssize(system) * (std::ssize(system) - 1) / 2;
    Eigen::MatrixXd momenta(pairCount, std::ssize(ratios));
    std::vector<EnergySums> sums(ratios.size());
    Sweep alongRatio(system, ratioVariation);
    for (Eigen::Index row = 0; row < std::ssize(ratios); ++row) {
        const System& varied = alongRatio.at(ratios[row]);
        momenta.col(row) =
            overPairs(varied, [](const Particle& a, const Particle& b) { return a.momentum * b.momentum; });
        for (const Particle& particle : varied)
            sums[row].add(particle);
    }

    Eigen::MatrixXd openings(pairCount, std::ssize(etas));
    Sweep alongEta(system, {SweepAxis::Eta, etaParticle, Hold::Energy});
    std::vector<Direction> directions(system.size());
    for (Eigen::Index column = 0; column < std::ssize(etas); ++column) {
        const System& varied = alongEta.at(etas[column]);
        std::transform(varied.begin(), varied.end(), directions.begin(), Direction::of);
        openings.col(column) = overPairs(directions, openingFactor);
    }

    Eigen::ArrayXXd grid = momenta.transpose().lazyProduct(openings).array();
    for (Eigen::Index column = 0; column < grid.cols(); ++column) {
        for (Eigen::Index row = 0; row < grid.rows(); ++row)
            grid(row, column) = sums[row].expansion(grid(row, column)).relativeShortfall(order);
    }
    return grid;
}

std::optional<double> largestGoodRatio(SystemView system, const Variation& ratioVariation, int order,
                                       double tolerance) {
    Sweep sweep(system, ratioVariation);
    const auto isGood = [&](double ratio) {
        return expand(sweep.at(ratio)).relativeShortfall(order) <= tolerance;
    };
    const Scale ratios{{1e-12, sweep.reaches(1) ? 1 : 1 - 1e-12}, true};
    // At fixed mass the error is least in the middle if only one particle varies, so search from below
    // for the first good value, then for the first bad one after it.
    constexpr int steps = 97;
    int step = 0;
    while (step < steps && !isGood(ratios.step(step, steps)))
        ++step;
    if (step == steps)
        return std::nullopt;
    while (step < steps && isGood(ratios.step(step, steps)))
        ++step;
    if (step == steps)
        return 1;
    double good = ratios.step(step - 1, steps);
    double bad = ratios.step(step, steps);
    while (bad - good > 1e-9 * good) {
        const double middle = (good + bad) / 2;
        (isGood(middle) ? good : bad) = middle;
    }
    return good;
}

} // namespace invmass
