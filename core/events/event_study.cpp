#include "core/events/event_study.h"

#include "core/analysis/histogram.h"
#include "core/events/event_expansion.h"

#include <future>

namespace invmass {

EventStudy::EventStudy(std::shared_ptr<const EventTable> table, std::vector<MassHypothesis> hypotheses,
                       bool neutralOnly)
    : m_table(std::move(table)), m_hypotheses(std::move(hypotheses)),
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

    auto firstHalf = std::async([this] { computeMasses(0, size() / 2); });
    computeMasses(size() / 2, size());
    firstHalf.get();

    const auto findMedian = [this](int order) {
        m_medianShortfalls.at(order) = medianOf({m_shortfalls.col(order).data(), m_places.size()});
    };
    auto medians = std::async([&] {
        findMedian(0);
        findMedian(1);
        findMedian(2);
    });
    compareWithFile();
    medians.get();
}

EventStudy::EventStudy(const std::shared_ptr<const EventTable>& table)
    : EventStudy(table, hypothesesOf(*table), false) {}

void EventStudy::computeMasses(Eigen::Index first, Eigen::Index end) {
    for (Eigen::Index event = first; event < end; ++event) {
        const Expansion result = expansion(event);
        m_exact[event] = result.mExact;
        for (int order = 0; order < orderCount; ++order)
            m_shortfalls(event, order) = result.shortfall(order);
    }
}

void EventStudy::compareWithFile() {
    std::vector<double> differences;
    differences.reserve(m_table->massColumn.empty() ? 0 : m_places.size());
    for (Eigen::Index event = 0; event < size(); ++event) {
        if (const double given = fileMass(event); !std::isnan(given))
            differences.push_back(std::abs(m_exact[event] - given));
    }
    if (differences.empty())
        return;
    const double largest = *std::max_element(differences.begin(), differences.end());
    m_agreement = Agreement{differences.size(), medianOf(differences), largest};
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

std::vector<ParticleSpec> EventStudy::particles(Eigen::Index event) const {
    const Place place = m_places[event];
    std::vector<ParticleSpec> specs;
    for (std::size_t particle = 0; particle < m_hypotheses.size(); ++particle) {
        const ThreeVector& momentum =
            m_table->blocks[place.block].momenta[place.row * m_hypotheses.size() + particle];
        specs.push_back(
            specFromComponents(massOf(place, particle), momentum.x(), momentum.y(), momentum.z()));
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
