#include "app/picture_options.h"

#include "app/application.h"
#include "app/output.h"
#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/export/styling.h"
#include "ui/export/sweep_export.h"
#include "ui/figures/typed_range.h"
#include "ui/figures/views.h"

#include <QFileInfo>

namespace invmass {
namespace {

void takeCanvas(const CommandLine& line, Canvas& canvas) {
    if (line.has("dpi"))
        canvas.dpi = parseDpi(line.text("dpi"));
    if (line.has("size"))
        canvas = parseCanvas(line.text("size"), canvas.dpi);
    checkCanvas(canvas, QFileInfo(line.text("output")).suffix());
}

QStringList listedParts(const CommandLine& line, const QString& option) {
    QStringList known = figurePartNames() + allCurveKeys();
    known.removeDuplicates();
    QStringList parts;
    for (const QString& name : line.has(option) ? line.text(option).split(',') : QStringList()) {
        parts << name.trimmed().toLower();
        if (!known.contains(parts.last()))
            throw InputError(
                phrase("--%1 %2 is not one of %3")
                    .arg(option.toStdString(), inQuotes(name.toStdString()), known.join(", ").toStdString()));
    }
    return parts;
}

void takeParts(const CommandLine& line, Scene& scene) {
    QStringList shown = listedParts(line, "show");
    if (line.has("caption"))
        shown << "caption";
    const QStringList hidden = listedParts(line, "hide");
    for (const QString& name : shown + hidden) {
        if (shown.contains(name) && hidden.contains(name))
            throw InputError(phrase("%1 is both shown and hidden").arg(inQuotes(name.toStdString())));
        if (const auto index = figurePartNames().indexOf(name); index >= 0)
            scene.figure.parts[static_cast<FigurePart>(index)] = shown.contains(name);
        else
            setCurveShown(scene, scene.view.name, name, shown.contains(name));
        if (!figurePartNames().contains(name) && !curvesOf(scene.view.name).contains(name))
            line.warnLater(
                phrase("%1 is ignored: %2").arg(inQuotes(name.toStdString()), notInView(scene.view.name)));
    }
    scene.view.published = scene.view.published || shown.contains("published");
}

void takeWording(const CommandLine& line, Scene& scene) {
    Wording wording = scene.figure.wording(scene.view.name);
    for (const auto& [option, text] :
         {std::pair{"title", &wording.title}, {"x-label", &wording.xLabel}, {"y-label", &wording.yLabel}}) {
        *text = line.text(option, *text);
        if (text->size() > longestFigureText)
            throw InputError(
                phrase("--%1 is longer than the limit of %2 characters").arg(option, longestFigureText));
    }
    scene.figure.setWording(scene.view.name, wording);
}

void takeRange(const CommandLine& line, const QString& option, Axis Panel::*axis,
               AxisSettings PlotSettings::*settings, ExportJob& job) {
    if (!line.has(option))
        return;
    const std::string given = "--" + option.toStdString() + ' ' + inQuotes(line.text(option).toStdString());
    const QStringList ends = line.text(option).split(',');
    if (ends.size() != 2)
        throw InputError(
            phrase("%1 is not two numbers with a comma between them, such as -2,2.5").arg(given));
    const Panel panel = job.figure().panels.front();
    if (!takesRange(panel, panel.*axis))
        throw InputError(phrase("%1: %2 has no such axis to set").arg(given, panel.name.toStdString()));
    try {
        const Range range = typedRange(panel.*axis, ends[0], ends[1]);
        job.scene.view.editPlot(panel.name, [&](PlotSettings& plot) { (plot.*settings).range = range; });
    } catch (const InputError& error) {
        throw InputError(given + ": " + error.message());
    }
}

} // namespace

void addPictureOptions(CommandLine& line) {
    line.add({"size"}, phrase("WxH in px, mm or in (default 1600x1000)"), "SIZE");
    line.add({"dpi"}, phrase("pixels to the inch (default 300)"), "N");
    line.add({"style"}, phrase("screen (default), or paper: a bare frame with the legend inside"), "STYLE");
    line.add({"font"}, phrase("sans (default) or serif"), "FONT");
    line.add({"font-size"}, phrase("the size of the tick labels, in points (default: to suit the page)"),
             "PT");
    line.add({"show"},
             phrase("heading, note, marker, grid, legend, selection, results or a curve's key, with commas"),
             "PARTS");
    line.add({"hide"}, phrase("the same parts"), "PARTS");
    line.add({"legend"}, phrase("auto, above, top-left, top-right, bottom-left or bottom-right"), "PLACE");
    line.add({"title"}, phrase("your own title"), "TEXT");
    line.add({"x-label"}, phrase("your own label for the horizontal axis"), "TEXT");
    line.add({"y-label"}, phrase("and for the vertical one"), "TEXT");
    line.add({"x-range"}, phrase("the ends of the horizontal axis"), "A,B");
    line.add({"y-range"}, phrase("and of the vertical one"), "A,B");
    line.add({"caption"}, phrase("add a caption with the values"));
    line.add({"transparent"}, phrase("leave out the background"));
    line.add({"dark"}, phrase("use the dark colours"));
}

ExportJob pictureJob(const CommandLine& line, Scene scene, const FigureContext& context) {
    FigureStyle& style = scene.figure;
    takeCanvas(line, style.canvas);
    style.paper = line.choice("style", {"screen", "paper"}, style.paper ? 1 : 0) == 1;
    style.serif = line.choice("font", {"sans", "serif"}, style.serif ? 1 : 0) == 1;
    if (line.has("font-size"))
        style.fontSize = parseFontSize(line.text("font-size"));
    style.dark = style.dark || line.has("dark");
    style.transparent = style.transparent || line.has("transparent");
    takeParts(line, scene);
    if (line.has("legend"))
        placeLegends(scene, scene.view.name,
                     namedLegendSettings.at(line.choice("legend", legendSettingNames(), 0)).setting);
    takeWording(line, scene);
    ExportJob job{scene, context, scene.view.name};
    takeRange(line, "x-range", &Panel::x, &PlotSettings::x, job);
    takeRange(line, "y-range", &Panel::y, &PlotSettings::y, job);
    return job;
}

void ignoreUnusedLooks(const CommandLine& line, const ExportJob& job) {
    if (!line.has("output") || line.text("output").endsWith(".csv", Qt::CaseInsensitive))
        line.ignore({"style", "font", "font-size", "legend", "title", "x-label", "y-label", "caption",
                     "transparent", "dark"},
                    phrase("no picture is drawn"));
    else if ((line.has("x-label") || line.has("y-label")) &&
             std::ranges::count(job.figure().panels, Panel::Kind::Plot, &Panel::kind) == 0)
        line.ignore({"x-label", "y-label"}, notInView(job.view));
}

Message notInView(const QString& view) {
    return phrase("it changes nothing in the view %1").arg(view.toStdString());
}

void exportHeadless(const ExportJob& job, const QString& path) {
    const auto application = formatOf(path) >= Format::Csv ? nullptr : startApplication(Display::None);
    warn(exportFigure(job, path));
}

void exportHeadless(const ExportJob& job, const FrameSweep& sweep, const QString& path) {
    const auto application = startApplication(Display::None);
    warn(exportSweep(job, sweep, path, [](int) { return true; }));
}

} // namespace invmass
