#include "ui/export/figure_export.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/export/figure_csv.h"
#include "ui/figures/views.h"

#include <QFileInfo>

namespace invmass {

QStringList formatEndings() {
    return {"png", "pdf", "svg", "csv"};
}

Format formatOf(const QString& path) {
    const auto index = formatEndings().indexOf(QFileInfo(path).suffix().toLower());
    if (index < 0)
        throw InputError(inQuotes(QFileInfo(path).fileName().toStdString()) +
                         " does not end in a known format; use .png, .pdf, .svg or .csv");
    return static_cast<Format>(index);
}

Figure ExportJob::figure() const {
    FigureContext fine = context;
    const QSize pixels = picture.page.pixels();
    fine.pixels = std::max({3000, pixels.width(), pixels.height()});
    fine.quick = false;
    fine.marksSystem = false;
    Figure result = buildFigure(view, scene, fine);
    if (title)
        result.title = scene.title;
    if (caption)
        result.caption = captionOf(view, scene, context);
    return result;
}

void exportFigure(const ExportJob& job, const QString& path) {
    const Format format = formatOf(path);
    if (format != Format::Csv)
        job.picture.page.check();
    const Figure figure = job.figure();
    if (format == Format::Png)
        writeFile(path, [&](QIODevice& device) { writePng(figure, job.picture, device); });
    else if (format == Format::Pdf)
        writeFile(path, [&](QIODevice& device) { PdfPages(device, job.picture, figure.title).add(figure); });
    else
        writeFile(path, format == Format::Svg ? svgOf(figure, job.picture) : csvOf(figure));
}

} // namespace invmass
