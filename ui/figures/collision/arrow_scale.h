#pragma once

#include "ui/figures/figure.h"

namespace invmass {

/// How long a momentum is drawn, in the unit of the picture.
class ArrowScale {
public:
    /// `longest` spans the largest momentum over all the cases that one scale must serve, in GeV. If it
    /// spans more than a decade, the scale is logarithmic.
    explicit ArrowScale(Range longest);

    [[nodiscard]] double lengthOf(double momentum) const;
    [[nodiscard]] double momentumOf(double length) const;
    /// The GeV of the longest arrow that it is made for.
    [[nodiscard]] double full() const { return m_full; }
    [[nodiscard]] ArrowKey key(bool anyIsCut) const;

private:
    double m_full;
    double m_knee = 0; ///< GeV, below which a logarithmic scale turns linear; 0 for a linear scale
};

} // namespace invmass
