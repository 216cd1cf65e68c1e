#pragma once

#include "ui/scene/scene.h"

// The systems that a scene's plots show beside its own. An edit that would pass the limit throws InputError.
namespace invmass {

/// What is compared, as the scene now stands. Throws InputError if that breaks a limit.
Physics physicsOf(const Comparison& comparison, const Physics& physics);
/// The user's name for it, or else the species' symbol or the usual word.
QString labelOf(const Comparison& comparison);

/// One of the systems of a plot or a table.
struct ComparedSystem {
    Physics physics;
    QString label;
    QString name;             ///< in CSV, where it is the same in every language
    std::optional<int> place; ///< among the comparisons; none for the scene's own
    bool isOwn = false;       ///< the sliders give it
};

/// The scene's own system and each comparison that is shown. A species that the own system already is takes
/// its place.
std::vector<ComparedSystem> comparedSystems(const Scene& scene);
/// Whether each system gets a colour. One frozen system alone is drawn as a faint ghost instead.
bool comparesInColours(const ViewSettings& view);

/// e, μ, π, K and p, by their names.
QStringList usualSpecies();
/// Those that are there already are shown again. Throws InputError for an unknown name.
void compareSpecies(ViewSettings& view, const QStringList& names);
/// Keeps the present system under a name of its own.
void keepSystem(Scene& scene);
/// Whether there is a frozen system that has no name, or is all that is compared.
bool isFrozen(const ViewSettings& view);
/// Freezes the present system, or clears that one.
void toggleFreeze(Scene& scene);
/// Puts a comparison's values into the sliders.
void loadComparison(Scene& scene, int index);

} // namespace invmass
