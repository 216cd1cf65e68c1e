#include "core/events/particles/mass_owners.h"

#include "core/limits.h"

#include <bit>
#include <bitset>

namespace invmass {
namespace {

using ParticleSet = std::bitset<limits::particles>;

/// A particle in one row. Its energy, GeV, is a range if its mass is not known yet.
struct RoughParticle {
    ThreeVector momentum;
    double leastEnergy;
    double mostEnergy;
};

struct RoughEvent {
    double fileMass;
    std::vector<std::optional<RoughParticle>> particles; ///< nothing for one that is absent

    [[nodiscard]] bool fileMassIsOf(ParticleSet set) const {
        RoughParticle sum{ThreeVector::Zero(), 0, 0};
        for (std::size_t i = 0; i < particles.size(); ++i) {
            if (const auto& one = particles[i]; one && set[i])
                sum = {sum.momentum + one->momentum, sum.leastEnergy + one->leastEnergy,
                       sum.mostEnergy + one->mostEnergy};
        }
        // To 1%, as for the warning that masses contradict the column.
        return std::hypot(1.01 * fileMass, sum.momentum.norm()) >= sum.leastEnergy &&
               std::hypot(0.99 * fileMass, sum.momentum.norm()) <= sum.mostEnergy;
    }
};

RoughEvent roughEvent(const GuessedTable& table, const TableSample& sample, const Cells& row) {
    const TableFormat& format = table.format;
    RoughEvent event{format.value(row, format.massColumn)};
    for (std::size_t i = 0; i < std::min(format.header.particles.size(), ParticleSet().size()); ++i) {
        const ParticleColumns& columns = format.header.particles[i];
        const SpeciesGuess& guess = table.guesses[i];
        std::optional<double> mass;
        if (guess.particle.hypothesis.kind == MassHypothesis::Kind::Fixed)
            mass = guess.particle.hypothesis.mass;
        else if (guess.source.column == Field::Pid)
            mass = massForPid(row[columns.column(Field::Pid)], format.decimalMark);
        else if (guess.source.column == Field::Mass)
            mass = guess.source.massFactor * format.value(row, columns.column(Field::Mass));
        auto& particle = event.particles.emplace_back();
        if (const auto momentum = sample.momentum(row, columns))
            particle = {*momentum, std::hypot(momentum->norm(), mass.value_or(0)),
                        std::hypot(momentum->norm(), mass.value_or(speciesNamed("proton").mass))};
    }
    return event;
}

} // namespace

std::vector<std::string> otherOwnersOfMassColumn(const GuessedTable& table) {
    const std::vector<ParticleColumns>& particles = table.format.header.particles;
    if (table.format.massColumn == noColumn || particles.size() == table.chosen.size())
        return {};
    constexpr std::size_t enoughEvents = 40;
    const TableSample sample = table.sample();
    std::vector<RoughEvent> events;
    for (const Cells& row : sample.rows()) {
        if (events.size() < enoughEvents && table.format.value(row, table.format.massColumn) > 0)
            events.push_back(roughEvent(table, sample, row));
    }
    const auto fittingEvents = [&](ParticleSet set) {
        return std::ranges::count_if(events,
                                     [&](const RoughEvent& event) { return event.fileMassIsOf(set); });
    };
    const std::size_t count = std::min(particles.size(), ParticleSet().size());
    ParticleSet best;
    for (const std::size_t place : table.choice.chosen) {
        if (place < count)
            best.set(place);
    }
    auto most = fittingEvents(best);
    // The warning needs a quarter of the events to be off.
    if (4 * most >= 3 * std::ssize(events))
        return {};
    const ParticleSet chosen = best;
    for (unsigned set = 1; set < 1U << count; ++set) {
        if (const auto fitting = std::popcount(set) > 1 ? fittingEvents(set) : 0; fitting > most) {
            best = set;
            most = fitting;
        }
    }
    std::vector<std::string> names;
    const bool isOfOthers = best != chosen && 2 * most > std::ssize(events);
    for (std::size_t i = 0; i < count && isOfOthers; ++i) {
        if (best[i])
            names.push_back(particles[i].name);
    }
    return names;
}

} // namespace invmass
