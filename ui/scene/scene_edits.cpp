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
    renumberKeys(scene.leftOut);
    scene.editPlot("boost-energies", [&](PlotSettings& plot) { renumberKeys(plot.hidden); });
}

/// Keeps what refers to particles by number pointing at the same ones; `moved` gives −1 for one that is gone.
void renumber(Scene& scene, const std::function<int(int)>& moved) {
    scene.alongEta.particle = std::max(0, moved(scene.alongEta.particle));
    if (scene.alongRatio.particle != allParticles)
        scene.alongRatio.particle = moved(scene.alongRatio.particle);
    if (scene.alongMomentum != allParticles)
        scene.alongMomentum = moved(scene.alongMomentum);
    for (const auto& [index, name] : std::exchange(scene.ownNames, {})) {
        if (index != parentIndex && moved(index) >= 0)
            scene.ownNames[moved(index)] = name;
    }
    QHash<QString, QString> renamed; // to nothing, for a slider that is gone
    for (int index = 0; index < limits::particles; ++index) {
        for (const ControlRef& slider : slidersOfParticle(index))
            renamed[slider.name()] =
                moved(index) < 0 ? QString() : ControlRef{slider.control, moved(index)}.name();
    }
    for (QString& control : scene.controls)
        control = renamed.value(control, control);
    scene.controls.removeAll(QString());
    if (scene.question && scene.question->move) {
        QString& slider = scene.question->move->slider;
        slider = renamed.value(slider, slider);
        if (slider.isEmpty())
            scene.question->move.reset();
    }
    if (auto& sweep = scene.figure.sweep) {
        sweep->slider = renamed.value(sweep->slider, sweep->slider);
        if (sweep->slider.isEmpty())
            sweep.reset();
    }
    renumberCurves(scene, moved);
    for (const auto& [name, range] : std::exchange(scene.sliderRanges, {}))
        scene.sliderRanges[renamed.value(name, name)] = range;
    scene.sliderRanges.erase(QString());
}

void forgetRange(Scene& scene, const Control& slider, int index) {
    scene.sliderRanges.erase(ControlRef{&slider, index}.name());
}

/// The particles of `system`, each given in the way of the scene's particle at its place.
std::vector<ParticleSpec> describedAs(const Setup& setup, SystemView system) {
    std::vector<ParticleSpec> specs = setup.particles;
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
    scene.particles = specs;
    return true;
}

} // namespace

void adoptSystem(Scene& scene, SystemView system) {
    adoptParticles(scene, describedAs(scene, system));
}

void applyDecay(Setup& setup, const DecayChain& decay) {
    decay.check();
    const System daughters = decay.daughters();
    setup.particles.resize(daughters.size(), {.given = Given::Momentum});
    for (std::size_t i = 0; i < daughters.size(); ++i)
        setup.particles[i] = setup.particles[i].describing(daughters[i]);
    setup.decay = decay;
}

void makeDecay(Scene& scene, const DecayChain& decay) {
    decay.check();
    replaceParticles(scene, std::vector<ParticleSpec>(decay.masses.size(), {.given = Given::Momentum}));
    applyDecay(scene, decay);
    for (int index = 0; index < std::ssize(decay.masses); ++index) {
        for (const Control* slider : options::ofParticle)
            forgetRange(scene, *slider, index);
    }
}

void chooseDecay(Scene& scene, const std::vector<NamedMass>& members) {
    const DecayChain before = (scene.frame ? scene.frame->decay : scene.decay)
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
        nameParticle(scene, parentIndex + member, members[member].name);
    // Ranges chosen for another mass would not hold this one.
    for (const Control* slider : {&options::parentSpeed, &options::pairMass})
        scene.sliderRanges.erase(slider->key);
    for (const char* plot : {"decay-momentum", "decay-angle", "dalitz"})
        resetAxes(scene, plot);
}

