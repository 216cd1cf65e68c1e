#include "ui/scene/parameters.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/scene/names.h"
#include "ui/scene/scene_edits.h"

#include <numbers>

namespace invmass {
namespace {

constexpr int fieldDigits = 6;

/// In ASCII but for the minus, so that the text can be edited and typed again.
QString fieldText(double value) {
    return qString(roundedText(value, fieldDigits))
        .replace("e-0", "e-")
        .replace("e+0", "e")
        .replace("e+", "e")
        .replace('-', u'−');
}

auto parserFor(Dimension dimension) {
    return [dimension](const QString& text) { return parseNumber(text.toStdString(), dimension); };
}

double parsePercent(const QString& text) {
    const QString number = text.trimmed();
    return roundedToDigits(
        parseNumber((number.endsWith('%') ? number.chopped(1) : number).toStdString()) / 100, 15);
}

Parameter energyLike(const QString& name, const QString& symbol, double value, const Track& track,
                     const Scale& play) {
    return {name, symbol, track, play, value, fieldText(value) + " GeV", parserFor(Dimension::Energy)};
}

Parameter angleLike(const QString& name, const QString& symbol, double value, Range degrees) {
    return {name,
            symbol,
            {{degrees}, 1, false, true},
            {{radiansFromDegrees(degrees.low), radiansFromDegrees(degrees.high)}},
            value,
            fieldText(degreesFromRadians(value)) + "°",
            parserFor(Dimension::Degrees)};
}

/// `change` edits a copy of the particle and may return a remark. The copy is taken if it is valid.
template <typename Change>
auto particleSetter(int index, Change change) {
    return [index, change](Scene& scene, double value, Entry entry) {
        ParticleSpec spec = scene.particles.at(index);
        QString remark = change(spec, value, entry);
        if (entry == Entry::Typed)
            spec.check();
        if (!spec.isValid())
            return spec.mass == 0 && spec.value == 0 ? tr("A massless particle cannot be at rest.")
                                                     : tr("The energy would pass the limit of 10¹² GeV.");
        scene.particles[index] = spec;
        return remark;
    };
}

Parameter massParameter(const ParticleSpec& given, int index) {
    Parameter parameter =
        energyLike(tr("Mass of particle %1").arg(index + 1), numbered("m", index), given.mass,
                   {{{1e-4, 1e3}, true}, 0.01, true}, {{0, 0.99 * given.particle().energy}});
    parameter.set = particleSetter(index, [](ParticleSpec& spec, double mass, Entry) {
        spec.mass = mass;
        if (spec.given != Given::Energy || mass <= spec.value)
            return QString();
        spec.value = mass;
        return tr("E rose with m: the particle is at rest.");
    });
    return parameter;
}

Parameter speedParameter(const ParticleSpec& given, int index) {
    const auto kind = static_cast<int>(given.given);
    const bool isEnergy = given.given == Given::Energy;
    const double middle = given.value > 0 ? given.value : given.mass;
    const Scale play{{std::max({middle / 5, isEnergy ? given.mass : 0, 1e-100}), std::max(5 * middle, 1e-99)},
                     true};
    const QStringList names{tr("Energy of particle %1"), tr("Transverse momentum of particle %1"),
                            tr("Momentum of particle %1")};
    Parameter parameter =
        energyLike(names[kind].arg(index + 1), numbered(QStringList{"E", "pT", "p"}[kind], index),
                   given.value, {{{1e-4, 1e4}, true}, 0.01, !isEnergy}, play);
    parameter.set = particleSetter(index, [](ParticleSpec& spec, double value, Entry entry) {
        const bool stops = entry == Entry::Slid && spec.given == Given::Energy && value < spec.mass;
        spec.value = stops ? spec.mass : value;
        return stops ? tr("E stops at m: the particle is at rest.") : QString();
    });
    return parameter;
}

Parameter polarParameter(const ParticleSpec& given, int index) {
    Parameter parameter{tr("Pseudorapidity of particle %1").arg(index + 1),
                        numbered("η", index),
                        {{{-5, 5}}, 0.1},
                        {{-4, 4}},
                        given.eta,
                        fieldText(given.eta),
                        parserFor(Dimension::Plain)};
    if (given.showsTheta)
        parameter = angleLike(tr("Polar angle of particle %1").arg(index + 1), numbered("θ", index),
                              thetaFromEta(given.eta), {1, 179});
    parameter.set =
        particleSetter(index, [isTheta = given.showsTheta](ParticleSpec& spec, double value, Entry entry) {
            if (!isTheta)
                spec.eta = value;
            else
                spec.eta = entry == Entry::Typed ? checkedEtaFromTheta(value) : etaFromTheta(value);
            return QString();
        });
    return parameter;
}

Parameter azimuthParameter(const ParticleSpec& given, int index) {
    Parameter parameter = angleLike(tr("Azimuth of particle %1").arg(index + 1), numbered("φ", index),
                                    wrappedAngle(given.phi), {-180, 180});
    parameter.set = particleSetter(index, [](ParticleSpec& spec, double value, Entry) {
        spec.phi = value;
        return QString();
    });
    return parameter;
}

Parameter boostParameter(const Scene& given) {
    const auto set = [](Scene& scene, double value, Entry entry) {
        if (boostTo(scene, value))
            return QString();
        QString reason =
            tr("That boost would pass the limit of 20 for η or the boost, or of 10¹² GeV for E.");
        if (entry == Entry::Typed)
            throw InputError(reason.toStdString());
        return reason;
    };
    return {tr("Boost along the beam"),
            tr("boost"),
            {{{-5, 5}}, 0.1},
            {{-4, 4}},
            given.boost,
            fieldText(given.boost),
            parserFor(Dimension::Plain),
            set};
}

Parameter toleranceParameter(const Scene& given) {
    const auto set = [](Scene& scene, double value, Entry) {
        if (!tolerances.contains(value))
            throw InputError(tr("%1 is not a tolerance from 10⁻¹⁰% to 100%")
                                 .arg(percent(value, fieldDigits))
                                 .toStdString());
        scene.tolerance = value;
        return QString();
    };
    const Scale scale{{1e-6, 0.5}, true};
    return {tr("Tolerance"), tr("tolerance"),
            {scale, 0.1},    scale,
            given.tolerance, fieldText(100 * given.tolerance) + '%',
            parsePercent,    set};
}

auto simulationSetter(double Simulation::*member) {
    return [member](Scene& scene, double value, Entry) {
        Simulation simulation = scene.simulation;
        simulation.*member = value;
        simulation.check();
        scene.simulation = simulation;
        return QString();
    };
}

Parameter parentParameter(const Scene& given) {
    Parameter parameter =
        energyLike(tr("Momentum of the parent"), tr("parent p"), given.simulation.parentMomentum,
                   {{{0.1, 1000}, true}, 0.05}, {{1, 300}, true});
    parameter.set = simulationSetter(&Simulation::parentMomentum);
    return parameter;
}

Parameter resolutionParameter(const Scene& given) {
    const Scale scale{{1e-4, 0.1}, true};
    const double value = given.simulation.resolution;
    return {tr("Momentum resolution"),
            tr("resolution"),
            {scale, 0.05, true},
            scale,
            value,
            fieldText(100 * value) + '%',
            parsePercent,
            simulationSetter(&Simulation::resolution)};
}

} // namespace

QStringList sliderNames(const Scene& scene) {
    return controlNames(scene).first(4 * std::ssize(scene.particles)) +
           QStringList{"boost", "tolerance", "momentum", "resolution"};
}

Parameter parameterOf(const Scene& scene, const QString& slider) {
    if (slider == "boost")
        return boostParameter(scene);
    if (slider == "tolerance")
        return toleranceParameter(scene);
    if (slider == "momentum")
        return parentParameter(scene);
    if (slider == "resolution")
        return resolutionParameter(scene);
    const auto numberAt =
        std::find_if(slider.begin(), slider.end(), [](QChar c) { return c.isDigit(); }) - slider.begin();
    const int index = slider.sliced(numberAt).toInt() - 1;
    constexpr std::array makers{massParameter, speedParameter, polarParameter, azimuthParameter};
    return makers.at(particleControlNames().indexOf(slider.first(numberAt)))(scene.particles.at(index),
                                                                             index);
}

Scene sweptScene(const Scene& scene, const Parameter& parameter, const Scale& range, double place) {
    Scene swept = scene;
    const double value = range.fromUnit(place);
    parameter.set(swept, parameter.track.degrees ? value : roundedToDigits(value, 4), Entry::Slid);
    return swept;
}

} // namespace invmass
