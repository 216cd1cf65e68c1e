#pragma once

#include "core/errors.h"
#include "core/kinematics/particle_spec.h"
#include "core/series/pairs.h"

#include <QJsonArray>
#include <QJsonObject>

#include <memory>

namespace invmass {

class Setup;
struct SetupKind;
using SetupPtr = std::shared_ptr<const Setup>;
using ParticleSpecs = std::vector<ParticleSpec>;

/// A reaction's product may lie nearer the beam than the limit for η. As a free particle, it lies at it.
ParticleSpec withinEtaLimit(const ParticleSpec& spec);

/// Where a scene's particles come from. This class is free particles, and each folder of ui/setups derives
/// another kind from it. A set-up never changes, so its particles cannot disagree with what they come from.
class Setup {
public:
    enum class JsonUse { SceneFile, Report };

    explicit Setup(ParticleSpecs particles) : m_particles(std::move(particles)) {}
    virtual ~Setup() = default;
    Q_DISABLE_COPY_MOVE(Setup)

    /// Null for free particles.
    [[nodiscard]] virtual const SetupKind* kind() const { return nullptr; }
    [[nodiscard]] const ParticleSpecs& particles() const { return m_particles; }
    /// What turns into the particles, such as a decay's parent.
    [[nodiscard]] virtual ParticleSpecs incoming() const { return {}; }
    /// Such as "parent", for one of those. It is a literal to be translated.
    [[nodiscard]] virtual const char* roleOf(int /*place*/) const { return ""; }
    /// With another one in its place, of the same mass. Throws InputError.
    [[nodiscard]] virtual SetupPtr withIncoming(int /*place*/, const ParticleSpec& /*spec*/) const {
        return nullptr;
    }

    /// If so, what comes in flies on unchanged. particles() then holds stand-ins, which keep the products'
    /// places and species, and are never shown.
    [[nodiscard]] virtual bool isBelowThreshold() const { return false; }
    /// A sentence on how much energy is missing then, with so many digits.
    [[nodiscard]] virtual Message missingEnergy(int /*digits*/) const { return {}; }
    void refuseBelowThreshold(int digits = 4) const {
        if (isBelowThreshold())
            throw InputError(missingEnergy(digits));
    }

    /// The particles, turned if that keeps more digits of the angles between them.
    [[nodiscard]] virtual System aligned() const { return systemOf(m_particles); }
    /// Likewise, but turned only about the beam.
    [[nodiscard]] virtual System turnedAboutBeam() const { return systemOf(m_particles); }
    [[nodiscard]] virtual std::vector<PairMass> pairs() const { return pairMasses(systemOf(m_particles)); }

    /// `specs` are its own particles, given in other ways, such as by pT in the place of E.
    [[nodiscard]] virtual SetupPtr givenAs(const ParticleSpecs& specs) const {
        return std::make_shared<Setup>(specs);
    }
    /// `specs` are its own particles after a boost. They are free if this kind cannot give them.
    [[nodiscard]] virtual SetupPtr boostedTo(const ParticleSpecs& specs) const {
        return Setup::givenAs(specs);
    }
    /// As seen from the centre of mass, if that is known more exactly than a boost would give it. Else null.
    [[nodiscard]] virtual SetupPtr atRest() const { return nullptr; }
    /// The way back from `laboratory.atRest()`, with what was changed since. Null if only a boost leads back.
    [[nodiscard]] virtual SetupPtr movingAs(const Setup& /*laboratory*/) const { return nullptr; }

    /// What stands under its kind's key. The caller gives the JSON of each incoming particle.
    [[nodiscard]] virtual QJsonObject toJson(const QJsonArray& /*incoming*/, JsonUse /*use*/) const {
        return {};
    }
    /// For eval's table: values in GeV, unless the name in words says otherwise.
    [[nodiscard]] virtual std::vector<std::pair<QString, double>> results() const { return {}; }

    [[nodiscard]] virtual bool equals(const Setup& other) const {
        return kind() == other.kind() && m_particles == other.m_particles;
    }

private:
    ParticleSpecs m_particles;
};

} // namespace invmass
