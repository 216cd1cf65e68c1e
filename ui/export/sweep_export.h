#pragma once

#include "ui/export/sweep_frames.h"

namespace invmass {

enum class SweepFormat { Gif, Png, Pdf };

/// In the order of SweepFormat.
QStringList sweepEndings();
/// By the file's ending. Throws InputError.
SweepFormat sweepFormatOf(const QString& path);

/// "name.png" becomes "name-001.png" and so on.
QStringList framePaths(const QString& path, int frames);

/// The numbered frames, or else the one file.
QStringList sweepFiles(const QString& path, int frames);

/// Writes a looping GIF, which is never transparent; numbered PNG files; or a PDF with a page for each step.
/// `progress` is told how many are done; returning false throws Cancelled. No file appears or changes until
/// all frames are drawn. Returns Picture::warning().
QString exportSweep(ExportJob job, const FrameSweep& sweep, const QString& path,
                    const std::function<bool(int)>& progress);

} // namespace invmass
