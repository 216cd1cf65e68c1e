#include "ui/storage/kinematic_numbers.h"

#include "core/text/number_parser.h"
#include "ui/common/text.h"

namespace invmass {
namespace {

struct ParticleNumber {
    const char* name;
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
});

void addPairNumbers(std::vector<LiveNumber>& numbers, int first, int second, std::size_t place) {
    const QString name = QString("m%1%2").arg(first + 1).arg(second + 1);
    const QString meaning = tr("Mass of particles %1 and %2").arg(first + 1).arg(second + 1);
    numbers.push_back(
        {name, meaning, false,
         [place](const Scene& scene) { return scene.physics.pairs().at(place).expansion.mExact; },
         Dimension::Energy});
    numbers.push_back(
        {name + "_order0",
         {},
         false,
         [place](const Scene& scene) { return scene.physics.pairs().at(place).expansion.order[0]; },
         Dimension::Energy});
}

} // namespace

std::vector<LiveNumber> liveNumbersOf(const Scene& scene) {
    std::vector<LiveNumber> numbers = liveNumbers();
    const int count = static_cast<int>(scene.physics.particles.size());
    for (int index = 0; index < count; ++index) {
        for (const ParticleNumber& number : particleNumberTable)
            numbers.push_back({number.name + QString::number(index + 1), tr(number.meaning).arg(index + 1),
                               false,
                               [index, &number](const Scene& one) {
                                   return number.value(one.physics.particles.at(index).particle());
                               },
                               number.dimension});
    }
    if (count == 3) {
        addPairNumbers(numbers, 0, 1, 0);
        addPairNumbers(numbers, 0, 2, 1);
        addPairNumbers(numbers, 1, 2, 2);
    }
    if (count == 2 || count == 3)
        numbers.push_back({"rest_momentum", tr("Momentum of the last daughter in the rest frame"), false,
                           [](const Scene& one) { return one.physics.asDecay().restMomentum(); },
                           Dimension::Energy});
    return numbers;
}

} // namespace invmass
