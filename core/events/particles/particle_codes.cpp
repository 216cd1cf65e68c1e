#include "core/events/particles/particle_codes.h"

#include "core/analysis/histogram.h"
#include "core/text/number_format.h"
#include "core/text/power_of_ten.h"
#include "core/text/strings.h"

#include <map>

namespace invmass {
namespace {

/// Half a unit of a cell's last digit, in GeV or radians.
double roundingOf(const TableFormat& format, const Cells& row, int column) {
    const std::string_view cell = trimmed(row[column]);
    const auto mark = cell.find_first_of("eE");
    const std::string_view digits = cell.substr(0, mark);
    const auto point = digits.find(format.decimalMark);
    const double decimals =
        point == std::string_view::npos ? 0 : static_cast<double>(digits.size() - point - 1);
    const double exponent =
        mark == std::string_view::npos ? 0 : cellNumber(cell.substr(mark + 1), '.').value_or(0);
    return 0.5 * powerOfTen(exponent - decimals) * format.toStandardUnit[column];
}

struct Weighing {
    double squaredMass; ///< E² − p², GeV²
    bool isRuledOut;    ///< the code's mass, by more than rounding
};

} // namespace

Message codesAgainstEnergies(const TableSample& sample, const ParticleColumns& particle) {
    if (!particle.has(Field::Pid) || !particle.has(Field::Energy))
        return {};
    const TableFormat& format = sample.format();
    std::map<int, std::vector<Weighing>> byCode;
    for (const Cells& row : sample.rows()) {
        const auto momentum = sample.momentum(row, particle);
        const auto code = pdgIdIn(row[particle.column(Field::Pid)], format.decimalMark);
        const Species* species = code ? speciesWithPdgId(*code) : nullptr;
        const double energy = format.value(row, particle.column(Field::Energy));
        const bool isSeenTau = species != nullptr && species->name == "tau" && particle.has(Field::Mass);
        if (!momentum || species == nullptr || !hasFixedMass(*species) || isSeenTau || !(energy > 0))
            continue;
        constexpr double floatRounding = 1e-6;
        double rounding = floatRounding * energy + roundingOf(format, row, particle.column(Field::Energy));
        const auto fields = particle.momentumFields();
        for (const Field field : fields)
            rounding += roundingOf(format, row, particle.column(field)) * (field == Field::Eta   ? energy
                                                                           : field == Field::Phi ? 0
                                                                                                 : 1);
        byCode[*code].push_back(
            {energy * energy - momentum->squaredNorm(),
             std::abs(energy - std::hypot(momentum->norm(), species->mass)) > 2 * rounding});
    }
    for (const auto& [code, rows] : byCode) {
        std::vector<double> squares;
        std::ranges::transform(rows, std::back_inserter(squares), &Weighing::squaredMass);
        const double median = medianOf(squares);
        const double mass = speciesWithPdgId(code)->mass;
        const double gap = std::abs(median - mass * mass);
        // Energies that were worked out with no mass rule nothing out, and neither do those that only
        // scatter.
        constexpr double leastDifference = 0.02; // GeV
        const auto tellsAnother = [&](const Weighing& row) {
            return row.isRuledOut && std::abs(row.squaredMass - median) < gap / 4;
        };
        if (10 * rows.size() >= sample.rows().size() && median > leastDifference * leastDifference &&
            std::abs(std::sqrt(median) - mass) > leastDifference && holdsForMost(rows, tellsAnother))
            return phrase("The codes in column %1 are not used: the PDG number %2 means a mass of %3 GeV, "
                          "but the energies give %4 GeV.")
                .arg(inQuotes(sample.name(particle.column(Field::Pid)).shown), code, printedText(mass, 3),
                     printedText(std::sqrt(median), 3));
    }
    return {};
}

} // namespace invmass
