#include "core/series/single_particle.h"

namespace invmass {

SingleSeries rapidityShift(const Particle& particle) {
    const double c = std::tanh(particle.eta);
    const double beta = particle.momentum / particle.energy;
    const double d = std::pow(particle.massRatio(), 2) / (1 + beta);
    const double oneMinusC = 2 / (std::exp(2 * std::abs(particle.eta)) + 1);
    const double size = std::log1p(2 * std::abs(c) * d / (oneMinusC * (1 + beta * std::abs(c)))) / 2;

    const double u = std::pow(particle.massRatio() * std::cosh(particle.eta), 2); // (m/E)²/sin²θ
    const double toSecond = -u * c / 2;
    const double fourth = -u * u * c / 8;
    return {-std::copysign(size, c), toSecond, toSecond + fourth * (1 - 3 * c * c),
            toSecond + fourth * (1 - 4 * c - 3 * c * c)};
}

SingleSeries transverseMassRatio(const Particle& particle) {
    const double xSquared = std::pow(particle.massRatio(), 2);
    const double u = xSquared * std::pow(std::cosh(particle.eta), 2);
    const double toFourth = 1 + u / 2 + u * (4 * xSquared - u) / 8;
    return {std::hypot(1.0, particle.mass / particle.pt()), 1 + u / 2, toFourth, toFourth};
}

SingleSeries energyRatio(const Particle& particle) {
    const double xSquared = std::pow(particle.massRatio(), 2);
    const double toFourth = 1 + xSquared / 2 + 3 * xSquared * xSquared / 8;
    const double slip = std::pow(particle.massRatio() * std::cosh(particle.eta), 4) *
                        std::pow(std::tanh(particle.eta), 3) / 2;
    return {particle.energy / particle.momentum, 1 + xSquared / 2, toFourth, toFourth + slip};
}

SingleSeries pzRatio(const Particle& particle) {
    return {1, 1, 1,
            1 + std::pow(particle.massRatio() * std::cosh(particle.eta), 4) * std::tanh(particle.eta) / 2};
}

double convergenceParameter(const Particle& particle) {
    return particle.massRatio() * std::abs(std::sinh(particle.eta));
}

} // namespace invmass
