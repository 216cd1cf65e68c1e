#include "core/events/table_survey.h"

#include "core/events/hypotheses.h"
#include "core/events/species_inference.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace invmass {
namespace {

constexpr std::array energyLikeFields{Field::Px, Field::Py, Field::Pz, Field::Pt, Field::Energy, Field::Mass};

std::string unitName(int exponent) {
    return std::array{"eV", "keV", "MeV", "GeV", "TeV"}.at((exponent + 9) / 3);
}

class Survey {
public:
    Survey(Header header, std::string_view rows, const ReadOptions& options, EventTable& table)
        : m_options(options), m_table(table) {
        m_format.header = std::move(header);
        constexpr std::size_t sampleRows = 300;
        for (Cells cells; !rows.empty() && m_rows.size() < sampleRows;) {
            const std::string_view line = takeLine(rows);
            splitCells(line, m_format.header.separator, cells);
            if (!isEmptyRow(line) && m_format.fits(cells))
                m_rows.push_back(cells);
        }
    }

    TableFormat run() {
        findDecimalMark();
        setUnit(headerUnit().value_or(0));
        setAsideParent();
        nameUnlabelledParticle();
        if (particles().size() > limits::particles)
            throw InputError("the header names " + std::to_string(particles().size()) +
                             " particles a row; the limit is 12");
        if (m_format.massColumn == noColumn)
            findMassColumn();
        checkAngles();
        chooseUnit();
        chooseSpecies();
        if (m_format.massColumn != noColumn)
            m_table.massColumn = name(m_format.massColumn).shown;
        m_table.hasCharges = std::all_of(particles().begin(), particles().end(),
                                         [](const auto& particle) { return particle.has(Field::Charge); });
        return std::move(m_format);
    }

private:
    std::vector<ParticleColumns>& particles() { return m_format.header.particles; }
    [[nodiscard]] const ColumnName& name(int column) const { return m_format.header.names[column]; }

    template <typename Test>
    [[nodiscard]] bool mostRows(Test test) const {
        return 2 * std::count_if(m_rows.begin(), m_rows.end(), test) > std::ssize(m_rows);
    }

    void findDecimalMark() {
        Cells numbers;
        for (const ParticleColumns& particle : particles()) {
            for (const int column : particle.columns) {
                for (std::size_t row = 0; column != noColumn && row < m_rows.size(); ++row)
                    numbers.push_back(m_rows[row][column]);
            }
        }
        m_format.decimalMark = detectDecimalMark(numbers);
    }

    /// The power of ten to GeV of the first momentum column that names its unit.
    std::optional<int> headerUnit() {
        std::optional<int> first;
        for (const ParticleColumns& particle : particles()) {
            for (const Field field : energyLikeFields) {
                if (!particle.has(field) || name(particle.column(field)).unit.empty())
                    continue;
                const ColumnName& column = name(particle.column(field));
                const auto exponent = energyUnitExponent(column.unit);
                if (!exponent)
                    throw InputError("column " + inQuotes(column.shown) +
                                     " has an unknown unit; the units are eV, keV, MeV, GeV and TeV");
                if (!first)
                    first = exponent;
            }
        }
        return first;
    }

    /// `exponent` is for the energy-like columns that name no unit of their own.
    void setUnit(int exponent) {
        auto& factors = m_format.toStandardUnit;
        factors.assign(m_format.header.names.size(), 1);
        const auto scale = [&](int column) {
            if (column != noColumn)
                factors[column] = std::pow(10.0, energyUnitExponent(name(column).unit).value_or(exponent));
        };
        scale(m_format.massColumn);
        for (const ParticleColumns& particle : particles()) {
            for (const Field field : energyLikeFields)
                scale(particle.column(field));
            if (particle.has(Field::Phi) && name(particle.column(Field::Phi)).unit == "deg")
                factors[particle.column(Field::Phi)] = radiansFromDegrees(1);
        }
    }

