#pragma once

#include "core/analysis/sweep.h"
#include "core/kinematics/frames.h"
#include "core/kinematics/species_names.h"
#include "ui/scene/setup.h"

#include <map>
#include <optional>
#include <variant>

namespace invmass {

/// A frame other than the laboratory, and the system as it was in the laboratory when the frame was chosen.
struct MovingFrame {
    /// The index of the particle that rests in it, or centreOfMass; or its rapidity in the laboratory.
    using Motion = std::variant<int, ThreeVector>;

    Motion motion;
    SetupPtr laboratory;
    double boost = 0;

    bool operator==(const MovingFrame& other) const {
        return motion == other.motion && laboratory->equals(*other.laboratory) && boost == other.boost;
    }
};

/// In the place of a particle's index: one of Setup::incoming().
constexpr int incomingIndex(int place) {
    return -1 - place;
}

/// A system, and how the plots vary it. Each particle has an id, by which it is found again after others have
/// come and gone. Ids are not saved, and do not count in a comparison.
class Physics {
public:
    Physics() : Physics(ParticleSpecs()) {}
    explicit Physics(const ParticleSpecs& particles) : Physics(std::make_shared<Setup>(particles)) {}
    explicit Physics(SetupPtr setup) { setSetup(std::move(setup)); }

    [[nodiscard]] const SetupPtr& setup() const { return m_setup; }
    [[nodiscard]] const ParticleSpecs& particles() const { return m_setup->particles(); }
    [[nodiscard]] int count() const { return static_cast<int>(particles().size()); }
    [[nodiscard]] System system() const { return systemOf(particles()); }
    /// Below a reaction's threshold, of what comes in.
    [[nodiscard]] Expansion expansion() const {
        return expand(m_setup->isBelowThreshold() ? systemOf(m_setup->incoming()) : m_setup->aligned());
    }
    [[nodiscard]] std::vector<PairMass> pairs() const { return m_setup->pairs(); }
    /// Where the particle that `other` has at `index` stands here; none if it is gone.
    [[nodiscard]] std::optional<int> indexOf(const Physics& other, int index) const;
    /// Makes each particle the one that `other` has at its entry in `places`, or a new one if it has none.
    void identifyWith(const Physics& other, std::span<const std::optional<int>> places);

    /// The particle at each place stays the same particle.
    void setSetup(SetupPtr setup);
    /// Starts afresh with it, in the laboratory and with no boost.
    void replaceSetup(SetupPtr setup);
    // These make free particles of any set-up, if they change anything.
    void setParticles(const ParticleSpecs& specs);
    void setParticle(int index, const ParticleSpec& spec);
    void insertParticle(int index, const ParticleSpec& spec);
    void removeParticle(int index);

    // These also take an incomingIndex().
    /// NaN if there is no such particle.
    [[nodiscard]] double massOf(int index) const;
    /// Null for a mass that is no species'.
    [[nodiscard]] const SpeciesName* speciesOf(int index) const;
    /// A name that does not fit the mass is ignored, and null is the usual name.
    void nameParticle(int index, const SpeciesName* name);

    bool operator==(const Physics& other) const;

    Variation alongEta{SweepAxis::Eta, 0, Hold::Energy};
    Variation alongRatio{SweepAxis::MassRatio, allParticles, Hold::Energy};
    int alongMomentum = allParticles; ///< the particle whose pT or energy is varied
    double boost = 0;                 ///< rapidity that the boost slider has added; the particles include it
    std::optional<MovingFrame> frame; ///< if there is one, all else is as seen from it

private:
    void setSetup(SetupPtr setup, std::vector<int> ids);
    void renumber(const Physics& before);

    SetupPtr m_setup;
    std::vector<int> m_ids;
    /// By index, the species that their masses do not tell, such as a neutrino or a positron.
    std::map<int, const SpeciesName*> m_names;
};

} // namespace invmass
