#pragma once

#include "app/command_line.h"
#include "ui/export/figure_export.h"

namespace invmass {

void addPictureOptions(CommandLine& line);

/// A job for the scene's view, with the options worked into the scene. Ranges go to the view's first plot.
/// Throws InputError.
ExportJob pictureJob(const CommandLine& line, Scene scene, const FigureContext& context = {});

/// Warns of the options for a picture's look where no picture is drawn, or the view lacks what they set.
void ignoreUnusedLooks(const CommandLine& line, const ExportJob& job);
/// As a reason for CommandLine::ignore().
Message notInView(const QString& view);

/// These draw the job into a file with no display, and warn of type that is too small.
void exportHeadless(const ExportJob& job, const QString& path);
void exportHeadless(const ExportJob& job, const FrameSweep& sweep, const QString& path);

} // namespace invmass
