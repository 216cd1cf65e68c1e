#include "app/command_line.h"
#include "app/commands.h"
#include "app/compare_option.h"
#include "app/output.h"
#include "core/analysis/momentum_sweep.h"
#include "core/errors.h"
#include "core/limits.h"
#include "core/series/quantities.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "ui/common/files.h"
#include "ui/export/figure_export.h"
#include "ui/scene/comparisons.h"
#include "ui/scene/names.h"
#include "ui/setups/decay/decay_setup.h"

#include <QFileInfo>

namespace invmass {
namespace {

using Quantities = std::array<double, quantityNames.size()>;

/// The first column, and the others at each of its values.
struct SweepPlan {
    std::string_view column;
    Scale scale;
    std::function<Quantities(double)> at;
};

Variation chosenVariation(const CommandLine& line, SweepAxis axis, const Physics& physics) {
    Variation variation{axis};
    variation.hold = static_cast<Hold>(line.choice("hold", holdNames(), 0));
    const bool variesAll =
        line.text("vary", variation.axis == SweepAxis::Eta ? "1" : "all").toLower() == "all";
    variation.particle =
        variesAll ? allParticles : static_cast<int>(line.wholeNumber("vary", 1, 1, physics.count())) - 1;
    return variation;
}

Scale chosenScale(const CommandLine& line, Range usual, Dimension dimension) {
    const Scale scale{{line.number("from", usual.low, dimension), line.number("to", usual.high, dimension)},
                      line.has("log")};
    if (scale.log && (scale.low <= 0 || scale.high <= 0))
        throw InputError(phrase("--log needs both ends above 0, not %1 and %2")
                             .arg(exactText(scale.low), exactText(scale.high)));
    return scale;
}

SweepPlan particleSweep(const CommandLine& line, SweepAxis axis, const Physics& physics) {
    const Variation variation = chosenVariation(line, axis, physics);
    const bool log = line.has("log");
    Range usual{-4, 4};
    if (axis == SweepAxis::MassRatio) {
        usual = {log ? 1e-9 : 0, variation.hold == Hold::Pt ? 0.99 : 1};
        if (variation.hold == Hold::Mass)
            usual.low = log ? 1e-3 : 0.01;
    }
    const Scale scale = chosenScale(line, usual, Dimension::Plain);
    Sweep sweep(physics.system(), variation);
    sweep.check(scale.low);
    sweep.check(scale.high);
    return {axis == SweepAxis::Eta ? "eta" : "m_over_e", scale,
            [sweep](double x) mutable { return quantityValues(sweep.at(x)); }};
}

SweepPlan decaySweep(const CommandLine& line, bool ofAngle, const Physics& physics) {
    if (line.has("vary") || line.has("hold"))
        throw InputError(phrase("--vary and --hold are not for the axes of a decay"));
    const DecayChain decay = asDecay(physics);
    const auto changed = [decay, ofAngle](double x) {
        return ofAngle ? decay.withAngle(x) : decay.withMomentum(x);
    };
    const double mass = decay.parent.mass;
    const Scale scale =
        ofAngle ? chosenScale(line, {line.has("log") ? 1e-3 : 0, std::numbers::pi}, Dimension::Radians)
                : chosenScale(line, {line.has("log") ? mass / 10 : 0, std::min(100 * mass, limits::energy)},
                              Dimension::Energy);
    changed(scale.low).check();
    changed(scale.high).check();
    return {ofAngle ? "decay_angle" : "parent_momentum", scale, [changed](double x) {
                const DecayChain there = changed(x);
                return quantityValues(there.daughters(), expand(there.aligned()));
            }};
}

/// A system has empty cells where only the others exist, as a proton has at the energy of a slow pion.
std::vector<SweepPlan> momentumSweeps(const CommandLine& line, MomentumAxis axis,
                                      const std::vector<ComparedSystem>& systems) {
    if (line.has("hold"))
        throw InputError(phrase("the axes pt and energy hold the masses and directions; leave out --hold"));
    std::vector<MomentumSweep> sweeps;
    double threshold = 0;
    for (const ComparedSystem& system : systems) {
        sweeps.emplace_back(system.physics.system(), axis,
                            chosenVariation(line, SweepAxis::MassRatio, system.physics).particle);
        threshold = std::max(threshold, sweeps.back().threshold());
    }
    const double low = std::max(0.1, threshold);
    const Scale scale =
        chosenScale(line, {low, std::min(std::max(100.0, 100 * low), limits::energy)}, Dimension::Energy);
    for (const double end : {scale.low, scale.high}) {
        if (std::ranges::none_of(sweeps, [end](const MomentumSweep& sweep) { return sweep.reaches(end); }))
            std::ranges::min_element(sweeps, {}, &MomentumSweep::threshold)->check(end);
    }
    std::vector<SweepPlan> plans;
    plans.reserve(sweeps.size());
    for (const MomentumSweep& sweep : sweeps)
        plans.push_back({axis == MomentumAxis::Pt ? "pt" : "energy", scale, [sweep](double x) {
                             Quantities missing{};
                             missing.fill(NAN);
                             return sweep.reaches(x) ? quantityValues(sweep.at(x)) : missing;
                         }});
    return plans;
}

/// One for each system.
std::vector<SweepPlan> chosenSweeps(const CommandLine& line, const std::vector<ComparedSystem>& systems) {
    if (!line.has("axis"))
        throw InputError(phrase("--axis is missing; give eta, m-over-e, pt or energy, or for a decay "
                                "parent-momentum or decay-angle"));
    const int axis =
        line.choice("axis", {"eta", "m-over-e", "parent-momentum", "decay-angle", "pt", "energy"}, 0);
    if (axis >= 4)
        return momentumSweeps(line, axis == 4 ? MomentumAxis::Pt : MomentumAxis::Energy, systems);
    std::vector<SweepPlan> plans;
    plans.reserve(systems.size());
    for (const ComparedSystem& system : systems)
        plans.push_back(axis < 2 ? particleSweep(line, static_cast<SweepAxis>(axis), system.physics)
                                 : decaySweep(line, axis == 3, system.physics));
    return plans;
}

std::string sweepHeading(const SweepPlan& plan) {
    std::string text(plan.column);
    for (const std::string_view name : quantityNames)
        (text += ',') += name;
    return text + '\n';
}

/// Each row begins with `start`.
void writeSweep(QIODevice& device, const SweepPlan& plan, int points, const std::string& start) {
    const Scale& scale = plan.scale;
    constexpr std::size_t pieceBytes = std::size_t{1} << 16;
    std::string text;
    for (int point = 0; point < points; ++point) {
        const double place = std::clamp(scale.step(point, points), std::min(scale.low, scale.high),
                                        std::max(scale.low, scale.high));
        text += start + exactText(place);
        for (const double value : plan.at(place))
            (text += ',') += std::isfinite(value) ? exactText(value) : "";
        text += '\n';
        if (text.size() >= pieceBytes || point == points - 1)
            writeAll(device, std::exchange(text, {}));
    }
}

} // namespace

void runSweep(const QStringList& arguments) {
    CommandLine line("invmass sweep [SCENE OPTIONS] --axis AXIS [OPTIONS]",
                     phrase("Prints every mass and term as CSV, one row for each point along an axis."),
                     "invmass sweep --axis m-over-e --log --from 1e-6 --to 1 --points 61 -o terms.csv");
    line.addSceneOptions();
    line.add({"axis"}, phrase("eta, m-over-e, pt, energy, parent-momentum or decay-angle"), "AXIS");
    line.add({"from"}, phrase("the first value (default -4 for eta; 0 for m/E, or 1e-9 with --log)"), "A");
    line.add({"to"}, phrase("the last value (default 4 for eta, 1 for m/E)"), "B");
    line.add({"points"}, phrase("2 to 1000000 (default 201)"), "N");
    line.add({"log"}, phrase("space the points logarithmically"));
    line.add({"vary"}, phrase("a particle's number, or all (default 1 for eta, else all)"), "K");
    addCompareOption(line);
    line.add({"hold"}, phrase("energy (default), pt, or mass for m/E"), "WHAT");
    line.add({"o", "output"}, phrase("write to a file"), "FILE");
    if (!line.parse(arguments))
        return;
    Scene scene = line.origin().scene;
    scene.physics.setup()->refuseBelowThreshold(commandDigits);
    // Only --compare counts here, and not the comparisons that the scene has.
    Scene compared{scene.physics};
    takeCompareOption(line, compared);
    const std::vector<ComparedSystem> systems = comparedSystems(compared);
    const std::vector<SweepPlan> plans = chosenSweeps(line, systems);
    if (line.has("save-scene"))
        takeCompareOption(line, scene);
    const auto points = static_cast<int>(line.wholeNumber("points", 201, 2, limits::sweepPoints));
    if (const QString ending = QFileInfo(line.text("output")).suffix().toLower();
        ending != "csv" && ending != "tex" && formatEndings().contains(ending))
        throw InputError(phrase("sweep writes CSV, not %1; for a picture, use plot")
                             .arg(line.text("output").toStdString()));
    line.checkOutputs({line.text("output") == "-" ? QString() : line.text("output")}, scene.events.paths());
    writeOutput(line.text("output"), [&](QIODevice& device) {
        line.saveSceneIfAsked(scene);
        const bool isNamed = line.has("compare");
        writeAll(device, (isNamed ? "system," : "") + sweepHeading(plans.front()));
        for (std::size_t i = 0; i < plans.size(); ++i)
            writeSweep(device, plans[i], points, isNamed ? systems[i].name.toStdString() + ',' : "");
    });
}

} // namespace invmass
