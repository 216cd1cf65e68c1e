#pragma once

#include "ui/export/picture.h"
#include "ui/figures/context.h"

namespace invmass {

/// The pictures come first.
enum class Format { Png, Pdf, Svg, Csv, Tex };

/// In the order of Format.
QStringList formatEndings();
/// By the file's ending. Throws InputError.
Format formatOf(const QString& path);

/// These go by a file's ending, in any case.
bool isBitmap(const QString& ending);
/// Throws an InputError if the canvas is beyond the limit for such a file.
void checkCanvas(const Canvas& canvas, const QString& ending);

/// Reads the scene's file of events, if its view needs them or the caller does, with nobody to ask. Throws
/// InputError or FileError.
FigureContext contextWithEvents(const Scene& scene, bool isNeeded = false);

/// Of the figure's formulas and calculations. Throws an InputError if it has none.
QString latexOf(const Figure& figure);

/// All that an exported figure depends on. The scene holds the style.
struct ExportJob {
    Scene scene;
    FigureContext context;
    QString view;

    /// In the scene's style, and true to the canvas's pixels.
    [[nodiscard]] Figure figure() const;
    /// Needs a QApplication. Throws InputError.
    [[nodiscard]] Picture picture() const;
};

/// Whole or not at all. Returns Picture::warning(). Throws InputError or FileError.
QString exportFigure(const ExportJob& job, const QString& path);

} // namespace invmass
