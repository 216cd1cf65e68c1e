#pragma once

#include "core/events/particles/event_table.h"
#include "core/events/study/cuts.h"
#include "core/kinematics/particle_spec.h"
#include "core/series/expansion.h"

#include <functional>
#include <memory>

namespace invmass {

/// How the exact mass compares with the file's own mass column, GeV.
struct Agreement {
    std::size_t events;
    double median;
    double largest;
    std::size_t contradicting = 0; ///< events in which the two are over 1% apart
};

/// The masses of a table's events under one mass hypothesis. Events count from 0, among those used.
class EventStudy {
public:
    /// No hypothesis may be unknown. With `neutralOnly`, only events whose charges add up to zero are used.
    /// `goesOn` is asked now and then, by several threads; returning false throws Cancelled.
    EventStudy(std::shared_ptr<const EventTable> table, std::vector<MassHypothesis> hypotheses,
               bool neutralOnly, const std::function<bool()>& goesOn = {});

    /// Under the table's own hypotheses, with every event.
    explicit EventStudy(const std::shared_ptr<const EventTable>& table);

    /// The study of the events `kept`, which rise, and are those that pass `cuts`.
    [[nodiscard]] EventStudy narrowedTo(std::span<const std::uint32_t> kept, std::span<const Cut> cuts) const;

    [[nodiscard]] const EventTable& table() const { return *m_table; }
    [[nodiscard]] const std::vector<MassHypothesis>& hypotheses() const { return m_hypotheses; }
    [[nodiscard]] bool neutralOnly() const { return m_neutralOnly; }
    [[nodiscard]] Eigen::Index size() const { return m_exact.size(); }
    [[nodiscard]] const std::vector<Cut>& cuts() const { return m_cuts; }
    /// The events that the cuts took, of those with the right charges.
    [[nodiscard]] Eigen::Index cutCount() const { return m_cutCount; }

    /// GeV, one for each event.
    [[nodiscard]] const Eigen::ArrayXd& exactMasses() const { return m_exact; }
    /// Exact less approximate mass, GeV; a column for each order.
    [[nodiscard]] const Eigen::ArrayX3d& shortfalls() const { return m_shortfalls; }

    /// NaN with no events.
    [[nodiscard]] double medianShortfall(int order) const { return m_medianShortfalls.at(order); }
    [[nodiscard]] const std::optional<Agreement>& agreement() const { return m_agreement; }

    /// The event in which the massless formula is furthest off. There must be one.
    [[nodiscard]] Eigen::Index worstEvent() const;

    [[nodiscard]] Expansion expansion(Eigen::Index event) const;
    [[nodiscard]] std::uint32_t line(Eigen::Index event) const;
    /// Its place in EventTable::files.
    [[nodiscard]] std::size_t file(Eigen::Index event) const {
        return m_table->blocks[m_places[event].block].file;
    }
    /// Of one particle, GeV.
    [[nodiscard]] double mass(Eigen::Index event, std::size_t particle) const {
        return massOf(m_places[event], particle);
    }
    [[nodiscard]] const ThreeVector& momentum(Eigen::Index event, std::size_t particle) const {
        const Place place = m_places[event];
        return m_table->blocks[place.block].momenta[place.row * m_hypotheses.size() + particle];
    }
    /// NaN where the file gives none.
    [[nodiscard]] double fileMass(Eigen::Index event) const;
    /// In the column with this TableColumn::kept.
    [[nodiscard]] double keptValue(Eigen::Index event, std::size_t kept) const {
        return m_table->blocks[m_places[event].block].kept[kept][m_places[event].row];
    }
    /// The same cell as text, in UTF-8. A number has a decimal point, and an empty cell gives no text.
    [[nodiscard]] std::string keptText(Eigen::Index event, std::size_t kept) const;
    /// In elementary charges; NaN where the file gives none.
    [[nodiscard]] double charge(Eigen::Index event, std::size_t particle) const;
    /// Throws InputError if a particle is outside the sliders' limits.
    [[nodiscard]] std::vector<ParticleSpec> particles(Eigen::Index event) const;

private:
    struct Place {
        std::uint32_t block;
        std::uint32_t row;
    };

    EventStudy() = default;

    [[nodiscard]] double massOf(Place place, std::size_t particle) const;
    void computeMasses(Eigen::Index first, Eigen::Index end, const std::function<bool()>& goesOn);
    void summarise(const std::function<bool()>& goesOn);
    void compareWithFile();

    std::shared_ptr<const EventTable> m_table;
    std::vector<MassHypothesis> m_hypotheses;
    bool m_neutralOnly = false;
    std::vector<Cut> m_cuts;
    Eigen::Index m_cutCount = 0;
    std::vector<Place> m_places;
    Eigen::ArrayXd m_exact;
    Eigen::ArrayX3d m_shortfalls;
    std::array<double, orderCount> m_medianShortfalls{};
    std::optional<Agreement> m_agreement;
};

std::vector<MassHypothesis> hypothesesOf(const EventTable& table);
bool allKnown(const std::vector<MassHypothesis>& hypotheses);

} // namespace invmass
