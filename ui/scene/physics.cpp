#include "ui/scene/physics.h"

#include "core/limits.h"
#include "ui/scene/frame_edits.h"

namespace invmass {
namespace {

/// Lower ids are those of a scene's first particles, so that two readings of one file agree.
int newParticleId() {
    static std::atomic<int> next = limits::particles;
    return next++;
}

bool isPastEtaLimit(const ParticleSpec& spec) {
    return std::isfinite(spec.eta) && std::abs(spec.eta) > limits::eta;
}

} // namespace

ParticleSpec withinEtaLimit(const ParticleSpec& spec) {
    if (!isPastEtaLimit(spec))
        return spec;
    Particle particle = spec.particle();
    particle.eta = std::copysign(limits::eta, spec.eta);
    return spec.describing(particle);
}

std::optional<int> Physics::indexOf(const Physics& other, int index) const {
    const auto found =
        index < 0 || index >= other.count() ? m_ids.end() : std::ranges::find(m_ids, other.m_ids[index]);
    return found == m_ids.end() ? std::nullopt : std::optional(static_cast<int>(found - m_ids.begin()));
}

void Physics::identifyWith(const Physics& other, std::span<const std::optional<int>> places) {
    for (std::size_t i = 0; i < m_ids.size(); ++i) {
        const int place = i < places.size() ? places[i].value_or(-1) : -1;
        m_ids[i] = place >= 0 && place < other.count() ? other.m_ids[place] : newParticleId();
    }
}

void Physics::setSetup(SetupPtr setup) {
    std::vector<int> ids = m_ids;
    ids.resize(setup->particles().size());
    for (std::size_t i = m_ids.size(); i < ids.size(); ++i)
        ids[i] = m_ids.empty() ? static_cast<int>(i) : newParticleId();
    setSetup(std::move(setup), std::move(ids));
}

void Physics::setSetup(SetupPtr setup, std::vector<int> ids) {
    const Physics before = *this;
    if (setup->kind() == nullptr && std::ranges::any_of(setup->particles(), isPastEtaLimit)) {
        ParticleSpecs specs = setup->particles();
        std::ranges::transform(specs, specs.begin(), withinEtaLimit);
        setup = std::make_shared<Setup>(specs);
    }
    m_setup = std::move(setup);
    m_ids = std::move(ids);
    if (m_ids != before.m_ids && !before.m_ids.empty())
        renumber(before);
    std::erase_if(m_names,
                  [this](const auto& own) { return own.second->species->mass != massOf(own.first); });
}

void Physics::renumber(const Physics& before) {
    alongEta.particle = indexOf(before, alongEta.particle).value_or(0);
    alongRatio.particle = indexOf(before, alongRatio.particle).value_or(allParticles);
    alongMomentum = indexOf(before, alongMomentum).value_or(allParticles);
    for (const auto& [index, name] : std::exchange(m_names, {})) {
        if (const auto now = index < 0 ? index : indexOf(before, index))
            m_names[*now] = name;
    }
    renumberFrame(*this, before);
}

void Physics::replaceSetup(SetupPtr setup) {
    boost = 0;
    frame.reset();
    m_names.clear();
    setSetup(std::move(setup));
}

void Physics::setParticles(const ParticleSpecs& specs) {
    if (specs != particles())
        setSetup(std::make_shared<Setup>(specs));
}

void Physics::setParticle(int index, const ParticleSpec& spec) {
    ParticleSpecs specs = particles();
    specs.at(index) = spec;
    setParticles(specs);
}

void Physics::insertParticle(int index, const ParticleSpec& spec) {
    ParticleSpecs specs = particles();
    std::vector<int> ids = m_ids;
    specs.insert(specs.begin() + index, spec);
    ids.insert(ids.begin() + index, newParticleId());
    setSetup(std::make_shared<Setup>(specs), ids);
}

void Physics::removeParticle(int index) {
    ParticleSpecs specs = particles();
    std::vector<int> ids = m_ids;
    specs.erase(specs.begin() + index);
    ids.erase(ids.begin() + index);
    setSetup(std::make_shared<Setup>(specs), ids);
}

double Physics::massOf(int index) const {
    if (index >= 0)
        return index < count() ? particles()[index].mass : NAN;
    // In a particle's frame the particles are free, and what came in waits in the laboratory.
    const ParticleSpecs incoming =
        (frame && m_setup->kind() == nullptr ? frame->laboratory : m_setup)->incoming();
    return incomingIndex(index) < std::ssize(incoming) ? incoming[incomingIndex(index)].mass : NAN;
}

const SpeciesName* Physics::speciesOf(int index) const {
    const auto own = m_names.find(index);
    return own != m_names.end() ? own->second : usualNameOfMass(massOf(index));
}

void Physics::nameParticle(int index, const SpeciesName* name) {
    m_names.erase(index);
    if (name != nullptr && name != speciesOf(index) && name->species->mass == massOf(index))
        m_names[index] = name;
}

bool Physics::operator==(const Physics& other) const {
    return m_setup->equals(*other.m_setup) && m_names == other.m_names && alongEta == other.alongEta &&
           alongRatio == other.alongRatio && alongMomentum == other.alongMomentum && boost == other.boost &&
           frame == other.frame;
}

} // namespace invmass
