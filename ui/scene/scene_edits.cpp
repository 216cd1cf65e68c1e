#include "ui/scene/scene_edits.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"

#include <QHash>

namespace invmass {
namespace {

/// Keeps what refers to particles by number pointing at the same ones; `moved` gives −1 for one that is gone.
void renumber(Scene& scene, const std::function<int(int)>& moved) {
    scene.alongEta.particle = std::max(0, moved(scene.alongEta.particle));
    if (scene.alongRatio.particle != allParticles)
        scene.alongRatio.particle = moved(scene.alongRatio.particle);
    QHash<QString, QString> renamed; // to nothing, for a slider that is gone
    for (int index = 0; index < limits::particles; ++index) {
        for (const ControlRef& slider : slidersOfParticle(index))
            renamed[slider.name()] =
                moved(index) < 0 ? QString() : ControlRef{slider.control, moved(index)}.name();
    }
    for (QString& control : scene.controls)
        control = renamed.value(control, control);
    scene.controls.removeAll(QString());
    for (const auto& [name, range] : std::exchange(scene.sliderRanges, {}))
        scene.sliderRanges[renamed.value(name, name)] = range;
    scene.sliderRanges.erase(QString());
}

void forgetRange(Scene& scene, const Control& slider, int index) {
    scene.sliderRanges.erase(ControlRef{&slider, index}.name());
}

bool adoptSystem(Scene& scene, SystemView system) {
    std::vector<ParticleSpec> specs = scene.particles;
    for (std::size_t i = 0; i < specs.size(); ++i) {
        if (system[i] != specs[i].particle())
            specs[i] = specs[i].describing(system[i]);
        if (!specs[i].isValid())
            return false;
    }
    scene.particles = specs;
    return true;
}

/// In units of the particle's mass.
constexpr double negligibleMomentum = 1e-6;

/// A boost moves a particle at rest along the beam. A scene can only give it the largest η, 4e-9 rad
/// from the beam, which will do for as long as the pT that this adds is negligible.
bool isOnBeamAxis(const Particle& particle) {
    return particle.atRest() ||
           (std::abs(particle.eta) == limits::eta && particle.pt() < negligibleMomentum * particle.mass);
}

} // namespace

void addParticle(Scene& scene) {
    if (scene.particles.size() >= limits::particles)
        return;
    // Like the last, but turned by the golden angle so that no two ever coincide.
    constexpr double goldenAngle = 2.4;
    ParticleSpec spec = scene.particles.back();
    spec.eta = 0.4 * static_cast<double>(scene.particles.size() % 5) - 0.6;
    spec.eta = roundedToDigits(spec.eta, 2);
    spec.phi = roundedToDigits(wrappedAngle(spec.phi + goldenAngle), 6);
    scene.particles.push_back(spec.isValid() ? spec : scene.particles.back());
}

void duplicateParticle(Scene& scene, int index) {
    if (scene.particles.size() >= limits::particles)
        return;
    scene.particles.insert(scene.particles.begin() + index + 1, ParticleSpec(scene.particles.at(index)));
    renumber(scene, [index](int old) { return old > index ? old + 1 : old; });
}

void removeParticle(Scene& scene, int index) {
    if (scene.particles.size() <= 1)
        return;
    scene.particles.erase(scene.particles.begin() + index);
    renumber(scene, [index](int old) { return old == index ? -1 : old - static_cast<int>(old > index); });
}

void replaceParticles(Scene& scene, std::vector<ParticleSpec> particles) {
    scene.particles = std::move(particles);
    scene.boost = 0;
    renumber(scene, [&](int old) { return old < std::ssize(scene.particles) ? old : -1; });
}

bool setSpeciesMass(Scene& scene, int index, double mass) {
    ParticleSpec& spec = scene.particles.at(index);
    const Particle before = spec.particle();
    ParticleSpec changed = spec;
    changed.mass = mass;
    const bool keepsMomentum = spec.given == Given::Energy && mass > spec.value;
    if (keepsMomentum)
        changed.value = std::hypot(mass, before.momentum);
    // A particle at rest cannot lose its mass and stay at rest.
    if (mass == 0 && changed.value == 0)
        changed = spec.describing(Particle::fromEnergy(0, before.energy, spec.eta, spec.phi));
    if (changed.isValid())
        spec = changed;
    forgetRange(scene, options::mass, index);
    forgetRange(scene, options::speed, index);
    return keepsMomentum;
}

void setGiven(Scene& scene, int index, Given given) {
    ParticleSpec& spec = scene.particles.at(index);
    ParticleSpec changed = spec;
    changed.given = given;
    changed = changed.describing(spec.particle());
    if (given != spec.given && changed.isValid()) {
        spec = changed;
        forgetRange(scene, options::speed, index);
    }
    if (index == scene.alongEta.particle)
        scene.alongEta.hold = given == Given::Pt ? Hold::Pt : Hold::Energy;
}

void showTheta(Scene& scene, int index, bool shown) {
    if (std::exchange(scene.particles.at(index).showsTheta, shown) != shown)
        forgetRange(scene, options::polar, index);
}

void setEtaVariation(Scene& scene, int index, Hold hold) {
    scene.alongEta = {SweepAxis::Eta, index, hold};
    if ((hold == Hold::Pt) != (scene.particles.at(index).given == Given::Pt))
        setGiven(scene, index, hold == Hold::Pt ? Given::Pt : Given::Energy);
}

void moveAlong(Scene& scene, const Variation& variation, double value) {
    try {
        Sweep sweep(scene.system(), variation);
        if (sweep.reaches(value))
            adoptSystem(scene, sweep.at(value));
    } catch (const InputError&) {
        return; // the plot already says why there is no such sweep
    }
}

bool boostTo(Scene& scene, double rapidity) {
    if (rapidity == scene.boost)
        return true;
    System system = scene.system();
    for (Particle& particle : system) {
        if (!isOnBeamAxis(particle)) {
            particle = boostedAlongBeam(particle, rapidity - scene.boost);
            continue;
        }
        // Exactly on the axis, so that the added pT is not carried through the boost.
        particle.eta = std::copysign(HUGE_VAL, particle.eta);
        particle = boostedAlongBeam(particle, rapidity - scene.boost);
        particle.eta = std::copysign(limits::eta, particle.eta);
        if (rapidity == 0 && particle.momentum < negligibleMomentum * particle.mass)
            particle = Particle::fromMomentum(particle.mass, 0, 0, particle.phi);
        if (!isOnBeamAxis(particle))
            return false;
    }
    if (!boosts.contains(rapidity) || !adoptSystem(scene, system))
        return false;
    scene.boost = rapidity;
    return true;
}

void toggleGhost(Scene& scene) {
    scene.ghost = scene.ghost ? std::nullopt : std::optional<Setup>(static_cast<const Setup&>(scene));
}

void setDecay(Scene& scene, const std::string& decay) {
    scene.simulation.decay = decay;
    scene.simulatedAs.clear();
    setEventFile(scene, std::nullopt);
}

void setEventFile(Scene& scene, const std::optional<EventFile>& file) {
    scene.eventFile = file;
    for (const char* name : {"event-masses", "event-errors"})
        resetAxes(scene, name);
}

void toggleCurve(Scene& scene, const QString& plot, const QString& key) {
    scene.editPlot(plot, [&](PlotSettings& settings) {
        if (settings.hidden.erase(key) == 0)
            settings.hidden.insert(key);
    });
}

void resetAxes(Scene& scene, const QString& plot) {
    scene.editPlot(plot, [](PlotSettings& settings) { settings.x.range = settings.y.range = std::nullopt; });
}

} // namespace invmass