    std::vector<SampleEvent> sample() {
        std::vector<SampleEvent> events;
        for (const Cells& cells : m_rows) {
            SampleEvent event{{}, {}, {}, m_format.value(cells, m_format.massColumn)};
            bool isSound = true;
            for (const ParticleColumns& particle : particles()) {
                isSound =
                    readMomentum(m_format, cells, particle, event.momenta.emplace_back()).empty() && isSound;
                event.energies.push_back(m_format.value(cells, particle.column(Field::Energy)));
                event.charges.push_back(m_format.value(cells, particle.column(Field::Charge)));
            }
            if (isSound)
                events.push_back(std::move(event));
        }
        return events;
    }

    /// Ntuples often list the parent beside its daughters, as D0_PX beside K_PX and pi_PX.
    void setAsideParent() {
        if (particles().size() < 3 || particles().size() > limits::particles + 1)
            return;
        const auto events = sample();
        for (std::size_t i = 0; i < particles().size(); ++i) {
            const auto isSumOfOthers = [i](const SampleEvent& event) {
                ThreeVector balance = -2 * event.momenta[i];
                for (const ThreeVector& momentum : event.momenta)
                    balance += momentum;
                return balance.norm() < 1e-2 * event.momenta[i].norm();
            };
            const std::string& label = particles()[i].label;
            if (!label.empty() && isDigit(label.front()))
                continue;
            if (!label.empty() &&
                10 * std::count_if(events.begin(), events.end(), isSumOfOthers) <= 9 * std::ssize(events))
                continue;
            m_table.notes.push_back(
                "Column " +
                inQuotes(name(particles()[i].column(particles()[i].momentumFields().front())).shown) +
                " and its like describe the whole event, and are not counted as a particle.");
            m_format.massColumn = particles()[i].column(Field::Mass);
            particles().erase(particles().begin() + static_cast<int>(i));
            return;
        }
    }

    /// In a header px, py, pz, px2, py2, pz2, M the lone M is the event's, not the first particle's.
    void nameUnlabelledParticle() {
        ParticleColumns& first = particles().front();
        ParticleColumns& last = particles().back();
        if (!first.label.empty() && !last.label.empty())
            return;
        ParticleColumns& unlabelled = first.label.empty() ? first : last;
        const ParticleColumns& other = first.label.empty() ? last : first;
        unlabelled.label = other.label == "1" ? "0" : "1";
        if (!other.has(Field::Mass))
            unlabelled.columns[static_cast<std::size_t>(Field::Mass)] = noColumn;
    }

    void findMassColumn() {
        int bestRank = 1;
        std::vector<std::string> rivals;
        for (int column = 0; column < std::ssize(m_format.header.names); ++column) {
            const auto owns = [column](const ParticleColumns& particle) {
                return particle.column(Field::Mass) == column;
            };
            const int rank = eventMassRank(name(column));
            if (rank < bestRank || std::any_of(particles().begin(), particles().end(), owns))
                continue;
            if (rank > std::exchange(bestRank, rank))
                rivals.clear();
            rivals.push_back(inQuotes(name(column).shown));
            m_format.massColumn = rivals.size() == 1 ? column : noColumn;
        }
        if (rivals.size() > 1)
            m_table.notes.push_back("Several columns could be the event's mass (" + joined(rivals) +
                                    "), so none is used; name the right one M.");
    }

    void checkAngles() {
        for (const ParticleColumns& particle : particles()) {
            const int column = particle.column(Field::Phi);
            const auto isPastATurn = [&](const Cells& cells) {
                return std::abs(m_format.value(cells, column)) > 2.1 * std::numbers::pi;
            };
            if (!particle.isCartesian() && name(column).unit.empty() && mostRows(isPastATurn))
                throw InputError("column " + inQuotes(name(column).shown) +
                                 " has values beyond 2π; if they are degrees, add (deg) to its name");
        }
    }

