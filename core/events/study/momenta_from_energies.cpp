#include "core/events/study/momenta_from_energies.h"

#include "core/events/particles/event_key.h"
#include "core/text/strings.h"

#include <algorithm>

namespace invmass {
namespace {

/// Returns the first particle whose energy is below its mass, if there is one.
std::optional<std::size_t> convertEvent(EventBlock& block, std::size_t row,
                                        std::span<const EventParticle> particles,
                                        std::span<const MassHypothesis> hypotheses) {
    for (std::size_t i = 0; i < particles.size(); ++i) {
        if (!particles[i].sizeIsEnergy)
            continue;
        const std::size_t place = row * particles.size() + i;
        const double mass = hypotheses[i].kind == MassHypothesis::Kind::RowByRow ? block.ownMasses[place]
                                                                                 : hypotheses[i].mass;
        const double energy = block.momenta[place].norm();
        // The energy of a particle at rest may have been rounded down.
        if (constexpr double threeDigitRounding = 5e-3; energy < (1 - threeDigitRounding) * mass)
            return i;
        block.momenta[place] *= energy > mass ? std::sqrt((energy - mass) * (energy + mass)) / energy : 0;
    }
    return std::nullopt;
}

} // namespace

std::shared_ptr<const EventTable> withMomenta(std::shared_ptr<const EventTable> table,
                                              std::span<const MassHypothesis> hypotheses) {
    if (std::ranges::none_of(table->particles, &EventParticle::sizeIsEnergy))
        return table;
    auto copy = std::make_shared<EventTable>(*table);
    for (EventBlock& block : copy->blocks) {
        std::vector<std::size_t> impossible;
        for (std::size_t row = 0; row < block.size(); ++row) {
            const auto particle = convertEvent(block, row, copy->particles, hypotheses);
            if (!particle)
                continue;
            impossible.push_back(row);
            if (copy->skipped.first.size() < SkippedRows::reported) {
                copy->skipped.first.push_back({.line = block.lines[row], .file = block.file});
                copy->skipped.first.back().setReason(phrase("the energy of particle %1 is below its mass")
                                                         .arg(inQuotes(copy->particles[*particle].label)));
            }
        }
        removeEvents(block, impossible);
        copy->skipped.count += impossible.size();
        copy->eventCount -= impossible.size();
    }
    if (const std::size_t lost = table->eventCount - copy->eventCount; lost > 0)
        copy->addWarning(phrase("In %1 of the rows an energy is below the particle's mass. Check the species "
                                "and the unit, and that E includes the mass.")
                             .arg(groupedCount(lost)));
    for (EventParticle& particle : copy->particles)
        particle.sizeIsEnergy = false;
    return copy;
}

} // namespace invmass
