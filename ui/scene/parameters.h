#pragma once

#include "core/text/number_parser.h"
#include "ui/scene/scene.h"
#include "ui/scene/track.h"

namespace invmass {

/// A typed value that cannot be is refused. One from a slider goes as far as it can.
enum class Entry { Typed, Slid };

/// A number in a scene that a slider sets.
struct Parameter {
    QString name;   ///< in words, for screen readers and the undo list
    QString symbol; ///< as in print
    Track track;
    Scale play; ///< what Play sweeps, in the units of `value`
    double value = 0;
    QString text; ///< the value as shown, with its unit
    /// Throws InputError.
    std::function<double(const QString&)> parse;
    /// Returns a remark if something else had to give way. Throws InputError for a typed value.
    std::function<QString(Scene&, double value, Entry)> set;
};

/// The control names that are sliders, such as "eta2" or "boost".
QStringList sliderNames(const Scene& scene);

/// `slider` must be among sliderNames().
Parameter parameterOf(const Scene& scene, const QString& slider);

/// The scene with a slider at a place within 0…1 of a range.
Scene sweptScene(const Scene& scene, const Parameter& parameter, const Scale& range, double place);

} // namespace invmass
