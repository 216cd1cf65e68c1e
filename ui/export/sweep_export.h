#pragma once

#include "ui/export/figure_export.h"
#include "ui/scene/parameters.h"

namespace invmass {

/// Widens the axes that `context` remembers until they hold the whole of a slider's sweep, and freezes them.
void holdAxesFor(const QString& view, const Scene& scene, const Parameter& parameter, const Scale& range,
                 FigureContext& context);

/// A slider's sweep in even steps.
struct FrameSweep {
    QString slider;
    Scale range;
    int frames = 50;
};

/// "name.png" becomes "name-001.png" and so on.
QStringList framePaths(const QString& path, int frames);

/// Writes numbered PNG files, or one PDF with a page for each step. `progress` is told how many are done;
/// returning false throws Cancelled. No file appears or changes until all frames are drawn.
void exportSweep(ExportJob job, const FrameSweep& sweep, const QString& path,
                 const std::function<bool(int)>& progress);

} // namespace invmass
