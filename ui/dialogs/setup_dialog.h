#pragma once

#include "ui/model/document.h"
#include "ui/scene/setup_kind.h"

class QWidget;

namespace invmass {

/// Asks for the species of a set-up, such as a decay's parent and daughters.
void askForSetup(QWidget* parent, Document& document, const SetupKind& kind);

} // namespace invmass
