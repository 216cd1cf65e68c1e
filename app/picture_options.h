#pragma once

#include "app/command_line.h"
#include "ui/export/figure_export.h"

namespace invmass {

void addPictureOptions(CommandLine& line);

/// A job with the size and looks that the options ask for. Throws InputError.
ExportJob pictureJob(const CommandLine& line);

/// Draws the job into a file, with no display.
void exportHeadless(const ExportJob& job, const QString& path);

} // namespace invmass
