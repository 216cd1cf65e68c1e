#pragma once

#include <QStringList>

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
    return {"E", "pt", "p"};
}

/// Each has a row in the table of views.
inline QStringList viewNames() {
    return {"overview",
            "mass-eta",
            "mass-m-over-e",
            "terms-eta",
            "terms-m-over-e",
            "validity",
            "sources-and-rapidity",
            "sources",
            "rapidity",
            "rapidity-shift",
            "transverse-mass",
            "multiplicity",
            "pair-masses",
            "pairwise-correction",
            "particle-count",
            "boost",
            "geometry",
            "side-view",
            "beam-view",
            "events",
            "event-masses",
            "event-errors"};
}

/// The sliders of a particle; its number follows, as in "eta2".
inline QStringList particleControlNames() {
    return {"m", "E", "eta", "phi"};
}

/// The controls above the plots.
inline QStringList optionControlNames() {
    return {"eta_sweep", "m_over_e_sweep", "relative_error", "fractions", "published", "freeze",     "order",
            "tolerance", "seed",           "boost",          "source",    "momentum",  "resolution", "bins"};
}

} // namespace invmass
