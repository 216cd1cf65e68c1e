#include "ui/export/figure_export.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/export/figure_csv.h"
#include "ui/export/legend_place.h"
#include "ui/export/styling.h"
#include "ui/figures/views.h"
#include "ui/scene/graph.h"
#include "ui/scene/names.h"
#include "ui/scene/quantity_edits.h"

#include <QFileInfo>

namespace invmass {

QStringList formatEndings() {
    return {"png", "pdf", "svg", "csv", "tex"};
}

Format formatOf(const QString& path) {
    const auto index = formatEndings().indexOf(QFileInfo(path).suffix().toLower());
    if (index < 0)
        throw InputError(phrase("%1 does not end in a known format; use .png, .pdf, .svg, .csv or .tex")
                             .arg(inQuotes(QFileInfo(path).fileName().toStdString())));
    return static_cast<Format>(index);
}

bool isBitmap(const QString& ending) {
    return QStringList{"png", "gif"}.contains(ending, Qt::CaseInsensitive);
}

void checkCanvas(const Canvas& canvas, const QString& ending) {
    if (isBitmap(ending))
        canvas.checkAsBitmap();
    else
        canvas.checkAsVectors();
}

QString latexOf(const Figure& figure) {
    QStringList parts;
    for (const Panel& panel : figure.panels) {
        if (panel.latex)
            parts << panel.latex();
    }
    if (parts.isEmpty())
        throw InputError(phrase("only the views formula, working and derivation can be written as LaTeX, and "
                                "only while they show a calculation"));
    return parts.join('\n');
}

Figure ExportJob::figure() const {
    FigureContext fine = context;
    const QSize pixels = scene.figure.canvas.pixels();
    fine.pixels = std::clamp(std::max(pixels.width(), pixels.height()), 3000, limits::pictureSide);
    fine.marksSystem = false;
    fine.paper = scene.figure.paper;
    Figure result = buildFigure(view, scene, fine);
    result.title = scene.lesson.title;
    if (scene.figure.shows(FigurePart::Caption))
        result.caption = captionOf(view, scene, fine);
    applyStyle(result, scene.figure, view);
    return result;
}

Picture ExportJob::picture() const {
    Figure styled = figure();
    const QSizeF size = logicalSize(styled, scene.figure);
    return {scene.figure.paper ? withLegendsInside(*this, styled, size.toSize()) : std::move(styled),
            scene.figure, size};
}

QString exportFigure(const ExportJob& job, const QString& path) {
    const Format format = formatOf(path);
    checkCanvas(job.scene.figure.canvas, QFileInfo(path).suffix());
    if (format >= Format::Csv) {
        writeFile(path, format == Format::Csv ? csvOf(job.figure()) : latexOf(job.figure()).toUtf8());
        return {};
    }
    const Picture picture = job.picture();
    if (format == Format::Pdf)
        writeFile(path, [&](QIODevice& device) {
            PdfPages(device, job.scene.figure.canvas, picture.figure().title).add(picture);
        });
    else
        writeFile(path, format == Format::Svg ? picture.svg() : picture.png());
    return picture.warning();
}

FigureContext contextWithEvents(const Scene& scene, bool isNeeded) {
    const auto& file = scene.events.file;
    if (!file || !(isNeeded || showsHistograms(scene.view.name) ||
                   (panelsOf(scene.view.name).contains(graphView) && graphWords(scene).usesEvents)))
        return {};
    EventRequest request = requestOf(*file);
    request.cuts = scene.events.cuts;
    request.reading.keptColumns = columnsNamedBy(scene.events);
    FigureContext context;
    try {
        context.events = prepareEvents(request).events;
    } catch (const AnswerNeeded& problem) {
        throw InputError(phrase("%1; say so in the scene's event_file.%2")
                             .arg(problem.message(), problem.questions().particles ? "particles" : "units"));
    }
    if (!context.events)
        throw InputError(
            phrase("%1 does not tell which particles it holds; name them in the scene's event_file.species")
                .arg(file->name().toStdString()));
    return context;
}

} // namespace invmass
