#pragma once

#include "core/kinematics/random.h"
#include "tests/ui/scenes.h"
#include "ui/scene/parameters.h"
#include "ui/storage/course.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

namespace invmass::test {

using Precise =
    boost::multiprecision::number<boost::multiprecision::cpp_bin_float<100>, boost::multiprecision::et_off>;

/// √((ΣE)² − |Σp|²) at 100 digits, or the same with each p for its E.
inline double massByDefinition(const System& system, bool isMassless = false) {
    std::array<Precise, 4> sum{};
    for (const Particle& one : system) {
        const Precise p = one.momentum;
        const Precise pt = one.onBeamAxis() ? 0 : p / cosh(Precise(one.eta));
        sum[0] += isMassless ? p : sqrt(p * p + Precise(one.mass) * one.mass);
        sum[1] += pt * cos(Precise(one.phi));
        sum[2] += pt * sin(Precise(one.phi));
        sum[3] += one.onBeamAxis() ? p * std::copysign(1, one.eta) : p * tanh(Precise(one.eta));
    }
    return static_cast<double>(
        sqrt(abs(sum[0] * sum[0] - sum[1] * sum[1] - sum[2] * sum[2] - sum[3] * sum[3])));
}

/// Free particles, from slow to very fast, given in every way, and in space, a plane, a line or a narrow jet.
inline Scene randomFreeScene(Random& random) {
    const auto pick = [&](int count) { return static_cast<int>(random.uniform(0, count)); };
    const int count = std::array{1, 2, 2, 2, 2, 2, 3, 4, 12}.at(pick(9));
    const double scale = std::pow(10.0, pick(3) == 0 ? random.uniform(-12, 7) : 0);
    const int shape = pick(5);
    const double spread = shape == 4 ? std::pow(10.0, -random.uniform(1, 7)) : 1;
    ParticleSpecs specs;
    while (std::ssize(specs) < count) {
        const double p = scale * std::pow(10.0, random.uniform(-1, 1.5));
        const double mass = pick(6) == 0 ? 0 : p * spread * std::pow(10.0, random.uniform(-3, 1.5));
        double eta = shape == 1 ? 0 : spread * random.uniform(-3, 3);
        if (shape == 2)
            eta = std::copysign(HUGE_VAL, eta);
        const ParticleSpec way{.mass = mass, .given = static_cast<Given>(shape == 2 ? 2 * pick(2) : pick(4))};
        specs.push_back(way.describing(
            Particle::fromMomentum(mass, mass > 0 && pick(15) == 0 ? 0 : p, eta, spread * random.angle())));
    }
    return {Physics(specs)};
}

/// The built-in lessons and problems, each also with a slider at random, and then `count` more.
inline std::vector<Scene> scenesToWorkOut(int count) {
    Random random(29);
    std::vector<Scene> scenes;
    for (const auto& course : {builtInCourse(), builtInProblems()}) {
        for (const Lesson& lesson : course->lessons) {
            Scene scene{lesson.scene.physics};
            scenes.push_back(scene);
            for (const char* name : {"parent_mass", "product_mass", "beam", "E1"}) {
                if (hasSlider(scene, name)) {
                    const Parameter slider = parameterOf(scene, name);
                    scenes.push_back(sweptScene(scene, slider, slider.play, random.uniform()));
                }
            }
        }
    }
    while (count-- > 0)
        scenes.push_back(randomFreeScene(random));
    return scenes;
}

} // namespace invmass::test
