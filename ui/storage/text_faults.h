#pragma once

#include "ui/scene/scene.h"

namespace invmass {

/// A sentence for each live number or formula that would not be shown as its writer means it.
QStringList faultsIn(const QString& text, const Scene& scene);
QStringList faultsInTitle(const QString& title);
/// Of the title, the notes, the task and the question.
QStringList faultsInTexts(Scene scene);

} // namespace invmass
