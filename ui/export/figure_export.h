#pragma once

#include "ui/export/picture.h"
#include "ui/figures/context.h"

namespace invmass {

enum class Format { Png, Pdf, Svg, Csv };

/// In the order of Format.
QStringList formatEndings();
/// By the file's ending. Throws InputError.
Format formatOf(const QString& path);

/// All that an exported figure depends on.
struct ExportJob {
    Scene scene;
    FigureContext context;
    QString view;
    PictureOptions picture;
    bool title = true;
    bool caption = false;

    /// True to the page's pixels, and at the axes that `context` remembers.
    [[nodiscard]] Figure figure() const;
};

/// Whole or not at all. Throws InputError or FileError.
void exportFigure(const ExportJob& job, const QString& path);

} // namespace invmass
