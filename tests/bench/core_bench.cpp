#include "core/kinematics/random.h"
#include "core/series/expansion.h"
#include "tests/bench/benchmarks.h"

#include <CLHEP/Vector/LorentzVector.h>
#include <QElapsedTimer>
#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cstdio>
#include <map>

namespace invmass::bench {
namespace {

struct Input {
    double mass;
    double energy;
    double eta;
    double phi;
};

/// The direct way with CLHEP; its own setRhoPhiEta() goes through θ and is slower.
CLHEP::HepLorentzVector clhepVector(const Input& in) {
    const double pt = std::sqrt(in.energy * in.energy - in.mass * in.mass) / std::cosh(in.eta);
    return {pt * std::cos(in.phi), pt * std::sin(in.phi), pt * std::sinh(in.eta), in.energy};
}

Particle ourParticle(const Input& in) {
    return Particle::fromEnergy(in.mass, in.energy, in.eta, in.phi);
}

/// The sum of the results keeps the compiler from leaving any out.
template <typename Work>
double nanosecondsPerPair(const std::vector<Input>& inputs, Work work) {
    QElapsedTimer timer;
    timer.start();
    double sum = 0;
    for (std::size_t i = 0; i < inputs.size(); i += 2)
        sum += work(inputs[i], inputs[i + 1]);
    const auto elapsed = static_cast<double>(timer.nsecsElapsed());
    return std::isfinite(sum) ? 2 * elapsed / static_cast<double>(inputs.size()) : NAN;
}

} // namespace

void timeCore() {
    Random random(1);
    std::vector<Input> inputs(2'000'000);
    for (Input& in : inputs)
        in = {random.uniform(0.1, 1), random.uniform(1, 100), random.uniform(-2.5, 2.5), random.angle()};
    const auto ours = [](const Input& a, const Input& b) {
        const Expansion e = expand(std::array{ourParticle(a), ourParticle(b)});
        double sum = e.mExact + e.msqExact;
        for (int k = 0; k < orderCount; ++k)
            sum += e.order.at(k) + e.term.at(k) + e.rest.at(k);
        return sum;
    };
    const auto theirs = [](const Input& a, const Input& b) { return (clhepVector(a) + clhepVector(b)).m(); };
    constexpr std::size_t rounds = 11;
    std::array<double, rounds> ourTimes{};
    std::array<double, rounds> theirTimes{};
    for (std::size_t round = 0; round < rounds; ++round) {
        ourTimes.at(round) = nanosecondsPerPair(inputs, ours);
        theirTimes.at(round) = nanosecondsPerPair(inputs, theirs);
    }
    std::sort(ourTimes.begin(), ourTimes.end());
    std::sort(theirTimes.begin(), theirTimes.end());
    std::printf("a million pairs on one core, median of %zu rounds\n", rounds);
    std::printf("  invmass, every mass, term and remainder  %6.1f ns a pair\n", ourTimes[rounds / 2]);
    std::printf("  CLHEP, the exact mass alone              %6.1f ns a pair\n", theirTimes[rounds / 2]);
    std::printf("core ratio %.2f\n", theirTimes[rounds / 2] / ourTimes[rounds / 2]);
}

void compareAccuracy(const QString& references) {
    QFile file(references);
    if (!file.open(QIODevice::ReadOnly)) {
        std::printf("accuracy: no reference values at %s\n", qUtf8Printable(references));
        return;
    }
    std::map<QString, std::array<double, 2>> worst;
    while (!file.atEnd()) {
        const QJsonObject line = QJsonDocument::fromJson(file.readLine()).object();
        System system;
        CLHEP::HepLorentzVector total;
        for (const auto& value : line["particles"].toArray()) {
            const QJsonObject given = value.toObject();
            const Input in{given["m"].toDouble(), given["E"].toDouble(), given["eta"].toDouble(),
                           given["phi"].toDouble()};
            system.push_back(ourParticle(in));
            total += clhepVector(in);
        }
        const double mass = line["m_exact"].toDouble();
        if (mass == 0)
            continue;
        auto& [ours, theirs] = worst[line["kind"].toString()];
        ours = std::max(ours, std::abs(expand(system).mExact / mass - 1));
        theirs = std::max(theirs, std::abs(total.m() / mass - 1));
    }
    std::printf("worst relative error in the exact mass\n  %-14s %9s %9s\n", "kind", "invmass", "CLHEP");
    for (const auto& [kind, errors] : worst)
        std::printf("  %-14s %9.1e %9.1e\n", qUtf8Printable(kind), errors[0], errors[1]);
}

} // namespace invmass::bench
