#include "ui/figures/typed_range.h"

#include "core/errors.h"
#include "core/kinematics/energy_parser.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"

namespace invmass {

Range typedRange(const Axis& axis, const QString& low, const QString& high) {
    const Dimension dimension = axis.isEnergy ? Dimension::Energy : Dimension::Plain;
    const Scale typed{{parseValue(low.toStdString(), dimension), parseValue(high.toStdString(), dimension)},
                      axis.scale.log};
    if (typed.log && typed.low <= 0)
        throw InputError(tr("%1: this axis reaches only values above 0, since it is logarithmic.")
                             .arg(axis.label)
                             .toStdString());
    // An axis of m/E may stop just short of 1.
    if (!axis.domain.contains(typed.low) ||
        !axis.domain.contains(roundedToDigits(typed.high, 6) == 1 ? std::min(typed.high, axis.domain.high)
                                                                  : typed.high))
        throw InputError(tr("%1: this axis reaches from %2 to %3.")
                             .arg(axis.label, printed(axis.domain.low, 6), printed(axis.domain.high, 6))
                             .toStdString());
    if (!isUsable(typed))
        throw InputError(
            tr("%1: the second number must be clearly above the first.").arg(axis.label).toStdString());
    return typed;
}

bool takesRange(const Panel& panel, const Axis& axis) {
    return panel.kind == Panel::Kind::Plot && !axis.discrete;
}

} // namespace invmass
