#include "core/events/particles/table_units.h"

#include "core/analysis/histogram.h"
#include "core/events/particles/event_expansion.h"
#include "core/events/particles/mass_sources.h"
#include "core/events/particles/stated_units.h"
#include "core/text/number_parser.h"
#include "core/text/power_of_ten.h"
#include "core/text/strings.h"

namespace invmass {
namespace {

std::string unitName(int exponent) {
    return std::array{"eV", "keV", "MeV", "GeV", "TeV"}.at((exponent + 9) / 3);
}

UnitChoice unitBecause(int exponent, const Message& reason) {
    UnitChoice choice{exponent};
    choice.text = choice.originals.keep(unitName(exponent) + " (" + reason + ")");
    return choice;
}

UnitChoice unitInDoubt(const Message& doubt) {
    UnitChoice choice;
    choice.doubt = choice.originals.keep(doubt);
    return choice;
}

/// The massless mass is below the exact one, but rarely by a factor of ten.
double fileMassFactorOf(const TableSample& sample, std::span<const ParticleColumns> chosen) {
    const int column = sample.format().massColumn;
    if (column == noColumn || !sample.name(column).unit.empty())
        return 1;
    const std::array<double, limits::particles> massless{};
    std::vector<double> ratios;
    for (const SampleEvent& event : sample.events(chosen)) {
        if (const double ratio = event.fileMass / expandEvent(event.momenta, massless).mExact;
            std::isfinite(ratio))
            ratios.push_back(ratio);
    }
    for (const double factor : {1e-3, 1e3}) {
        if (Range{0.9, 10}.contains(factor * medianOf(ratios)))
            return factor;
    }
    return 1;
}

/// The format must be in GeV.
UnitChoice unitFromSizes(const TableSample& sample, std::span<const ParticleColumns> chosen,
                         bool speciesAreGiven) {
    constexpr double teV = 1000;
    const bool arePastATeV = !chosen.empty() && sample.typicalMomentum(chosen.front()).second > teV;
    const auto inMeV = std::ranges::find_if(chosen, [&](const ParticleColumns& particle) {
        return massColumnFactor(sample, particle) < 1 ||
               (particle.has(Field::Mass) && !sample.name(particle.column(Field::Mass)).unit.empty());
    });
    if (inMeV == chosen.end()) {
        if (arePastATeV)
            return unitInDoubt(
                phrase("the header names no unit, and most momenta are above 1000, so they may be in MeV "
                       "rather than GeV"));
        const auto isHardHadron = [&](const ParticleColumns& particle) {
            const Species* named = speciesInName(particle);
            return named != nullptr && isTooHardInGeV(sample, particle, named->mass);
        };
        if (!speciesAreGiven && std::ranges::any_of(chosen, isHardHadron))
            return unitInDoubt(
                phrase("the header names no unit, and the hadrons' pT is mostly above 100, so it may be in "
                       "MeV rather than GeV"));
        UnitChoice assumed = unitBecause(gevExponent, phrase("assumed: the header names no unit"));
        assumed.isAssumed = true;
        return assumed;
    }
    if (arePastATeV)
        return unitBecause(mevExponent, phrase("as the file's masses are"));
    // In MeV such a particle would be too slow to cross a detector.
    constexpr double slowest = 100;
    const std::vector<double> masses = sample.values(*inMeV, Field::Mass);
    const double toWritten = 1 / sample.format().toStandardUnit[inMeV->column(Field::Mass)];
    const double pt = sample.typicalMomentum(*inMeV).first;
    if (pt < slowest && holdsForMost(masses, [&](double mass) { return pt < toWritten * mass; }))
        return unitBecause(gevExponent, phrase("assumed: in MeV the momenta would be below the masses"));
    const ColumnName& column = sample.name(inMeV->column(Field::Mass));
    if (!column.unit.empty())
        return unitBecause(mevExponent, phrase("from the header"));
    return unitInDoubt(
        phrase("the masses in column %1 are in MeV, but the header names no unit for the momenta")
            .arg(inQuotes(column.shown)));
}

} // namespace

std::optional<int> unitInHeader(const Header& header) {
    std::optional<int> first;
    for (const ParticleColumns& particle : header.particles) {
        for (const Field field : energyLikeFields) {
            if (!particle.has(field) || header.names[particle.column(field)].unit.empty())
                continue;
            const ColumnName& column = header.names[particle.column(field)];
            const auto exponent = energyUnitExponent(column.unit);
            if (!exponent)
                throw ColumnsNeeded(
                    phrase("column %1 has an unknown unit; the units are eV, keV, MeV, GeV and TeV")
                        .arg(inQuotes(column.shown)));
            // A mass in MeV says little about the momenta beside it.
            if (!first && (field != Field::Mass || *exponent != mevExponent))
                first = exponent;
        }
    }
    return first;
}

void setUnit(TableFormat& format, int exponent) {
    const auto& names = format.header.names;
    auto& factors = format.toStandardUnit;
    factors.assign(names.size(), 1);
    const auto scale = [&](int column) {
        if (column != noColumn)
            factors[column] = powerOfTen(energyUnitExponent(names[column].unit).value_or(exponent));
    };
    scale(format.massColumn);
    for (const ParticleColumns& particle : format.header.particles) {
        for (const Field field : energyLikeFields)
            scale(particle.column(field));
        for (const Field angle : {Field::Phi, Field::Theta}) {
            if (particle.has(angle))
                factors[particle.column(angle)] = angleFactor(names[particle.column(angle)].unit).value_or(1);
        }
    }
}

bool isTooHardInGeV(const TableSample& sample, const ParticleColumns& particle, double mass) {
    constexpr double hardest = 100; // GeV, for the median
    const auto hasMass = [mass](const char* name) { return speciesNamed(name).mass == mass; };
    return std::ranges::any_of(std::array{"pion", "kaon", "proton"}, hasMass) &&
           sample.typicalMomentum(particle).first > hardest;
}

SpeciesEvidence evidenceFor(const TableSample& sample, std::span<const ParticleColumns> chosen) {
    const auto events = sample.events(chosen);
    // Momenta that wait for a mass cannot tell it.
    return events.empty() || chosen.empty() || std::ranges::any_of(chosen, &ParticleColumns::sizeIsEnergy)
               ? SpeciesEvidence{std::vector<const Species*>(chosen.size())}
               : inferSpecies(events);
}

UnitChoice chooseUnit(TableFormat& format, const TableSample& sample, std::span<const ParticleColumns> chosen,
                      std::optional<MomentumUnit> given, bool speciesAreGiven) {
    const auto named = unitInHeader(format.header);
    const int asGiven = given == MomentumUnit::MeV ? mevExponent : gevExponent;
    if (named && given && *named != asGiven)
        throw InputError(phrase("the units were given as %1, but the header says %2")
                             .arg(unitName(asGiven), unitName(*named)));
    setUnit(format, named.value_or(asGiven));
    const double fileMassFactor = fileMassFactorOf(sample, chosen);
    const auto useUnit = [&](int exponent) {
        setUnit(format, exponent);
        if (format.massColumn != noColumn)
            format.toStandardUnit[format.massColumn] *= fileMassFactor;
    };
    UnitChoice choice =
        unitBecause(named.value_or(asGiven), named ? phrase("from the header") : phrase("as given"));
    const RemarkedUnit remarked = named ? RemarkedUnit() : unitInRemarks(format.header);
    if (!named && !given) {
        useUnit(mevExponent);
        const SpeciesEvidence inMeV = evidenceFor(sample, chosen);
        useUnit(gevExponent);
        const SpeciesEvidence inGeV = evidenceFor(sample, chosen);
        const Message fitsBest = phrase("only then do the file's masses or energies fit known particles");
        if (inMeV.isComplete() && 3 * inMeV.misfit < inGeV.misfit)
            choice = unitBecause(mevExponent, fitsBest);
        else if (inGeV.isComplete() && 3 * inGeV.misfit < inMeV.misfit)
            choice = unitBecause(gevExponent, fitsBest);
        else if (remarked.exponent)
            choice =
                unitBecause(*remarked.exponent, phrase("from the line %1").arg(inQuotes(remarked.remark)));
        else if (!remarked.remark.empty())
            choice = unitInDoubt(phrase("the line %1 names a unit, but not clearly that of the momenta")
                                     .arg(inQuotes(remarked.remark)));
        else
            choice = unitFromSizes(sample, chosen, speciesAreGiven);
    }
    if (remarked.exponent && *remarked.exponent != choice.exponent)
        choice.warning = phrase("The momenta are taken to be in %1, though the file has the line %2.")
                             .arg(unitName(choice.exponent), inQuotes(remarked.remark));
    useUnit(choice.exponent);
    choice.fileMassFactor = fileMassFactor;
    return choice;
}

} // namespace invmass
