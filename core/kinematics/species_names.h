#pragma once

#include "core/kinematics/species.h"
#include "core/text/message.h"

#include <string>
#include <vector>

// How species are spelled. An antiparticle is the same Species, since only its mass counts here.
namespace invmass {

/// A species, or an antiparticle that has a name of its own.
struct SpeciesName {
    std::string_view name;
    std::string_view label;
    const Species* species = nullptr;
    std::string_view spellings; ///< further ones, with spaces between
};

/// All of them, lightest first.
std::span<const SpeciesName> speciesNames();

/// For a name, a label or another spelling in any case, such as "mu-", "π⁺", "pbar" or "anti-Lambda". Null if
/// there is none.
const SpeciesName* findSpeciesName(std::string_view text);

/// Names that keep the sign of a charge, such as π⁻, where the species' own name stands for either.
std::span<const SpeciesName> signedNames();
/// As findSpeciesName(), but one of those if the text gives the sign.
const SpeciesName* findSignedName(std::string_view text);

/// Such as "μ" for the muon.
std::string_view symbolOf(const SpeciesName& entry);

/// For a name such as "anti-Sigma-", whose charge may be the particle's or the antiparticle's. Else empty.
Message speciesWarning(std::string_view text);

/// Throws an InputError that gives the nearest names.
const SpeciesName& knownSpeciesName(std::string_view text);

/// The name by which a mass goes unless the user gave another: "photon" for 0. Null if there is none.
const SpeciesName* usualNameOfMass(double mass);

/// Those with the text in a name, a label or a spelling; if there are none, those that it may be a slip for.
std::vector<const SpeciesName*> searchSpecies(std::string_view text);

/// Up to four, the likeliest first.
std::vector<const SpeciesName*> nearestSpecies(std::string_view text);

} // namespace invmass
