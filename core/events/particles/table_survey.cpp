#include "core/events/particles/table_survey.h"

#include "core/events/particles/hypotheses.h"
#include "core/events/particles/mass_sources.h"
#include "core/events/particles/particle_choice.h"
#include "core/events/particles/table_units.h"
#include "core/limits.h"
#include "core/text/strings.h"

#include <numbers>
#include <utility>

namespace invmass {
namespace {

TableFormat laidOut(Header header, std::string_view rows, const ReadOptions& options) {
    auto layout = findLayout(header, rows, options.particles);
    nameUnlabelledParticle(header);
    return {.header = std::move(header), .layout = std::move(layout)};
}

std::string otherUnitWarning(const ColumnName& column, double factor) {
    return "Column " + inQuotes(column.shown) +
           (factor < 1 ? " is taken to be in MeV, beside momenta in GeV."
                       : " is taken to be in GeV, beside momenta in MeV.");
}

class Survey {
public:
    Survey(Header header, std::string_view rows, const ReadOptions& options, EventTable& table)
        : m_options(options), m_table(table), m_format(laidOut(std::move(header), rows, options)),
          m_sample(m_format, rows) {}

    TableFormat run() {
        findDecimalMark();
        setUnit(m_format, unitInHeader(m_format.header).value_or(gevExponent));
        findFixedTarget();
        findMeasuredValues();
        m_choice = chooseParticles(m_sample, m_options.particles, m_options.species.size());
        m_table.warnings.insert(m_table.warnings.end(), m_choice.warnings.begin(), m_choice.warnings.end());
        for (std::size_t i = 0; i < std::min<std::size_t>(m_choice.chosen.size(), limits::particles); ++i)
            m_chosen.push_back(particles()[m_choice.chosen[i]]);
        findMassColumn();
        findRepeatedEventMass();
        if (m_choice.doubt.empty())
            checkAngles();
        const UnitChoice unit =
            chooseUnit(m_format, m_sample, m_chosen, m_options.unit, !m_options.species.empty());
        m_table.units = unit.text;
        if (unit.fileMassFactor != 1)
            m_table.notes.push_back(
                otherUnitWarning(m_sample.name(m_format.massColumn), unit.fileMassFactor));
        describeParticles(unit.doubt.empty());
        askIfInDoubt(unit.doubt);
        chooseSpecies();
        if (unit.isAssumed)
            warnOfHardHadrons();
        m_format.chargeSources = findChargeSources(m_sample, m_chosen);
        m_table.hasCharges = !m_format.chargeSources.empty();
        m_table.found = std::move(m_choice.found);
        m_format.header.particles = std::move(m_chosen);
        return std::move(m_format);
    }

private:
    std::vector<ParticleColumns>& particles() { return m_format.header.particles; }
    [[nodiscard]] const std::string& shown(const ParticleColumns& particle, Field field) const {
        return m_sample.name(particle.column(field)).shown;
    }

    void findDecimalMark() {
        Cells numbers;
        for (const ParticleColumns& particle : particles()) {
            for (const int column : particle.columns) {
                for (std::size_t row = 0; column != noColumn && row < m_sample.rows().size(); ++row)
                    numbers.push_back(m_sample.rows()[row][column]);
            }
        }
        m_format.decimalMark = detectDecimalMark(numbers);
    }

    /// Where one of two particles is zero in every row, the other is a beam that hits it.
    void findFixedTarget() {
        for (const ParticleColumns& particle : particles()) {
            const auto isZero = [&](const Cells& row) {
                ThreeVector momentum;
                return readMomentum(m_format, row, particle, momentum).empty() && momentum.isZero(0) &&
                       isAbsent(m_format, row, particle);
            };
            if (particles().size() == 2 && particle.isCartesian() && !m_sample.rows().empty() &&
                std::ranges::all_of(m_sample.rows(), isZero)) {
                m_format.hasFixedTarget = true;
                m_table.warnings.push_back("Particle " + particle.name +
                                           " has no momentum in the first rows, and is taken to be at rest.");
            }
        }
    }

    void findMeasuredValues() {
        const auto isMeasured = [this](const Cells& row) {
            return std::ranges::any_of(particles(), [&](const ParticleColumns& particle) {
                const auto px = particle.isCartesian()
                                    ? cellNumber(row[particle.column(Field::Px)], m_format.decimalMark)
                                    : std::nullopt;
                // An exercise's numbers are whole, or have one decimal.
                return px && std::abs(std::remainder(*px, 0.1)) > 1e-6;
            });
        };
        m_format.hasMeasuredValues = holdsForMost(m_sample.rows(), isMeasured);
    }

