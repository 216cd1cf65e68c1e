#pragma once

#include "core/kinematics/particle_spec.h"
#include "core/kinematics/random.h"
#include "core/text/number_format.h"

#include <QString>

namespace invmass::test {

inline double logUniform(Random& random, double low, double high) {
    return std::exp(random.uniform(std::log(low), std::log(high)));
}

inline ParticleSpec ordinaryParticle(Random& random) {
    const double energy = logUniform(random, 0.1, 1e4);
    return {energy * logUniform(random, 1e-3, 0.9), Given::Energy, energy, random.uniform(-3, 3),
            random.angle()};
}

inline std::vector<ParticleSpec> ordinarySystem(Random& random, int count) {
    std::vector<ParticleSpec> specs(count);
    for (ParticleSpec& spec : specs)
        spec = ordinaryParticle(random);
    return specs;
}

inline void makeParallel(std::vector<ParticleSpec>& specs, Random& random) {
    for (ParticleSpec& spec : specs)
        spec.mass = spec.value * logUniform(random, 1e-12, 1e-4);
    specs[1].eta = specs[0].eta + logUniform(random, 1e-14, 1);
    specs[1].phi = specs[0].phi + logUniform(random, 1e-14, 1e-3);
}

/// A system of a kind that is hard for some way of computing.
inline std::vector<ParticleSpec> hardSystem(Random& random, const QString& kind) {
    auto specs = ordinarySystem(random, kind == "many" ? static_cast<int>(random.uniform(3, 13))
                                                       : (kind == "single" ? 1 : 2));
    for (ParticleSpec& spec : specs) {
        if (kind == "light")
            spec.mass = spec.value * logUniform(random, 1e-12, 1e-5);
        if (kind == "slow")
            spec.mass = spec.value * (1 - logUniform(random, 1e-15, 1e-2));
        if (kind == "slow by pT")
            spec = {spec.mass, Given::Pt, spec.mass * logUniform(random, 1e-12, 1e-2), spec.eta, spec.phi};
        if (kind == "forward")
            spec.eta = std::copysign(random.uniform(5, 20), random.uniform(-1, 3));
    }
    if (kind == "parallel" || kind == "seam" || kind == "many turns")
        makeParallel(specs, random);
    if (kind == "seam" || kind == "many turns")
        specs[1].eta = specs[0].eta;
    if (kind == "seam") {
        specs[0].phi = std::numbers::pi - logUniform(random, 1e-17, 1e-4);
        specs[1].phi = -std::numbers::pi + logUniform(random, 1e-17, 1e-4);
    }
    if (kind == "many turns")
        specs[1].phi += 2 * std::numbers::pi * std::round(random.uniform(-9, 9));
    if (kind == "photon")
        specs[0].mass = 0;
    if (kind == "at rest")
        specs[0].mass = specs[0].value;
    return specs;
}

/// As `-p` options, to repeat a failure with `invmass eval`.
inline std::string describe(const std::vector<ParticleSpec>& specs) {
    std::string text;
    for (const ParticleSpec& spec : specs) {
        text += " -p m=" + exactText(spec.mass) + (spec.given == Given::Pt ? ",pt=" : ",E=") +
                exactText(spec.value) + ",eta=" + exactText(spec.eta) + ",phi=" + exactText(spec.phi);
    }
    return text;
}

} // namespace invmass::test
