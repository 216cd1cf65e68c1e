#pragma once

#include "core/events/particles/read_options.h"
#include "core/events/particles/table_sample.h"

namespace invmass {

/// Powers of ten to GeV.
constexpr int gevExponent = 0;
constexpr int mevExponent = -3;

/// That of the first momentum column that names its unit. Throws InputError for an unknown one.
std::optional<int> unitInHeader(const Header& header);

/// `exponent` is for the columns of momentum, energy and mass that name no unit of their own.
void setUnit(TableFormat& format, int exponent);

struct UnitChoice {
    int exponent = gevExponent;
    std::string text;  ///< the unit and how it is known
    std::string doubt; ///< why the user has to say; empty if there is no need
    /// Mends the column of the event's mass if it is not in the momenta's unit.
    double fileMassFactor = 1;
    bool isAssumed = false; ///< nothing in the file tells
    Originals originals;    ///< of the text and the doubt
    Message warning;        ///< where a remark in the file says otherwise
};

/// From the header, the user or the values of the `chosen` particles. Leaves it set in `format`, which
/// is the sample's. Throws InputError if header and user disagree. Hard hadrons raise no doubt
/// if `speciesAreGiven`, since scripts rely on such a command giving a result.
UnitChoice chooseUnit(TableFormat& format, const TableSample& sample, std::span<const ParticleColumns> chosen,
                      std::optional<MomentumUnit> given, bool speciesAreGiven = false);

/// Whether `mass`, GeV, is a light hadron's, and the particle's pT far above what such tracks have. Soft ones
/// in MeV look so.
bool isTooHardInGeV(const TableSample& sample, const ParticleColumns& particle, double mass);

/// What the sample says of the species of these particles, in the present unit.
SpeciesEvidence evidenceFor(const TableSample& sample, std::span<const ParticleColumns> chosen);

} // namespace invmass
