#include "core/series/orders.h"

#include <numeric>

namespace invmass {
namespace {

/// Exact, since no value here passes 2⁵³.
double binomial(int n, int k) {
    double value = 1;
    for (int i = 1; i <= k; ++i)
        value = value * (n - k + i) / i;
    return value;
}

/// The sums Aₖ and Tₖ of docs/physics.md: the terms of ΣE, and what each leaves of it.
struct EnergySeries {
    std::array<double, highestOrder + 1> terms{};
    std::array<double, highestOrder + 1> rests{};
    double total = 0;

    void add(const Particle& particle) {
        const double xSquared = particle.massRatio() * particle.massRatio();
        const double u = xSquared / (2 * (1 + particle.momentum / particle.energy));
        total += particle.energy;
        for (int k = 0; k <= highestOrder; ++k) {
            terms.at(k) += particle.momentum * binomial(2 * k, k) * std::pow(xSquared / 4, k);
            const int n = 2 * k + 1;
            for (int i = k + 1; i <= n; ++i)
                rests.at(k) += 2 * particle.energy * binomial(n, i) * std::pow(u, i) * std::pow(1 - u, n - i);
        }
    }
};

} // namespace

std::array<SeriesOrder, highestOrder + 1> seriesOrders(SystemView system, const Expansion& expansion) {
    EnergySeries energy;
    for (const Particle& particle : system)
        energy.add(particle);
    std::array<SeriesOrder, highestOrder + 1> orders;
    double sum = 0;
    for (int k = 0; k <= highestOrder; ++k) {
        SeriesOrder& order = orders.at(k);
        if (k < orderCount) {
            order = {expansion.term.at(k), expansion.rest.at(k)};
        } else {
            order.rest = energy.rests.at(k) * energy.total;
            for (int a = 0; a <= k; ++a) {
                order.term += energy.terms.at(a) * energy.terms.at(k - a);
                order.rest += energy.terms.at(a) * energy.rests.at(k - a);
            }
        }
        sum += order.term;
        order.mass = std::sqrt(sum);
        if (expansion.mExact > 0)
            order.error = order.rest / (expansion.mExact + order.mass) / expansion.mExact;
    }
    return orders;
}

std::optional<std::vector<double>> errorShares(SystemView system) {
    // E − p = m²/(E + p). Its root is scaled before it is squared, so that no tiny mass underflows.
    std::vector<double> shares;
    for (const Particle& particle : system)
        shares.push_back(particle.mass / std::sqrt(particle.energy + particle.momentum));
    const double largest = shares.empty() ? 0 : std::ranges::max(shares);
    if (largest == 0)
        return std::nullopt;
    for (double& share : shares)
        share = (share / largest) * (share / largest);
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (double& share : shares)
        share /= total;
    return shares;
}

} // namespace invmass
