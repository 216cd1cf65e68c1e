#include "ui/scene/live_number.h"

#include "core/limits.h"
#include "core/series/orders.h"
#include "ui/common/text.h"

namespace invmass {
namespace {

struct ParticleNumber {
    const char* stem;
    const char* meaning;
    Dimension dimension;
    double (*value)(const Particle&);
};

constexpr auto particleNumberTable = std::to_array<ParticleNumber>({
    {"E", QT_TR_NOOP("Energy of particle %1"), Dimension::Energy, [](const Particle& p) { return p.energy; }},
    {"T", QT_TR_NOOP("Kinetic energy of particle %1"), Dimension::Energy,
     [](const Particle& p) { return p.kineticEnergy(); }},
    {"p", QT_TR_NOOP("Momentum of particle %1"), Dimension::Energy,
     [](const Particle& p) { return p.momentum; }},
    {"pt", QT_TR_NOOP("Transverse momentum of particle %1"), Dimension::Energy,
     [](const Particle& p) { return p.pt(); }},
    {"beta", QT_TR_NOOP("Speed β of particle %1"), Dimension::Plain,
     [](const Particle& p) { return p.beta(); }},
    {"gamma", QT_TR_NOOP("Lorentz factor γ of particle %1"), Dimension::Plain,
     [](const Particle& p) { return p.gamma(); }},
    {"m", nullptr, Dimension::Energy, [](const Particle& p) { return p.mass; }},
    {"m_over_e", nullptr, Dimension::Plain, [](const Particle& p) { return p.massRatio(); }},
    {"eta", nullptr, Dimension::Plain, [](const Particle& p) { return p.eta; }},
    {"theta", nullptr, Dimension::Degrees,
     [](const Particle& p) { return degreesFromRadians(thetaFromEta(p.eta)); }},
    {"phi", nullptr, Dimension::Degrees,
     [](const Particle& p) { return degreesFromRadians(wrappedAngle(p.phi)); }},
});

void addPairNumbers(std::vector<LiveNumber>& numbers, int first, int second, int count) {
    const QString name = QString("m%1%2").arg(first + 1).arg(second + 1);
    const auto pair = [=](const Scene& scene) {
        const int place = first * (2 * count - first - 1) / 2 + second - first - 1;
        return scene.physics.pairs().at(place).expansion;
    };
    numbers.push_back(
        {name, count == 3 ? tr("Mass of particles %1 and %2").arg(first + 1).arg(second + 1) : QString(),
         [pair](const Scene& scene) { return pair(scene).mExact; }, Dimension::Energy});
    numbers.push_back({name + "_order0",
                       {},
                       [pair](const Scene& scene) { return pair(scene).order[0]; },
                       Dimension::Energy});
}

} // namespace

std::vector<LiveNumber> particleNumbers(int count) {
    std::vector<LiveNumber> numbers;
    for (std::size_t i = 0; i < limits::particles; ++i) {
        const auto share = [i](const Scene& scene) {
            const auto shares = errorShares(scene.physics.system());
            return shares && i < shares->size() ? shares->at(i) : NAN;
        };
        numbers.push_back({.name = QString("share%1").arg(i + 1),
                           .meaning = i < 2 ? tr("Share of particle %1 in the error").arg(i + 1) : QString(),
                           .value = share,
                           .isShare = true});
    }
    for (int index = 0; index < count; ++index) {
        for (const ParticleNumber& number : particleNumberTable)
            numbers.push_back({number.stem + QString::number(index + 1),
                               number.meaning != nullptr ? tr(number.meaning).arg(index + 1) : QString(),
                               [index, &number](const Scene& scene) {
                                   return number.value(scene.physics.particles().at(index).particle());
                               },
                               number.dimension});
    }
    // A pair's name has one digit for each particle. With twelve particles, m12 is the twelfth's mass above.
    for (int first = 0; first < count; ++first) {
        for (int second = first + 1; second < std::min(count, 9); ++second)
            addPairNumbers(numbers, first, second, count);
    }
    return numbers;
}

bool isParticleStem(const QString& stem) {
    return stem == "share" || std::ranges::any_of(particleNumberTable, [&](const ParticleNumber& number) {
               return stem == QLatin1String(number.stem);
           });
}

} // namespace invmass
