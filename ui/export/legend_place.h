#pragma once

#include "ui/export/figure_export.h"

namespace invmass {

/// `figure`, which is the job's, with each statement, and each legend that the user has not placed, where it
/// covers nothing at a size in logical pixels. A vertical axis is raised to make room, unless the user has
/// set it. Where that does not help, they stay above the frame.
Figure withLegendsInside(ExportJob job, const Figure& figure, QSize size);

} // namespace invmass
