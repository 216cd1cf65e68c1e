#include "ui/plots/plot_edits.h"

#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "ui/figures/axes.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

/// Fine enough for any zoom that a class uses, and short enough to read in a field.
double tidied(double value) {
    return roundedToDigits(value, 5);
}

void turnArrow(ParticleSpec& spec, Handle handle, QPointF point) {
    ParticleSpec turned = spec;
    if (handle == Handle::BeamArrows) {
        turned.phi =
            radiansFromDegrees(std::round(2 * degreesFromRadians(std::atan2(point.y(), point.x()))) / 2);
    } else {
        constexpr double furthest = 5;
        const double eta = std::asinh(point.x() / std::max(point.y(), 1e-9));
        turned.eta = std::round(100 * std::clamp(eta, -furthest, furthest)) / 100;
    }
    if (turned.isValid())
        spec = turned;
}

} // namespace

void dragHandle(Scene& scene, Handle handle, int grip, QPointF point) {
    if (handle == Handle::Eta) {
        moveAlong(scene, scene.alongEta, tidied(point.x()));
    } else if (handle == Handle::MassRatio) {
        moveAlong(scene, scene.alongRatio, tidied(point.x()));
    } else if (handle == Handle::EtaAndRatio) {
        moveAlong(scene, {SweepAxis::Eta, scene.alongEta.particle, Hold::Energy}, tidied(point.x()));
        moveAlong(scene, scene.alongRatio, tidied(point.y()));
    } else if (handle == Handle::Boost) {
        boostTo(scene, tidied(point.x()));
    } else if (grip < std::ssize(scene.particles)) {
        turnArrow(scene.particles[grip], handle, point);
    }
}

void showPart(AxisSettings& settings, const Axis& axis, Range part) {
    const Scale& scale = axis.scale;
    const Range room{scale.toUnit(axis.domain.low), scale.toUnit(axis.domain.high)};
    const double shift = std::max(0.0, room.low - part.low) + std::min(0.0, room.high - part.high);
    const Scale shown{{std::max(scale.fromUnit(part.low + shift), axis.domain.low),
                       std::min(scale.fromUnit(part.high + shift), axis.domain.high)},
                      scale.log};
    if (isUsable(shown))
        settings.range = shown;
}

void zoom(AxisSettings& settings, const Axis& axis, double centre, double factor) {
    showPart(settings, axis, {centre - factor * centre, centre + factor * (1 - centre)});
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
