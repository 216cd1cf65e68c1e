#include "core/series/published.h"

#include "core/limits.h"

namespace invmass {
namespace {

struct Hyperbolic {
    double pt;
    double sinh;
    double cosh;
    double xSquared;
};

std::array<Hyperbolic, limits::particles> hyperbolics(SystemView system) {
    std::array<Hyperbolic, limits::particles> result{};
    for (std::size_t i = 0; i < system.size(); ++i) {
        const double sinh = std::sinh(system[i].eta);
        const double cosh = std::sqrt(1 + sinh * sinh);
        result.at(i) = {system[i].momentum / cosh, sinh, cosh, std::pow(system[i].massRatio(), 2)};
    }
    return result;
}

} // namespace

PublishedSeries publishedSeries(SystemView system, const Expansion& expansion) {
    const auto parts = hyperbolics(system);
    const auto weight = [](const Hyperbolic& part) {
        return std::pow(part.xSquared * part.sinh * part.cosh, 2);
    };
    double excess = 0;
    for (std::size_t i = 0; i < system.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j)
            excess += parts[i].pt * parts[j].pt * std::sinh(system[i].eta - system[j].eta) *
                      (weight(parts[i]) - weight(parts[j]));
    }
    PublishedSeries series;
    series.term2 = expansion.term[2] + excess;
    series.msq = expansion.term[0] + expansion.term[1] + series.term2;
    series.mass = std::copysign(std::sqrt(std::abs(series.msq)), series.msq);
    series.rest = expansion.rest[2] - excess;
    series.shortfall =
        series.msq > 0 ? series.rest / (expansion.mExact + series.mass) : expansion.mExact - series.mass;
    return series;
}

Sources leadingTermSources(SystemView system) {
    const auto parts = hyperbolics(system);
    Sources sources;
    for (std::size_t i = 0; i < system.size(); ++i) {
        double even = 0;
        double odd = 0;
        for (std::size_t j = 0; j < system.size(); ++j) {
            const double sinh = std::sinh(system[i].eta - system[j].eta);
            even += parts[j].pt * std::sqrt(1 + sinh * sinh);
            odd += parts[j].pt * sinh;
        }
        const double common = parts[i].xSquared * system[i].momentum;
        sources.surd += common * parts[i].cosh * even;
        sources.rapidity -= common * parts[i].sinh * odd;
    }
    return sources;
}

} // namespace invmass