    void findMassColumn() {
        m_format.massColumn = m_choice.massColumn;
        int bestRank = 1;
        std::vector<std::string> rivals;
        for (int column = 0; column < std::ssize(m_format.header.names) && m_choice.massColumn == noColumn;
             ++column) {
            const int rank = m_format.header.eventMassRankOf(column);
            if (rank < bestRank)
                continue;
            if (rank > std::exchange(bestRank, rank))
                rivals.clear();
            rivals.push_back(inQuotes(m_sample.name(column).shown));
            m_format.massColumn = rivals.size() == 1 ? column : noColumn;
        }
        if (rivals.size() > 1)
            m_table.notes.push_back("Several columns could be the event's mass (" + joined(rivals) +
                                    "), so none is used; name the right one M.");
        if (m_format.massColumn != noColumn)
            m_table.massColumn = m_sample.name(m_format.massColumn).shown;
    }

    /// Rows of one particle each may all repeat the event's mass, under a name that could be the particle's.
    void findRepeatedEventMass() {
        const auto couldRepeatIt = [](const ParticleColumns& one) {
            return one.place > 0 && one.list.empty() && one.has(Field::Mass);
        };
        if (m_chosen.size() < 2 || !std::ranges::all_of(m_chosen, couldRepeatIt))
            return;
        const int earlier = std::exchange(m_format.massColumn, m_chosen.front().column(Field::Mass));
        const auto isTheEvents = [](const SampleEvent& event) {
            ThreeVector total = ThreeVector::Zero();
            double energy = 0;
            for (const ThreeVector& momentum : event.momenta) {
                total += momentum;
                energy += momentum.norm();
            }
            const double squared = event.fileMass * event.fileMass;
            return std::abs(energy * energy - total.squaredNorm() - squared) < 0.02 * squared;
        };
        if (!holdsForMost(m_sample.events(m_chosen), isTheEvents)) {
            m_format.massColumn = earlier;
            return;
        }
        m_table.massColumn = m_sample.name(m_format.massColumn).shown;
        for (auto* list : {&m_chosen, &particles()}) {
            for (ParticleColumns& particle : *list)
                particle.forget(Field::Mass);
        }
    }

    void checkAngles() const {
        for (const ParticleColumns& particle : m_chosen) {
            const auto isPastATurn = [](double phi) { return std::abs(phi) > 2.1 * std::numbers::pi; };
            if (!particle.isCartesian() && m_sample.name(particle.column(Field::Phi)).unit.empty() &&
                holdsForMost(m_sample.values(particle, Field::Phi), isPastATurn))
                throw InputError("column " + inQuotes(shown(particle, Field::Phi)) +
                                 " has values beyond 2π; if they are degrees, add (deg) to its name");
        }
    }

    /// The columns come first, then what fits the file's masses or energies, then the particle's name.
    [[nodiscard]] EventParticle describe(const ParticleColumns& columns, const MassSource& source,
                                         const Species* fitting) const {
        using Kind = MassHypothesis::Kind;
        if (source.column != noMassSource)
            return {columns.name, {Kind::RowByRow}, "from column " + shown(columns, source.column)};
        // A column worked out with the massless formula fits photons, whatever the particles are.
        if (fitting != nullptr && (fitting->mass > 0 || source.named == nullptr)) {
            const std::string column =
                m_evidence.fromMassColumn ? m_table.massColumn : shown(columns, Field::Energy);
            return {
                columns.name, {Kind::Fixed, fitting->mass}, "the only species that fits column " + column};
        }
        if (source.named != nullptr)
            return {columns.name, {Kind::Fixed, source.named->mass}, "from the names of its columns"};
        return {columns.name, {}, "nothing in the file clearly tells"};
    }

    void describeParticles(bool unitIsKnown) {
        m_evidence = evidenceFor(m_sample, m_chosen);
        for (std::size_t i = 0; i < particles().size(); ++i) {
            const auto place =
                static_cast<std::size_t>(std::ranges::find(m_choice.chosen, i) - m_choice.chosen.begin());
            const Species* fitting =
                place < m_chosen.size() && unitIsKnown ? m_evidence.species[place] : nullptr;
            m_sources.push_back(findMassSource(m_sample, particles()[i]));
            m_described.push_back(describe(particles()[i], m_sources.back(), fitting));
            m_choice.found[i].hypothesis = m_described.back().hypothesis;
        }
    }

