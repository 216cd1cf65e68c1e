#pragma once

#include "ui/model/workspace.h"

namespace invmass {

/// Asks what the page is to hold and where to put it, and writes it. `report` is told of success.
void askForWebPage(QWidget* parent, const Workspace& workspace,
                   const std::function<void(const QString&)>& report);

} // namespace invmass