void refitDecay(Setup& setup, const DecayChain& before) {
    setup.decay.reset();
    try {
        DecayChain after = chainOf(setup.system());
        after.parent.mass = before.parent.mass;
        after.parent = before.parent.describing(after.parent.particle());
        after.pairMass = before.pairMass;
        applyDecay(setup, after);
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

void freeEditedDaughters(Setup& setup) {
    if (setup.decay) {
        Setup derived = setup;
        applyDecay(derived, *setup.decay);
        if (derived.particles != setup.particles)
            setup.decay.reset();
    }
    std::erase_if(setup.ownNames, [&](const auto& own) { return own.second != setup.speciesOf(own.first); });
}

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
    const int added = static_cast<int>(scene.particles.size()) - 1;
    nameParticle(scene, added, scene.speciesOf(added - 1));
}

void duplicateParticle(Scene& scene, int index) {
    if (scene.particles.size() >= limits::particles)
        return;
    scene.particles.insert(scene.particles.begin() + index + 1, ParticleSpec(scene.particles.at(index)));
    renumber(scene, [index](int old) { return old > index ? old + 1 : old; });
    nameParticle(scene, index + 1, scene.speciesOf(index));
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
    scene.decay.reset();
    scene.frame.reset();
    scene.ownNames.clear();
    renumber(scene, [&](int old) { return old < std::ssize(scene.particles) ? old : -1; });
}

void nameParticle(Setup& setup, int index, const SpeciesName* name) {
    setup.ownNames.erase(index);
    if (name != nullptr && name != setup.speciesOf(index) && name->species->mass == setup.massOf(index))
        setup.ownNames[index] = name;
}

bool setSpecies(Scene& scene, int index, const SpeciesName& species) {
    const double mass = species.species->mass;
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
    nameParticle(scene, index, &species);
    forgetRange(scene, options::mass, index);
    forgetRange(scene, options::speed, index);
    return keepsMomentum;
}

void setGiven(Scene& scene, int index, Given given) {
    ParticleSpec& spec = scene.particles.at(index);
    ParticleSpec changed = spec;
    changed.given = given;
    changed = changed.describing(spec.particle());
    if (changed.given == given && given != spec.given && changed.isValid()) {
        spec = changed;
        forgetRange(scene, options::speed, index);
    }
    if (scene.decay)
        applyDecay(scene, *scene.decay);
    if (index == scene.alongEta.particle)
        scene.alongEta.hold = spec.given == Given::Pt ? Hold::Pt : Hold::Energy;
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
    std::vector<ParticleSpec> specs = scene.particles;
    for (ParticleSpec& spec : specs)
        spec = boostedSpec(spec, rapidity - scene.boost);
    if (!boosts.contains(rapidity) || !adoptParticles(scene, specs))
        return false;
    scene.boost = rapidity;
    if (const auto before = scene.decay)
        refitDecay(scene, *before);
    return true;
}

void setDecay(Scene& scene, const std::string& decay) {
    scene.simulation.decay = decay;
    scene.simulatedAs.clear();
    setEventFile(scene, std::nullopt);
}

void setEventFile(Scene& scene, const std::optional<EventFile>& file) {
    const std::optional<EventFile> before = std::exchange(scene.eventFile, file);
    if (file && before && file->hasParticlesOf(*before))
        return;
    // Other particles of the same file have other masses and numbers, but much the same pT and η.
    const bool isSameFile = file && before && file->path == before->path;
    std::erase_if(scene.cuts, [&](const Cut& cut) {
        return !isSameFile || cut.particle || cut.quantity == Cut::Quantity::Mass || !cut.formula.empty();
    });
    if (!isSameFile) {
        // These were chosen for other events.
        for (const char* slider : {"pt_cut", "eta_cut"}) {
            scene.sliderRanges.erase(slider);
            if (scene.figure.sweep && scene.figure.sweep->slider == slider)
                scene.figure.sweep.reset();
        }
    }
    scene.fit.reset();
    for (const char* name : {eventMassesPlot, eventErrorsPlot})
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
