#include "core/events/particles/mass_sources.h"

#include "core/analysis/histogram.h"
#include "core/events/particles/particle_names.h"
#include "core/events/particles/read_options.h"
#include "core/text/strings.h"

namespace invmass {
namespace {

std::vector<int> pdgIdsOf(const TableSample& sample, const ParticleColumns& particle) {
    std::vector<int> ids;
    for (const std::string_view cell : sample.cells(particle, Field::Pid))
        ids.push_back(pdgIdIn(cell, sample.format().decimalMark).value_or(0));
    return ids;
}

/// A column `id` or `type` may count rows or hold grades, and small numbers would pass for quarks.
bool holdsPdgIds(const TableSample& sample, const ParticleColumns& particle) {
    const std::vector<int> ids = pdgIdsOf(sample, particle);
    const bool trustsQuarks = !particle.hasLoosePid || std::ranges::any_of(ids, [](int id) {
        return (id < -1 && id >= -6) || id == 21;
    });
    std::vector<int> sorted = ids;
    std::ranges::sort(sorted);
    constexpr std::size_t fewestToTell = 5;
    const bool isCounter = particle.hasLoosePid && ids.size() >= fewestToTell && sorted == ids &&
                           std::ranges::adjacent_find(ids) == ids.end();
    return !isCounter && holdsForMost(ids, [&](int id) {
        const bool isKnown =
            speciesWithPdgId(id) != nullptr || (particle.has(Field::Mass) && chargeInThirds(id));
        return isKnown && (trustsQuarks || std::abs(id) > 4);
    });
}

/// Whether E² − p² bears out a mass column as it stands.
bool energiesAgree(const TableSample& sample, const ParticleColumns& particle) {
    const auto agrees = [&](const Cells& row) {
        const auto momentum = sample.momentum(row, particle);
        const double mass = sample.format().value(row, particle.column(Field::Mass));
        const double energy = sample.format().value(row, particle.column(Field::Energy));
        return momentum &&
               std::abs(energy * energy - momentum->squaredNorm() - mass * mass) < 0.01 * mass * mass;
    };
    return holdsForMost(sample.rows(), agrees);
}

/// Masses worked out from rounded vectors scatter about zero, with either sign.
bool isNoise(const std::vector<double>& masses, const Species* named) {
    const auto negatives = std::ranges::count_if(masses, [](double mass) { return mass < 0; });
    if (10 * negatives > std::ssize(masses))
        return true;
    // A tau's column holds the mass of what was seen of it.
    const bool isStable = named != nullptr && named->name != "tau" && named->name != "neutrino";
    const auto isNear = [&](double mass) { return std::abs(mass - named->mass) <= 0.05 * named->mass; };
    return isStable && !masses.empty() && !holdsForMost(masses, isNear) && !areKnownMasses(masses, 1);
}

} // namespace

const Species* speciesInName(const ParticleColumns& particle) {
    // As p1 and p2 do, a small k1 and k2 stand for any momenta.
    const bool isSymbol = particle.name.size() == 2 && particle.name[0] == 'k' && isDigit(particle.name[1]);
    return isSymbol || namesJet(particle.label) ? nullptr : speciesInLabel(particle.label);
}

double massColumnFactor(const TableSample& sample, const ParticleColumns& particle) {
    const std::vector<double> masses = sample.values(particle, Field::Mass);
    if (masses.empty() || !sample.name(particle.column(Field::Mass)).unit.empty() ||
        areKnownMasses(masses, 1))
        return 1;
    for (const double factor : {1e-3, 1e3}) {
        if (areKnownMasses(masses, factor) && !energiesAgree(sample, particle))
            return factor;
    }
    return 1;
}

MassSource findMassSource(const TableSample& sample, const ParticleColumns& particle) {
    const bool isJet = namesJet(particle.label);
    MassSource source{.named = speciesInName(particle), .massFactor = massColumnFactor(sample, particle)};
    std::vector<double> masses = sample.values(particle, Field::Mass);
    for (double& mass : masses)
        mass *= source.massFactor;
    source.massIsNoise = isNoise(masses, source.named);
    const bool hasMasses = !source.massIsNoise && holdsForMost(masses, [](double mass) { return mass >= 0; });
    // A jet's PDG number is its quark's, whose mass is not the jet's.
    if (isJet && (hasMasses || particle.has(Field::Energy)))
        source.column = hasMasses ? Field::Mass : Field::Energy;
    else if (holdsPdgIds(sample, particle))
        source.column = Field::Pid;
    else if (hasMasses)
        source.column = Field::Mass;
    return source;
}

void checkMassUnit(const TableSample& sample, const ParticleColumns& particle) {
    std::vector<double> masses = sample.values(particle, Field::Mass);
    std::erase_if(masses, [](double mass) { return !(mass >= 0); });
    const ColumnName& name = sample.name(particle.column(Field::Mass));
    const double momentum = sample.typicalMomentum(particle).second;
    constexpr double aboveAnyParticle = 1000; // GeV
    if (name.unit.empty() && momentum > 0 && medianOf(masses) > std::max(aboveAnyParticle, 5 * momentum) &&
        !energiesAgree(sample, particle))
        throw ColumnsNeeded(
            phrase("the masses in column %1 are far above the momenta, and may be in MeV beside GeV; add the "
                   "unit to the names of these columns, as in pt1 (GeV) and m1 (MeV)")
                .arg(inQuotes(name.shown)));
}

std::vector<Field> findChargeSources(const TableSample& sample, std::span<const ParticleColumns> particles) {
    std::vector<Field> sources;
    bool anyIsNegative = false;
    bool needsSigns = false;
    for (const ParticleColumns& particle : particles) {
        sources.push_back(particle.has(Field::Charge) ? Field::Charge : Field::Pid);
        if (sources.back() == Field::Charge)
            continue;
        const auto isNumber = [&](std::string_view cell) {
            return cellNumber(cell, sample.format().decimalMark).has_value();
        };
        if (!holdsPdgIds(sample, particle) || !holdsForMost(sample.cells(particle, Field::Pid), isNumber))
            return {};
        for (const int id : pdgIdsOf(sample, particle)) {
            anyIsNegative = anyIsNegative || id < 0;
            needsSigns = needsSigns || (particle.hasLoosePid && chargeInThirds(id).value_or(0) != 0);
        }
    }
    // ATLAS's lep_type is 13 for muons of either charge.
    return needsSigns && !anyIsNegative ? std::vector<Field>() : sources;
}

} // namespace invmass
