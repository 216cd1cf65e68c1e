#include "ui/scene/scene_edits.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"

#include <QHash>

namespace invmass {
namespace {

/// The first few particles have a curve each in the plot of energies against a boost.
void renumberCurves(Scene& scene, const std::function<int(int)>& moved) {
    constexpr int curves = 5;
    const auto keyOf = [](int index) { return QString("energy%1").arg(index + 1); };
    const auto renumberKeys = [&](std::set<QString>& keys) {
        std::set<QString> now;
        for (int index = 0; index < curves; ++index) {
            if (keys.erase(keyOf(index)) > 0 && moved(index) >= 0 && moved(index) < curves)
                now.insert(keyOf(moved(index)));
        }
        keys.merge(now);
    };
    renumberKeys(scene.lesson.leftOut);
    scene.view.editPlot("boost-energies", [&](PlotSettings& plot) { renumberKeys(plot.hidden); });
}

/// Keeps what refers to particles by number pointing at the same ones; `moved` gives −1 for one that is gone.
void renumber(Scene& scene, const std::function<int(int)>& moved) {
    scene.physics.alongEta.particle = std::max(0, moved(scene.physics.alongEta.particle));
    if (scene.physics.alongRatio.particle != allParticles)
        scene.physics.alongRatio.particle = moved(scene.physics.alongRatio.particle);
    if (scene.physics.alongMomentum != allParticles)
        scene.physics.alongMomentum = moved(scene.physics.alongMomentum);
    for (const auto& [index, name] : std::exchange(scene.physics.ownNames, {})) {
        if (index != parentIndex && moved(index) >= 0)
            scene.physics.ownNames[moved(index)] = name;
    }
    QHash<QString, QString> renamed; // to nothing, for a slider that is gone
    for (int index = 0; index < limits::particles; ++index) {
        for (const ControlRef& slider : slidersOfParticle(index))
            renamed[slider.name()] =
                moved(index) < 0 ? QString() : ControlRef{slider.control, moved(index)}.name();
    }
    for (QString& control : scene.lesson.controls)
        control = renamed.value(control, control);
    scene.lesson.controls.removeAll(QString());
    if (scene.lesson.question && scene.lesson.question->move) {
        QString& slider = scene.lesson.question->move->slider;
        slider = renamed.value(slider, slider);
        if (slider.isEmpty())
            scene.lesson.question->move.reset();
    }
    if (auto& sweep = scene.figure.sweep) {
        sweep->slider = renamed.value(sweep->slider, sweep->slider);
        if (sweep->slider.isEmpty())
            sweep.reset();
    }
    renumberCurves(scene, moved);
    for (const auto& [name, range] : std::exchange(scene.view.sliderRanges, {}))
        scene.view.sliderRanges[renamed.value(name, name)] = range;
    scene.view.sliderRanges.erase(QString());
}

void forgetRange(Scene& scene, const Control& slider, int index) {
    scene.view.sliderRanges.erase(ControlRef{&slider, index}.name());
}

/// The particles of `system`, each given in the way of the scene's particle at its place.
std::vector<ParticleSpec> describedAs(const Physics& physics, SystemView system) {
    std::vector<ParticleSpec> specs = physics.particles;
    specs.resize(system.size(), {.given = Given::Momentum});
    for (std::size_t i = 0; i < specs.size(); ++i) {
        if (system[i] != specs[i].particle())
            specs[i] = specs[i].describing(system[i]);
    }
    return specs;
}

bool adoptParticles(Scene& scene, const std::vector<ParticleSpec>& specs) {
    if (!std::ranges::all_of(specs, &ParticleSpec::isValid))
        return false;
    scene.physics.particles = specs;
    return true;
}

} // namespace

void adoptSystem(Scene& scene, SystemView system) {
    adoptParticles(scene, describedAs(scene.physics, system));
}

void applyDecay(Physics& physics, const DecayChain& decay) {
    decay.check();
    const System daughters = decay.daughters();
    physics.particles.resize(daughters.size(), {.given = Given::Momentum});
    for (std::size_t i = 0; i < daughters.size(); ++i)
        physics.particles[i] = physics.particles[i].describing(daughters[i]);
    physics.decay = decay;
}

void makeDecay(Scene& scene, const DecayChain& decay) {
    decay.check();
    replaceParticles(scene, std::vector<ParticleSpec>(decay.masses.size(), {.given = Given::Momentum}));
    applyDecay(scene.physics, decay);
    for (int index = 0; index < std::ssize(decay.masses); ++index) {
        for (const Control* slider : options::ofParticle)
            forgetRange(scene, *slider, index);
    }
}

void chooseDecay(Scene& scene, const std::vector<NamedMass>& members) {
    const DecayChain before = (scene.physics.frame ? scene.physics.frame->decay : scene.physics.decay)
                                  .value_or(DecayChain{{1, Given::Momentum, 3}, {}, std::numbers::pi / 3});
    std::vector<double> masses;
    for (const NamedMass& daughter : std::span(members).subspan(1))
        masses.push_back(daughter.mass);
    ParticleSpec parent = before.parent;
    parent.mass = members[0].mass;
    DecayChain decay = DecayChain::of(parent, masses)
                           .withMomentum(roundedToDigits(
                               before.parent.particle().momentum * members[0].mass / before.parent.mass, 3))
                           .withAngle(before.angle);
    decay.turn = before.turn;
    makeDecay(scene, decay);
    for (int member = 0; member < std::ssize(members); ++member)
        nameParticle(scene.physics, parentIndex + member, members[member].name);
    // Ranges chosen for another mass would not hold this one.
    for (const Control* slider : {&options::parentMomentum, &options::pairMass})
        scene.view.sliderRanges.erase(slider->key);
    for (const char* plot : {"decay-momentum", "decay-angle", "dalitz"})
        resetAxes(scene, plot);
}

void refitDecay(Physics& physics, const DecayChain& before) {
    physics.decay.reset();
    try {
        DecayChain after = chainOf(physics.system());
        after.parent.mass = before.parent.mass;
        after.parent = before.parent.describing(after.parent.particle());
        after.pairMass = before.pairMass;
        applyDecay(physics, after);
    } catch (const InputError&) {
        return; // the parent is past a limit that its daughters keep, so they go on alone
    }
}

Range slidPairMasses(const DecayChain& decay) {
    const auto [low, high] = decay.pairMassRange();
    const double sliver = 1e-3 * (high - low);
    return {decay.masses[0] > 0 && decay.masses[1] > 0 ? low : low + sliver,
            std::max(low, decay.masses[2] > 0 ? high : high - sliver)};
}

void freeEditedDaughters(Physics& physics) {
    if (physics.decay) {
        Physics derived = physics;
        applyDecay(derived, *physics.decay);
        if (derived.particles != physics.particles)
            physics.decay.reset();
    }
    std::erase_if(physics.ownNames,
                  [&](const auto& own) { return own.second != physics.speciesOf(own.first); });
}

void addParticle(Scene& scene) {
    if (scene.physics.particles.size() >= limits::particles)
        return;
    // Like the last, but turned by the golden angle so that no two ever coincide.
    constexpr double goldenAngle = 2.4;
    ParticleSpec spec = scene.physics.particles.back();
    spec.eta = 0.4 * static_cast<double>(scene.physics.particles.size() % 5) - 0.6;
    spec.eta = roundedToDigits(spec.eta, 2);
    spec.phi = roundedToDigits(wrappedAngle(spec.phi + goldenAngle), 6);
    scene.physics.particles.push_back(spec.isValid() ? spec : scene.physics.particles.back());
    const int added = static_cast<int>(scene.physics.particles.size()) - 1;
    nameParticle(scene.physics, added, scene.physics.speciesOf(added - 1));
}

void duplicateParticle(Scene& scene, int index) {
    if (scene.physics.particles.size() >= limits::particles)
        return;
    scene.physics.particles.insert(scene.physics.particles.begin() + index + 1,
                                   ParticleSpec(scene.physics.particles.at(index)));
    renumber(scene, [index](int old) { return old > index ? old + 1 : old; });
    nameParticle(scene.physics, index + 1, scene.physics.speciesOf(index));
}

void removeParticle(Scene& scene, int index) {
    if (scene.physics.particles.size() <= 1)
        return;
    scene.physics.particles.erase(scene.physics.particles.begin() + index);
    renumber(scene, [index](int old) { return old == index ? -1 : old - static_cast<int>(old > index); });
}

void replaceParticles(Scene& scene, std::vector<ParticleSpec> particles) {
    scene.physics.particles = std::move(particles);
    scene.physics.boost = 0;
    scene.physics.decay.reset();
    scene.physics.frame.reset();
    scene.physics.ownNames.clear();
    renumber(scene, [&](int old) { return old < std::ssize(scene.physics.particles) ? old : -1; });
}

void nameParticle(Physics& physics, int index, const SpeciesName* name) {
    physics.ownNames.erase(index);
    if (name != nullptr && name != physics.speciesOf(index) && name->species->mass == physics.massOf(index))
        physics.ownNames[index] = name;
}

bool setSpecies(Scene& scene, int index, const SpeciesName& species) {
    const double mass = species.species->mass;
    ParticleSpec& spec = scene.physics.particles.at(index);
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
    nameParticle(scene.physics, index, &species);
    forgetRange(scene, options::mass, index);
    forgetRange(scene, options::energy, index);
    return keepsMomentum;
}

void setGiven(Scene& scene, int index, Given given) {
    ParticleSpec& spec = scene.physics.particles.at(index);
    ParticleSpec changed = spec;
    changed.given = given;
    changed = changed.describing(spec.particle());
    if (changed.given == given && given != spec.given && changed.isValid()) {
        spec = changed;
        forgetRange(scene, options::energy, index);
    }
    if (scene.physics.decay)
        applyDecay(scene.physics, *scene.physics.decay);
    if (index == scene.physics.alongEta.particle)
        scene.physics.alongEta.hold = spec.given == Given::Pt ? Hold::Pt : Hold::Energy;
}

void showTheta(Scene& scene, int index, bool shown) {
    if (std::exchange(scene.physics.particles.at(index).showsTheta, shown) != shown)
        forgetRange(scene, options::polar, index);
}

void setEtaVariation(Scene& scene, int index, Hold hold) {
    scene.physics.alongEta = {SweepAxis::Eta, index, hold};
    if ((hold == Hold::Pt) != (scene.physics.particles.at(index).given == Given::Pt))
        setGiven(scene, index, hold == Hold::Pt ? Given::Pt : Given::Energy);
}

void moveAlong(Scene& scene, const Variation& variation, double value) {
    try {
        Sweep sweep(scene.physics.system(), variation);
        if (sweep.reaches(value))
            adoptSystem(scene, sweep.at(value));
    } catch (const InputError&) {
        return; // the plot already says why there is no such sweep
    }
}

bool boostTo(Scene& scene, double rapidity) {
    if (rapidity == scene.physics.boost)
        return true;
    std::vector<ParticleSpec> specs = scene.physics.particles;
    for (ParticleSpec& spec : specs)
        spec = boostedSpec(spec, rapidity - scene.physics.boost);
    if (!boosts.contains(rapidity) || !adoptParticles(scene, specs))
        return false;
    scene.physics.boost = rapidity;
    if (const auto before = scene.physics.decay)
        refitDecay(scene.physics, *before);
    return true;
}

void setSimulatedDecay(Scene& scene, const std::string& decay) {
    scene.events.simulation.decay = decay;
    scene.events.simulatedAs.clear();
    setEventFile(scene, std::nullopt);
}

void setEventFile(Scene& scene, const std::optional<EventFile>& file) {
    const std::optional<EventFile> before = std::exchange(scene.events.file, file);
    if (file && before && file->hasParticlesOf(*before))
        return;
    // Other particles of the same file have other masses and numbers, but much the same pT and η.
    const bool isSameFile = file && before && file->path == before->path;
    std::erase_if(scene.events.cuts, [&](const Cut& cut) {
        return !isSameFile || cut.particle || cut.quantity == Cut::Quantity::Mass || !cut.formula.empty();
    });
    if (!isSameFile) {
        // These were chosen for other events.
        for (const char* slider : {"pt_cut", "eta_cut"}) {
            scene.view.sliderRanges.erase(slider);
            if (scene.figure.sweep && scene.figure.sweep->slider == slider)
                scene.figure.sweep.reset();
        }
    }
    scene.events.fit.reset();
    for (const char* name : {eventMassesPlot, eventErrorsPlot})
        resetAxes(scene, name);
}

void toggleCurve(Scene& scene, const QString& plot, const QString& key) {
    scene.view.editPlot(plot, [&](PlotSettings& settings) {
        if (settings.hidden.erase(key) == 0)
            settings.hidden.insert(key);
    });
}

void resetAxes(Scene& scene, const QString& plot) {
    scene.view.editPlot(plot,
                        [](PlotSettings& settings) { settings.x.range = settings.y.range = std::nullopt; });
}

} // namespace invmass
