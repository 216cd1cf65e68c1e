#pragma once

#include "ui/model/workspace.h"

class QWidget;

namespace invmass {

/// Asks what the graph is to plot and against what, and then shows it. `slider` is offered first, if given.
void editGraph(QWidget* parent, Workspace& workspace, const QString& slider);

} // namespace invmass
