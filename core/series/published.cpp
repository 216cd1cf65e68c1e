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

/// pTⱼ sinh(ηᵢ − ηⱼ) and pTⱼ cosh(ηᵢ − ηⱼ), which stay finite as j goes onto the beam axis.
std::pair<double, double> seenFrom(const Particle& i, const Particle& j, double ptOfJ) {
    if (!j.onBeamAxis()) {
        const double sinh = std::sinh(i.eta - j.eta);
        return {ptOfJ * sinh, ptOfJ * std::sqrt(1 + sinh * sinh)};
    }
    const double size = j.momentum * std::exp(j.eta > 0 ? -i.eta : i.eta);
    return {j.eta > 0 ? -size : size, size};
}

/// A massive particle that moves along the beam has infinite sources and published term, unless all
/// others are at rest.
bool divergesOnAxis(SystemView system) {
    const auto moves = [](const Particle& particle) { return !particle.atRest(); };
    return std::ranges::count_if(system, moves) > 1 &&
           std::ranges::any_of(system, [&](const Particle& particle) {
               return particle.onBeamAxis() && particle.mass > 0 && moves(particle);
           });
}

} // namespace

PublishedSeries publishedSeries(SystemView system, const Expansion& expansion) {
    if (divergesOnAxis(system))
        return {NAN, NAN, NAN, NAN, NAN};
    const auto parts = hyperbolics(system);
    const auto weight = [](const Hyperbolic& part) {
        return std::pow(part.xSquared * part.sinh * part.cosh, 2);
    };
    double excess = 0;
    for (std::size_t i = 0; i < system.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (!system[i].onBeamAxis() && !system[j].onBeamAxis())
                excess += parts[i].pt * parts[j].pt * std::sinh(system[i].eta - system[j].eta) *
                          (weight(parts[i]) - weight(parts[j]));
            // The one on the axis is massless or has no partner that moves, and so has no weight.
            else if (const auto [off, on] = system[i].onBeamAxis() ? std::pair(j, i) : std::pair(i, j);
                     !system[off].onBeamAxis())
                excess += parts[off].pt * seenFrom(system[off], system[on], 0).first * weight(parts[off]);
        }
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
    if (divergesOnAxis(system))
        return {NAN, NAN};
    const auto parts = hyperbolics(system);
    Sources sources;
    for (std::size_t i = 0; i < system.size(); ++i) {
        const double common = parts[i].xSquared * system[i].momentum;
        if (system[i].onBeamAxis()) {
            sources.surd += common * system[i].momentum;
            continue;
        }
        double even = 0;
        double odd = 0;
        for (std::size_t j = 0; j < system.size(); ++j) {
            const auto [sinh, cosh] = seenFrom(system[i], system[j], parts[j].pt);
            even += cosh;
            odd += sinh;
        }
        sources.surd += common * parts[i].cosh * even;
        sources.rapidity -= common * parts[i].sinh * odd;
    }
    return sources;
}

} // namespace invmass
