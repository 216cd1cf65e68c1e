#pragma once

#include "core/events/particles/table_sample.h"

// No unit that a file states is passed over: it is understood, or the user is asked.
namespace invmass {

inline constexpr std::array energyLikeFields{Field::Px,       Field::Py,     Field::Pz,  Field::Pt,
                                             Field::Momentum, Field::Energy, Field::Mass};

/// What the titles and comments around a header say of the unit of energy.
struct RemarkedUnit {
    std::optional<int>
        exponent;       ///< to GeV; nothing if they name several, or do not say what it is the unit of
    std::string remark; ///< empty if they say nothing
};

RemarkedUnit unitInRemarks(const Header& header);

/// Gives angles the unit that a remark names and their values bear out. Throws ColumnsNeeded where a column
/// that gives one of these particles' momenta has a unit that is not understood, or an angle's unit is in
/// doubt.
void settleColumnUnits(TableFormat& format, const TableSample& sample,
                       std::span<const ParticleColumns> chosen);

} // namespace invmass
