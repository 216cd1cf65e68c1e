#pragma once

#include <QStringList>

#include <array>

// Names that scene files and the command line use. They are fixed once released.
namespace invmass {

/// In the order of the enumerations MomentumUnit, Hold and Given.
inline QStringList unitNames() {
    return {"GeV", "MeV"};
}
inline QStringList holdNames() {
    return {"energy", "pt", "mass"};
}
inline QStringList givenNames() {
    return {"E", "pt", "p", "T"};
}

/// In the order of the enumeration DecayPlots.
inline QStringList decayPlotNames() {
    return {"mass", "opening-angle", "energies"};
}
inline constexpr std::array<const char*, 3> decayPlotLabels{QT_TR_NOOP("mass"), QT_TR_NOOP("opening angle"),
                                                            QT_TR_NOOP("energies")};

/// In the order of the enumeration Route.
inline QStringList routeNames() {
    return {"short", "paper"};
}
inline constexpr std::array<const char*, 2> routeLabels{QT_TR_NOOP("short"), QT_TR_NOOP("the paper's")};

/// The approximations, as they are shown.
inline constexpr std::array<const char*, 3> orderLabels{QT_TR_NOOP("massless"), QT_TR_NOOP("to (m/E)²"),
                                                        QT_TR_NOOP("to (m/E)⁴")};

/// In the order of the enumeration Given.
inline QStringList givenSymbols() {
    return {"E", "pT", "p", "T"};
}

/// So many particles have a curve each in the plot of energies against a boost.
constexpr int mostEnergyCurves = 5;

inline const char* const graphView = "graph";

/// The particles in flight: in the scene's frame, and in the centre of mass.
inline constexpr const char* collisionView = "collision";
inline constexpr const char* centredCollisionView = "collision-cm";
/// M, calculated by hand.
inline constexpr const char* workingView = "working";
/// The key by which the collision's detector is hidden or left out.
inline const char* const detectorKey = "detector";

/// The view of events, and its two plots.
inline const char* const eventsView = "events";
inline const char* const eventMassesPlot = "event-masses";
inline const char* const eventErrorsPlot = "event-errors";

inline const char* const errorPtView = "error-pt";
inline const char* const errorEnergyView = "error-energy";

/// What a scene can leave out besides curves: the read-out and its line of terms, the formula's line of
/// shares, and the notes beside the plots' titles.
inline const char* const readoutKey = "readout";
inline const char* const termsKey = "terms";
inline const char* const sharesKey = "shares";
inline const char* const noteKey = "note";
/// No file has this one. While a problem is open, it leaves out every number, and every picture but the
/// collision.
inline const char* const numbersKey = "numbers";

} // namespace invmass
