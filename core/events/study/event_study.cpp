#include "core/events/study/event_study.h"

#include "core/analysis/histogram.h"
#include "core/errors.h"
#include "core/events/particles/event_expansion.h"
#include "core/events/study/momenta_from_energies.h"
#include "core/text/number_format.h"

#include <future>

namespace invmass {
namespace {

void stopUnless(const std::function<bool()>& goesOn) {
    if (goesOn && !goesOn())
        throw Cancelled();
}

} // namespace

EventStudy::EventStudy(std::shared_ptr<const EventTable> table, std::vector<MassHypothesis> hypotheses,
                       bool neutralOnly, const std::function<bool()>& goesOn)
    : m_table(withMomenta(std::move(table), hypotheses)), m_hypotheses(std::move(hypotheses)),
      m_neutralOnly(neutralOnly && m_table->hasCharges) {
    m_places.reserve(m_table->eventCount);
    for (std::uint32_t block = 0; block < m_table->blocks.size(); ++block) {
        const auto& charges = m_table->blocks[block].charges;
        for (std::uint32_t row = 0; row < charges.size(); ++row) {
            if (!m_neutralOnly || charges[row] == ChargeSum::Zero)
                m_places.push_back({block, row});
        }
    }
    m_exact.resize(std::ssize(m_places));
    m_shortfalls.resize(size(), orderCount);

    auto firstHalf = std::async([&] { computeMasses(0, size() / 2, goesOn); });
    computeMasses(size() / 2, size(), goesOn);
    firstHalf.get();
    summarise(goesOn);
}

EventStudy::EventStudy(const std::shared_ptr<const EventTable>& table)
    : EventStudy(table, hypothesesOf(*table), false) {}

EventStudy EventStudy::narrowedTo(std::span<const std::uint32_t> kept, std::span<const Cut> cuts) const {
    EventStudy part;
    part.m_table = m_table;
    part.m_hypotheses = m_hypotheses;
    part.m_neutralOnly = m_neutralOnly;
    part.m_cuts = m_cuts;
    part.m_cuts.insert(part.m_cuts.end(), cuts.begin(), cuts.end());
    part.m_cutCount = m_cutCount + size() - std::ssize(kept);
    part.m_places.reserve(kept.size());
    for (const std::uint32_t event : kept)
        part.m_places.push_back(m_places[event]);
    part.m_exact = m_exact(kept);
    part.m_shortfalls = m_shortfalls(kept, Eigen::indexing::all);
    part.summarise({});
    return part;
}

void EventStudy::computeMasses(Eigen::Index first, Eigen::Index end, const std::function<bool()>& goesOn) {
    constexpr Eigen::Index eventsBetweenChecks = 1 << 16;
    for (Eigen::Index event = first; event < end; ++event) {
        if (event % eventsBetweenChecks == 0)
            stopUnless(goesOn);
        const Expansion result = expansion(event);
        m_exact[event] = result.mExact;
        for (int order = 0; order < orderCount; ++order)
            m_shortfalls(event, order) = result.shortfall(order);
    }
}

void EventStudy::summarise(const std::function<bool()>& goesOn) {
    auto medians = std::async([&] {
        for (int order = 0; order < orderCount; ++order) {
            stopUnless(goesOn);
            m_medianShortfalls.at(order) = medianOf({m_shortfalls.col(order).data(), m_places.size()});
        }
    });
    compareWithFile();
    medians.get();
}

void EventStudy::compareWithFile() {
    if (m_table->massColumnIsOfOthers)
        return;
    std::vector<double> differences;
    differences.reserve(m_table->massColumn.empty() ? 0 : m_places.size());
    std::size_t contradicting = 0;
    for (Eigen::Index event = 0; event < size(); ++event) {
        if (const double given = fileMass(event); !std::isnan(given)) {
            differences.push_back(std::abs(m_exact[event] - given));
            contradicting += differences.back() > 0.01 * given ? 1 : 0;
        }
    }
    if (differences.empty())
        return;
    const double largest = *std::max_element(differences.begin(), differences.end());
    m_agreement = Agreement{differences.size(), medianOf(differences), largest, contradicting};
}

Eigen::Index EventStudy::worstEvent() const {
    Eigen::Index event = 0;
    m_shortfalls.col(0).maxCoeff(&event);
    return event;
}

double EventStudy::massOf(Place place, std::size_t particle) const {
    const MassHypothesis& hypothesis = m_hypotheses[particle];
    if (hypothesis.kind != MassHypothesis::Kind::RowByRow)
        return hypothesis.mass;
    return m_table->blocks[place.block].ownMasses[place.row * m_hypotheses.size() + particle];
}

Expansion EventStudy::expansion(Eigen::Index event) const {
    const Place place = m_places[event];
    const std::size_t count = m_hypotheses.size();
    std::array<double, limits::particles> masses{};
    for (std::size_t particle = 0; particle < count; ++particle)
        masses[particle] = massOf(place, particle);
    return expandEvent(std::span(m_table->blocks[place.block].momenta).subspan(place.row * count, count),
                       masses);
}

std::uint32_t EventStudy::line(Eigen::Index event) const {
    return m_table->blocks[m_places[event].block].lines[m_places[event].row];
}

double EventStudy::fileMass(Eigen::Index event) const {
    return m_table->blocks[m_places[event].block].fileMasses[m_places[event].row];
}

std::string EventStudy::keptText(Eigen::Index event, std::size_t kept) const {
    const Place place = m_places[event];
    const std::vector<std::string>& texts = m_table->blocks[place.block].keptTexts[kept];
    if (!texts.empty() && !texts[place.row].empty())
        return texts[place.row];
    const double value = keptValue(event, kept);
    if (std::isnan(value))
        return {};
    // The number of an event is written out, and not as 1e+09.
    const bool isWhole = value == std::floor(value) && std::abs(value) < 1e15;
    return isWhole ? std::to_string(static_cast<long long>(value)) : exactText(value);
}

double EventStudy::charge(Eigen::Index event, std::size_t particle) const {
    const Place place = m_places[event];
    const std::vector<float>& charges = m_table->blocks[place.block].ownCharges;
    if (charges.empty())
        return NAN;
    const double given = charges[place.row * m_hypotheses.size() + particle];
    const double thirds = std::round(3 * given); // of which a file gives only the first digits
    return std::abs(3 * given - thirds) < 0.02 ? thirds / 3 : given;
}

std::vector<ParticleSpec> EventStudy::particles(Eigen::Index event) const {
    std::vector<ParticleSpec> specs;
    for (std::size_t particle = 0; particle < m_hypotheses.size(); ++particle) {
        const ThreeVector& p = momentum(event, particle);
        specs.push_back(specFromComponents(mass(event, particle), p.x(), p.y(), p.z()));
        specs.back().check();
    }
    return specs;
}

std::vector<MassHypothesis> hypothesesOf(const EventTable& table) {
    std::vector<MassHypothesis> hypotheses;
    hypotheses.reserve(table.particles.size());
    for (const EventParticle& particle : table.particles)
        hypotheses.push_back(particle.hypothesis);
    return hypotheses;
}

bool allKnown(const std::vector<MassHypothesis>& hypotheses) {
    return std::none_of(hypotheses.begin(), hypotheses.end(), [](const MassHypothesis& hypothesis) {
        return hypothesis.kind == MassHypothesis::Kind::Unknown;
    });
}

} // namespace invmass