    void askIfInDoubt(const std::string& unitDoubt) const {
        const OpenQuestions questions{m_choice.found, !m_choice.doubt.empty(), !unitDoubt.empty()};
        const std::string particleDoubt = "it is not clear which particles to combine: " + m_choice.doubt;
        if (questions.unit)
            throw UnitNeeded(questions.particles ? particleDoubt + "; also, " + unitDoubt : unitDoubt,
                             questions);
        if (questions.particles)
            throw AnswerNeeded(particleDoubt, questions);
    }

    void mendMassColumn(ParticleColumns& columns, const MassSource& source) {
        if (source.massIsNoise) {
            const std::string note = "Column " + inQuotes(shown(columns, Field::Mass)) +
                                     " does not hold the particle's mass, and is not used.";
            if (std::ranges::count(m_table.notes, note) == 0)
                m_table.notes.push_back(note);
            columns.forget(Field::Mass);
        } else if (source.massFactor != 1) {
            m_format.toStandardUnit[columns.column(Field::Mass)] *= source.massFactor;
            const std::string warning =
                otherUnitWarning(m_sample.name(columns.column(Field::Mass)), source.massFactor);
            if (source.column == Field::Mass && std::ranges::count(m_table.warnings, warning) == 0)
                m_table.warnings.push_back(warning);
        }
    }

    void chooseSpecies() {
        using Kind = MassHypothesis::Kind;
        const auto given = withSpecies(std::vector<MassHypothesis>(m_chosen.size()), m_options.species);
        const auto events = m_sample.events(m_chosen);
        for (std::size_t i = 0; i < m_chosen.size(); ++i) {
            ParticleColumns& columns = m_chosen[i];
            MassSource source = m_sources[m_choice.chosen[i]];
            EventParticle particle = m_described[m_choice.chosen[i]];
            if (!m_options.fromEnergy.empty() && m_options.fromEnergy[i % m_options.fromEnergy.size()]) {
                if (!columns.has(Field::Energy))
                    throw InputError("particle " + inQuotes(columns.name) +
                                     " has no energy column to take its mass from");
                source = {Field::Energy};
                particle = describe(columns, source, nullptr);
            } else if (given[i].kind != Kind::Unknown) {
                source = {};
                particle = {columns.name, given[i], "as given"};
                // Species are named by their mass, which a neutrino shares with the photon.
                const std::string name(m_options.species[i % m_options.species.size()]->name);
                if (name != hypothesisName(given[i]))
                    particle.reason = "the mass of the " + name + ", as given";
            }
            mendMassColumn(columns, source);
            if (source.column == Field::Mass)
                checkMassUnit(m_sample, columns);
            const bool isWeighed = particle.hypothesis.kind == Kind::Unknown && columns.has(Field::Energy);
            m_format.candidates.push_back(isWeighed ? candidatesFor(events, i)
                                                    : std::vector<const Species*>());
            m_format.rowByRow.push_back(source.column);
            m_table.particles.push_back(std::move(particle));
        }
    }

    void warnOfHardHadrons() {
        for (std::size_t i = 0; i < m_chosen.size(); ++i) {
            if (isTooHardInGeV(m_sample, m_chosen[i], m_table.particles[i].hypothesis.mass)) {
                m_table.warnings.emplace_back(
                    "A pT above 100 GeV is rare for these hadrons. If the momenta are in "
                    "MeV, add (MeV) to the names of their columns.");
                return;
            }
        }
    }

    const ReadOptions& m_options;
    EventTable& m_table;
    TableFormat m_format;
    TableSample m_sample;
    ParticleChoice m_choice;
    std::vector<ParticleColumns> m_chosen;
    SpeciesEvidence m_evidence;
    std::vector<MassSource> m_sources;      ///< for each of the header's particles
    std::vector<EventParticle> m_described; ///< the same
};

} // namespace

TableFormat surveyTable(Header header, std::string_view rows, const ReadOptions& options, EventTable& table) {
    return Survey(std::move(header), rows, options, table).run();
}

} // namespace invmass
