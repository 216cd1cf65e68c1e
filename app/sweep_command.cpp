#include "app/command_line.h"
#include "app/commands.h"
#include "app/output.h"
#include "core/errors.h"
#include "core/limits.h"
#include "core/series/quantities.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/export/figure_export.h"
#include "ui/scene/names.h"

#include <QFileInfo>

namespace invmass {
namespace {

Variation chosenVariation(const CommandLine& line, const Scene& scene) {
    if (!line.has("axis"))
        throw InputError("--axis is missing; give eta or m-over-e");
    Variation variation;
    variation.axis = static_cast<SweepAxis>(line.choice("axis", {"eta", "m-over-e"}, 0));
    variation.hold = static_cast<Hold>(line.choice("hold", holdNames(), 0));
    const bool variesAll =
        line.text("vary", variation.axis == SweepAxis::Eta ? "1" : "all").toLower() == "all";
    variation.particle =
        variesAll ? allParticles
                  : static_cast<int>(line.wholeNumber("vary", 1, 1, std::ssize(scene.particles))) - 1;
    return variation;
}

Scale chosenScale(const CommandLine& line, const Variation& variation) {
    const bool log = line.has("log");
    Range usual{-4, 4};
    if (variation.axis == SweepAxis::MassRatio) {
        usual = {log ? 1e-9 : 0, variation.hold == Hold::Pt ? 0.99 : 1};
        if (variation.hold == Hold::Mass)
            usual.low = log ? 1e-3 : 0.01;
    }
    const Scale scale{{line.number("from", usual.low), line.number("to", usual.high)}, log};
    if (log && (scale.low <= 0 || scale.high <= 0))
        throw InputError("--log needs both ends above 0, not " + exactText(scale.low) + " and " +
                         exactText(scale.high));
    return scale;
}

void writeSweep(QIODevice& device, Sweep& sweep, std::string_view column, const Scale& scale, int points) {
    constexpr std::size_t pieceBytes = std::size_t{1} << 16;
    std::string text(column);
    for (const std::string_view name : quantityNames)
        (text += ',') += name;
    text += '\n';
    for (int point = 0; point < points; ++point) {
        const double place = std::clamp(scale.step(point, points), std::min(scale.low, scale.high),
                                        std::max(scale.low, scale.high));
        text += exactText(place);
        for (const double value : quantityValues(sweep.at(place)))
            (text += ',') += exactText(value);
        text += '\n';
        if (text.size() >= pieceBytes || point == points - 1)
            writeAll(device, std::exchange(text, {}));
    }
}

} // namespace

void runSweep(const QStringList& arguments) {
    CommandLine line("invmass sweep [SCENE OPTIONS] --axis eta|m-over-e [OPTIONS]",
                     "Prints every mass and term as CSV, one row for each point along eta or m/E.",
                     "invmass sweep --axis m-over-e --log --from 1e-6 --to 1 --points 61 -o terms.csv");
    line.addSceneOptions();
    line.add({"axis"}, "eta or m-over-e", "AXIS");
    line.add({"from"}, "the first value (default -4 for eta; 0 for m/E, or 1e-9 with --log)", "A");
    line.add({"to"}, "the last value (default 4 for eta, 1 for m/E)", "B");
    line.add({"points"}, "2 to 1000000 (default 201)", "N");
    line.add({"log"}, "space the points logarithmically");
    line.add({"vary"}, "a particle's number, or all (default 1 for eta, all for m/E)", "K");
    line.add({"hold"}, "energy (default), pt, or mass for m/E", "WHAT");
    line.add({"o", "output"}, "write to a file", "FILE");
    if (!line.parse(arguments))
        return;
    Scene scene = line.origin().start;
    const Variation variation = chosenVariation(line, scene);
    const auto points = static_cast<int>(line.wholeNumber("points", 201, 2, limits::sweepPoints));
    const Scale scale = chosenScale(line, variation);
    Sweep sweep(scene.system(), variation);
    sweep.check(scale.low);
    sweep.check(scale.high);
    if (const QString ending = QFileInfo(line.text("output")).suffix().toLower();
        ending != "csv" && formatEndings().contains(ending))
        throw InputError("sweep writes CSV, not " + line.text("output").toStdString() +
                         "; for a picture, use plot");
    refuseToOverwrite(line.text("scene"), line.text("output"));
    writeOutput(line.text("output"), [&](QIODevice& device) {
        line.saveSceneIfAsked(scene);
        writeSweep(device, sweep, variation.axis == SweepAxis::Eta ? "eta" : "m_over_e", scale, points);
    });
}

} // namespace invmass
