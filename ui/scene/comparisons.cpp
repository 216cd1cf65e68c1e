#include "ui/scene/comparisons.h"

#include "core/errors.h"
#include "core/kinematics/species.h"
#include "ui/common/text.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

/// Which comparisons the switch Freeze stands for: a frozen one that is alone, or that has no name.
auto belongsToFreeze(const ViewSettings& view) {
    return [isAlone = view.comparisons.size() == 1](const Comparison& comparison) {
        return comparison.frozen && (isAlone || comparison.name.isEmpty());
    };
}

void addComparison(ViewSettings& view, Comparison comparison) {
    if (std::ssize(view.comparisons) >= mostComparisons)
        throw InputError(phrase("a scene can have at most %1 comparisons").arg(mostComparisons));
    view.comparisons.push_back(std::move(comparison));
}

} // namespace

Physics physicsOf(const Comparison& comparison, const Physics& physics) {
    if (comparison.frozen)
        return *comparison.frozen;
    physics.setup()->refuseBelowThreshold();
    const double mass = speciesNamed(comparison.species.toStdString()).mass;
    if (std::ranges::all_of(physics.particles(), [&](const ParticleSpec& spec) { return spec.mass == mass; }))
        return physics;
    ParticleSpecs specs = physics.particles();
    for (ParticleSpec& spec : specs) {
        if (spec.given != Given::Pt) {
            spec.value = spec.particle().momentum;
            spec.given = Given::Momentum;
        }
        spec.mass = mass;
        spec.check();
    }
    Physics other = physics;
    other.replaceSetup(std::make_shared<Setup>(specs));
    other.boost = physics.boost;
    return other;
}

QString labelOf(const Comparison& comparison) {
    if (!comparison.name.isEmpty())
        return comparison.name;
    return comparison.frozen ? tr("frozen")
                             : qString(symbolOf(knownSpeciesName(comparison.species.toStdString())));
}

std::vector<ComparedSystem> comparedSystems(const Scene& scene) {
    std::vector<ComparedSystem> systems;
    bool hasOwn = false;
    for (int index = 0; index < std::ssize(scene.view.comparisons); ++index) {
        const Comparison& one = scene.view.comparisons[index];
        if (one.hidden)
            continue;
        const QString usualName = one.frozen ? "frozen" : one.species;
        try {
            const Physics physics = physicsOf(one, scene.physics);
            // A graph's slider may take it above its threshold.
            if (scene.view.name != graphView)
                physics.setup()->refuseBelowThreshold();
            const bool isOwn = !hasOwn && !one.frozen && physics == scene.physics;
            hasOwn = hasOwn || isOwn;
            systems.push_back(
                {physics, labelOf(one), one.name.isEmpty() ? usualName : one.name, index, isOwn});
        } catch (const InputError&) {
            continue; // a photon cannot be at rest
        }
    }
    if (!hasOwn)
        systems.insert(systems.begin(),
                       ComparedSystem{scene.physics, tr("this system"), "scene", std::nullopt, true});
    return systems;
}

bool comparesInColours(const ViewSettings& view) {
    const auto& all = view.comparisons;
    const auto shown = std::ranges::count(all, false, &Comparison::hidden);
    return shown > 1 || (shown == 1 && !std::ranges::find(all, false, &Comparison::hidden)->frozen);
}

QStringList usualSpecies() {
    return {"electron", "muon", "pion", "kaon", "proton"};
}

void compareSpecies(ViewSettings& view, const QStringList& names) {
    for (const QString& given : names) {
        const QString name = qString(speciesNamed(given.trimmed().toStdString()).name);
        const auto known = std::ranges::find(view.comparisons, name, &Comparison::species);
        if (known != view.comparisons.end())
            known->hidden = false;
        else
            addComparison(view, {.species = name});
    }
}

void keepSystem(Scene& scene) {
    QChar letter = 'A';
    while (std::ranges::count(scene.view.comparisons, QString(letter), &Comparison::name) > 0)
        letter = QChar(letter.unicode() + 1);
    addComparison(scene.view, {.frozen = scene.physics, .name = letter});
}

bool isFrozen(const ViewSettings& view) {
    return std::ranges::any_of(view.comparisons, belongsToFreeze(view));
}

void toggleFreeze(Scene& scene) {
    if (std::erase_if(scene.view.comparisons, belongsToFreeze(scene.view)) == 0 &&
        std::ssize(scene.view.comparisons) < mostComparisons)
        addComparison(scene.view, {.frozen = scene.physics});
}

void loadComparison(Scene& scene, int index) {
    scene.physics = physicsOf(scene.view.comparisons.at(index), scene.physics);
}

} // namespace invmass
