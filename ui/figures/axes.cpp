#include "ui/figures/axes.h"

#include "core/limits.h"
#include "core/text/power_of_ten.h"
#include "ui/common/text.h"

namespace invmass {
namespace {

Range within(Range range, Range domain) {
    return {std::clamp(range.low, domain.low, domain.high), std::clamp(range.high, domain.low, domain.high)};
}

Scale fitted(Range data, bool log, double margin, Range domain) {
    constexpr double flat = 1e-7; // a smaller relative span is taken for a constant
    Scale scale{data, log};
    if (data.high - data.low <= flat * std::abs(data.high) || !isUsable(scale)) {
        const double half = std::abs(data.high) > 1e-140 ? 0.1 * std::abs(data.high) : 1;
        scale = log ? Scale{{data.low / 3, data.high * 3}, true} : Scale{{data.low - half, data.high + half}};
    }
    Range range{scale.fromUnit(-margin), scale.fromUnit(1 + margin)};
    if (data.low >= 0 && range.low < 0)
        range.low = 0;
    return {within(range, domain), log};
}

} // namespace

Axis resolvedAxis(const QString& key, const AxisPlan& plan, const AxisSettings& settings, Extent data,
                  AxisMemory& memory) {
    const bool log = plan.isLog(settings);
    Axis axis{plan.label,      {},    log ? plan.logDomain : plan.linearDomain,
              plan.switchable, false, plan.isEnergy};
    if (settings.range) {
        axis.scale = {within(*settings.range, axis.domain), log};
        if (isUsable(axis.scale) && (!log || settings.range->low > 0))
            return axis;
    }
    const QString name = key + plan.label + (log ? " log" : "");
    const Range span =
        within(data.isEmpty() ? Range{log ? 0.1 : 0, 1} : Range{data.low, data.high}, axis.domain);
    // An axis that is not fitted to curves has a usual range, to which it returns.
    if (plan.margin == 0 && memory.mode() == AxisMemory::Mode::Settled)
        memory.forget(name);
    if (const auto held = memory.held(name);
        held && plan.margin == 0 && memory.mode() == AxisMemory::Mode::Steering) {
        axis.scale = {*held, log};
        return axis;
    }
    axis.scale = {memory.steadied(name, fitted(span, log, plan.margin, axis.domain), span, axis.domain), log};
    return axis;
}

Axis etaAxis(const QString& panel, const Scene& scene, double reach, FigureContext& context) {
    const int index = scene.physics.alongEta.particle;
    const double current = scene.physics.particles()[index].eta;
    const AxisPlan plan{.label = tr("pseudorapidity %1").arg(numbered("η", index)),
                        .switchable = false,
                        .linearDomain = {-limits::eta, limits::eta},
                        .margin = 0};
    Extent data{-reach, reach};
    if (std::abs(current) > reach && std::isfinite(current))
        data.include(std::copysign(std::ceil(std::abs(current)), current));
    return resolvedAxis(panel, plan, scene.view.plot(panel).x, data, context.axes);
}

Axis ratioAxis(const QString& key, const Physics& physics, const AxisSettings& settings, bool log,
               const Sweep& sweep, FigureContext& context) {
    const int index = physics.alongRatio.particle;
    AxisPlan plan{.log = log, .margin = 0};
    if (index != allParticles)
        plan.label = numbered("m", index) + '/' + numbered("E", index);
    else
        plan.label = physics.particles().size() > 1 ? tr("largest m/E") : tr("m/E");
    // At fixed pT the mass is infinite at m/E = 1, and at fixed mass the energy is at m/E = 0.
    const double top = sweep.reaches(1) ? 1 : 1 - 1e-9;
    plan.linearDomain = {sweep.reaches(0) ? 0 : 1e-9, top};
    plan.logDomain = {1e-20, top};
    const double position = sweep.position();
    Extent data{0, sweep.reaches(1) ? 1 : 0.95};
    if (plan.isLog(settings))
        data.low = position > 0 ? std::min(1e-3, powerOfTen(std::floor(std::log10(position) - 0.2))) : 1e-3;
    else if (!sweep.reaches(0))
        data.low = std::min(0.05, position > 0 ? position / 2 : 1);
    if (position > 0)
        data.include(position);
    Axis axis = resolvedAxis(key + QString::number(static_cast<int>(physics.alongRatio.hold)), plan, settings,
                             data, context.axes);
    axis.isMassRatio = true;
    return axis;
}

double tidied(double value) {
    return roundedToDigits(value, 5);
}

void showRange(AxisSettings& settings, const Axis& axis, Range range) {
    const Scale wanted{range, axis.scale.log};
    const double shift =
        std::max(0.0, wanted.toUnit(axis.domain.low)) - std::max(0.0, 1 - wanted.toUnit(axis.domain.high));
    const Scale shown{within({wanted.fromUnit(shift), wanted.fromUnit(1 + shift)}, axis.domain), wanted.log};
    if (isUsable(shown))
        settings.range = shown;
}

QString ratioSweepNote(const Physics& physics) {
    const QString held = QStringList{"E", "pT", "m"}.at(static_cast<int>(physics.alongRatio.hold));
    const int index = physics.alongRatio.particle;
    return tr("at fixed %1 and directions").arg(index == allParticles ? held : numbered(held, index));
}

} // namespace invmass