    SpeciesEvidence evidenceIn(int exponent) {
        setUnit(exponent);
        const auto events = sample();
        return events.empty() ? SpeciesEvidence{std::vector<const Species*>(particles().size())}
                              : inferSpecies(events);
    }

    std::pair<int, const char*> inferredUnit() {
        const SpeciesEvidence inMeV = evidenceIn(-3);
        const SpeciesEvidence inGeV = evidenceIn(0);
        const char* const fitsBest = "only then do the file's masses or energies fit known particles";
        if (inMeV.isComplete() && 3 * inMeV.misfit < inGeV.misfit)
            return {-3, fitsBest};
        if (inGeV.isComplete() && 3 * inGeV.misfit < inMeV.misfit)
            return {0, fitsBest};
        const auto events = sample();
        const auto isPastATeV = [](const SampleEvent& event) { return event.momenta.front().norm() > 1000; };
        if (2 * std::count_if(events.begin(), events.end(), isPastATeV) > std::ssize(events))
            throw UnitNeeded("the header names no unit, and most momenta are above 1000, so they may be in "
                             "MeV rather than GeV");
        return {0, "assumed: the header names no unit"};
    }

    void chooseUnit() {
        const auto named = headerUnit();
        const int chosen = m_options.unit == MomentumUnit::MeV ? -3 : 0;
        if (named && m_options.unit && *named != chosen)
            throw InputError("the units were given as " + unitName(chosen) + ", but the header says " +
                             unitName(*named));
        std::pair unit{named.value_or(chosen), named ? "from the header" : "as given"};
        if (!named && !m_options.unit)
            unit = inferredUnit();
        m_table.units = unitName(unit.first) + " (" + unit.second + ")";
        m_evidence = evidenceIn(unit.first);
    }

    /// The column that gives this particle's mass row by row, or Px for none.
    [[nodiscard]] Field rowByRowSource(const ParticleColumns& particle) const {
        const auto namesSpecies = [&](const Cells& cells) {
            return massForPid(cells[particle.column(Field::Pid)], m_format.decimalMark).has_value();
        };
        const auto givesMass = [&](const Cells& cells) {
            return m_format.value(cells, particle.column(Field::Mass)) >= 0;
        };
        if (particle.has(Field::Pid) && mostRows(namesSpecies))
            return Field::Pid;
        return mostRows(givesMass) ? Field::Mass : Field::Px;
    }

    void chooseSpecies() {
        using Kind = MassHypothesis::Kind;
        const auto given = withSpecies(std::vector<MassHypothesis>(particles().size()), m_options.species);
        for (std::size_t i = 0; i < particles().size(); ++i) {
            const ParticleColumns& columns = particles()[i];
            const bool isGiven = given[i].kind != Kind::Unknown;
            const Field source = isGiven ? Field::Px : rowByRowSource(columns);
            m_format.rowByRow.push_back(source);
            EventParticle particle{columns.label, {}, "nothing in the file clearly tells"};
            if (isGiven) {
                particle = {columns.label, given[i], "as given"};
            } else if (source != Field::Px) {
                particle = {
                    columns.label, {Kind::RowByRow}, "from column " + name(columns.column(source)).shown};
            } else if (const Species* species = m_evidence.species[i]) {
                const int column =
                    m_evidence.fromMassColumn ? m_format.massColumn : columns.column(Field::Energy);
                particle = {columns.label,
                            {Kind::Fixed, species->mass},
                            "the only species that fits column " + name(column).shown};
            }
            m_table.particles.push_back(std::move(particle));
        }
    }

    const ReadOptions& m_options;
    EventTable& m_table;
    TableFormat m_format;
    std::vector<Cells> m_rows;
    SpeciesEvidence m_evidence;
};

} // namespace

TableFormat surveyTable(Header header, std::string_view rows, const ReadOptions& options, EventTable& table) {
    return Survey(std::move(header), rows, options, table).run();
}

} // namespace invmass
