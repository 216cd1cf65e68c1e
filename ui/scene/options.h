#pragma once

#include "ui/scene/control.h"
#include "ui/scene/names.h"

// Every control but those of a set-up. A row of the table in ui/figures/view_table.cpp names those that bear
// on its plot.
namespace invmass {

Parameter massParameter(const Scene& scene, int particle);
Parameter energyParameter(const Scene& scene, int particle);
Parameter polarParameter(const Scene& scene, int particle);
Parameter azimuthParameter(const Scene& scene, int particle);
Parameter allMomentaParameter(const Scene& scene, int);
/// The index of the particle whose value stands for all momenta: the first that is not at rest.
int firstMoving(const Physics& physics);
Parameter openingAngleParameter(const Scene& scene, int);
Parameter massRatioParameter(const Scene& scene, int);
bool hasMassRatioSweep(const Scene& scene);
Parameter boostParameter(const Scene& scene, int);
Parameter simulatedMomentumParameter(const Scene& scene, int);
Parameter resolutionParameter(const Scene& scene, int);
Parameter ptCutParameter(const Scene& scene, int);
Parameter etaCutParameter(const Scene& scene, int);

namespace options {

// The sliders of each particle.
inline constexpr Control mass{.key = "m", .label = "m", .kind = Control::Slider{massParameter}};
inline constexpr Control energy{.key = "E", .label = "E", .kind = Control::Slider{energyParameter}};
inline constexpr Control polar{
    .key = "eta", .label = "η", .kind = Control::Slider{polarParameter}, .lessonView = "mass-eta"};
inline constexpr Control azimuth{.key = "phi", .label = "φ", .kind = Control::Slider{azimuthParameter}};
inline constexpr std::array ofParticle{&mass, &energy, &polar, &azimuth};

inline constexpr Control order{.key = "order",
                               .label = QT_TR_NOOP("Order"),
                               .tip = QT_TR_NOOP("The approximation whose error is shown"),
                               .kind = Control::Choice{&ViewSettings::validityOrder, orderLabels},
                               .prominence = Control::Prominence::Presented};
inline constexpr Control tolerance{
    .key = "tolerance",
    .label = QT_TR_NOOP("Tolerance"),
    .tip = QT_TR_NOOP("The largest error in the mass that is good enough"),
    .kind = Control::Number{&ViewSettings::tolerance, Quantity::Fraction, {{1e-5, 0.3}, true}, {1e-12, 1}}};
inline constexpr Control boost{
    .key = "boost",
    .label = QT_TR_NOOP("Boost"),
    .tip = QT_TR_NOOP("The rapidity added to every particle. You can also type a speed, such as 0.9c"),
    .kind = Control::Slider{boostParameter},
    .prominence = Control::Prominence::Presented,
    .lessonView = "boost-and-energies"};
inline constexpr Control frame{.key = "frame",
                               .label = QT_TR_NOOP("Frame"),
                               .tip = QT_TR_NOOP("The frame from which the particles are seen"),
                               .kind = Control::Custom::Frame,
                               .prominence = Control::Prominence::Presented};
inline constexpr Control time{
    .key = "time",
    .label = QT_TR_NOOP("Time"),
    .tip = QT_TR_NOOP("The particles meet at 0, and light goes a distance of 1 in a time of 1"),
    .kind = Control::Number{&ViewSettings::time, Quantity::Plain, {{-1, 1}}, {-1, 1}},
    .lessonView = collisionView};
inline constexpr Control camera{.key = "camera",
                                .label = QT_TR_NOOP("Camera"),
                                .tip = QT_TR_NOOP("You can also drag the picture's background to turn it"),
                                .kind = Control::Custom::Camera,
                                .prominence = Control::Prominence::Presented};
inline constexpr Control decayPlots{.key = "decay_plots",
                                    .label = QT_TR_NOOP("Plot"),
                                    .tip = QT_TR_NOOP("What the plots of the decay show"),
                                    .kind = Control::Choice{&ViewSettings::decayPlots, decayPlotLabels, true},
                                    .prominence = Control::Prominence::Presented};
inline constexpr Control route{
    .key = "route",
    .label = QT_TR_NOOP("Route"),
    .tip = QT_TR_NOOP("Expand the energy alone, or go through the rapidity as the paper does"),
    .kind = Control::Choice{&ViewSettings::route, routeLabels},
    .prominence = Control::Prominence::Presented};
inline constexpr Control step{.key = "step",
                              .label = QT_TR_NOOP("Step by step"),
                              .tip = QT_TR_NOOP("Uncover it with Page Down or a remote"),
                              .kind = Control::Steps{&ViewSettings::step},
                              .prominence = Control::Prominence::Presented};
inline constexpr Control etaSweep{.key = "eta_sweep",
                                  .label = QT_TR_NOOP("What varies with η"),
                                  .tip = QT_TR_NOOP("The particle whose pseudorapidity is varied"),
                                  .kind = Control::Custom::EtaSweep};
inline constexpr Control ratioSweep{.key = "m_over_e_sweep",
                                    .label = QT_TR_NOOP("What varies with m/E"),
                                    .tip = QT_TR_NOOP("The particles whose m/E is varied"),
                                    .kind = Control::Custom::RatioSweep};
inline constexpr Control momentumSweep{.key = "momentum_sweep",
                                       .label = QT_TR_NOOP("What varies with pT or E"),
                                       .tip = QT_TR_NOOP("The particles whose momentum is varied"),
                                       .kind = Control::Custom::MomentumSweep};
inline constexpr Control relativeError{
    .key = "relative_error",
    .label = QT_TR_NOOP("Relative error"),
    .tip = QT_TR_NOOP("Plot how far each approximation falls short of the exact mass"),
    .kind = Control::Switch{&ViewSettings::relativeError, true},
    .applies = [](const Scene& scene) {
        return scene.view.relativeError ||
               !std::ranges::all_of(std::array{"order0", "order1", "order2"},
                                    [&](const char* key) { return scene.lesson.leftOut.contains(key); });
    }};
inline constexpr Control freeze{.key = "freeze",
                                .label = QT_TR_NOOP("Freeze"),
                                .tip = QT_TR_NOOP("Keep the present curves as faint ghosts to compare with"),
                                .kind = Control::Custom::Freeze};
inline constexpr Control fractions{.key = "fractions",
                                   .label = QT_TR_NOOP("Fractions"),
                                   .tip = QT_TR_NOOP("Plot each term as a fraction of M²"),
                                   .kind = Control::Switch{&ViewSettings::fractions, true},
                                   .prominence = Control::Prominence::Folded};
inline constexpr Control published{.key = "published",
                                   .label = QT_TR_NOOP("As published"),
                                   .tip = QT_TR_NOOP("Add the (m/E)⁴ term as the paper prints it"),
                                   .kind = Control::Switch{&ViewSettings::published},
                                   .prominence = Control::Prominence::Folded};
inline constexpr Control withFormula{
    .key = "with_formula",
    .label = QT_TR_NOOP("With formula"),
    .tip = QT_TR_NOOP("Put the formula, with this scene's numbers, above the plots"),
    .kind = Control::Switch{&ViewSettings::withFormula},
    .prominence = Control::Prominence::Folded};
inline constexpr Control seed{.key = "seed",
                              .label = QT_TR_NOOP("New directions"),
                              .tip = QT_TR_NOOP("Draw the random directions again with the next seed"),
                              .kind = Control::Seed{&ViewSettings::directionSeed}};

inline bool isSimulated(const Scene& scene) {
    return !scene.events.file;
}
inline constexpr Control source{.key = "source",
                                .label = QT_TR_NOOP("Source of the events"),
                                .tip = QT_TR_NOOP("The events shown"),
                                .kind = Control::Custom::EventSource,
                                .prominence = Control::Prominence::Presented,
                                .actsOnEvents = true};
inline constexpr Control momentum{.key = "momentum",
                                  .label = QT_TR_NOOP("Parent p"),
                                  .tip = QT_TR_NOOP("The momentum of the simulated particles that decay"),
                                  .kind = Control::Slider{simulatedMomentumParameter, Quantity::Energy},
                                  .prominence = Control::Prominence::Presented,
                                  .applies = isSimulated,
                                  .actsOnEvents = true};
inline constexpr Control resolution{.key = "resolution",
                                    .label = QT_TR_NOOP("Resolution"),
                                    .tip = QT_TR_NOOP("How well the simulated detector measures a momentum"),
                                    .kind = Control::Slider{resolutionParameter, Quantity::Fraction},
                                    .applies = isSimulated,
                                    .actsOnEvents = true};
inline constexpr Control bins{
    .key = "bins",
    .label = QT_TR_NOOP("Bins"),
    .tip = QT_TR_NOOP("The number of bins in each histogram, or in a fit's window. Until you set it, there "
                      "are fewer where there are few events"),
    .kind = Control::Count{&ViewSettings::bins, binCounts, &ViewSettings::fixedBins},
    .actsOnEvents = true};
inline constexpr Control corrections{
    .key = "corrections",
    .label = QT_TR_NOOP("Corrections"),
    .tip = QT_TR_NOOP("Add the masses with the (m/E)² and (m/E)⁴ terms to the histogram"),
    .kind = Control::Switch{&ViewSettings::corrections},
    .prominence = Control::Prominence::Folded,
    .actsOnEvents = true};
inline constexpr Control fixedBins{
    .key = "fixed_bins",
    .label = QT_TR_NOOP("Fixed bins"),
    .tip = QT_TR_NOOP("Keep the number of bins, however few events each then holds"),
    .kind = Control::Switch{&ViewSettings::fixedBins},
    .prominence = Control::Prominence::Folded,
    .actsOnEvents = true};

/// In the order of the option bar.
inline constexpr std::array ofViews{&frame,      &camera,        &time,          &decayPlots, &route,
                                    &step,       &order,         &tolerance,     &boost,      &etaSweep,
                                    &ratioSweep, &momentumSweep, &relativeError, &freeze,     &seed,
                                    &source,     &momentum,      &resolution,    &bins,       &fractions,
                                    &published,  &withFormula,   &corrections,   &fixedBins};

// These do what a plot's marker does, and have a slider only where a scene names them among its controls.
inline constexpr Control openingAngle{
    .key = "opening_angle",
    .label = QT_TR_NOOP("Angle between the particles"),
    .kind = Control::Slider{openingAngleParameter, Quantity::Angle},
    .lessonView = "sum",
    .applies = [](const Scene& scene) { return scene.physics.particles().size() > 1; }};
inline constexpr Control massRatio{.key = "m_over_e",
                                   .label = QT_TR_NOOP("Mass over energy"),
                                   .kind = Control::Slider{massRatioParameter},
                                   .applies = hasMassRatioSweep};
inline constexpr Control allMomenta{.key = "momenta",
                                    .label = QT_TR_NOOP("All momenta together"),
                                    .kind = Control::Slider{allMomentaParameter, Quantity::Energy},
                                    .applies = [](const Scene& scene) {
                                        return scene.physics.setup()->kind() == nullptr &&
                                               firstMoving(scene.physics) < scene.physics.count();
                                    }};
inline constexpr std::array ofMarkers{&openingAngle, &massRatio, &allMomenta};

// On the panel beside the histograms.
inline constexpr Control ptCut{
    .key = "pt_cut",
    .label = QT_TR_NOOP("Cut on pT"),
    .tip = QT_TR_NOOP("Keep the events in which every particle has a larger transverse momentum"),
    .kind = Control::Slider{ptCutParameter, Quantity::Energy},
    .actsOnEvents = true};
inline constexpr Control etaCut{.key = "eta_cut",
                                .label = QT_TR_NOOP("Cut on |η|"),
                                .tip =
                                    QT_TR_NOOP("Keep the events in which every particle has a smaller |η|"),
                                .kind = Control::Slider{etaCutParameter},
                                .actsOnEvents = true};
inline constexpr Control fit{.key = "fit",
                             .label = QT_TR_NOOP("Fit a peak"),
                             .tip = QT_TR_NOOP("Measure the mass and width of a peak on its background"),
                             .kind = Control::Custom::PeakFit,
                             .actsOnEvents = true};
inline constexpr std::array ofEvents{&ptCut, &etaCut, &fit};

} // namespace options
} // namespace invmass
