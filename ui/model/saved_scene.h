#pragma once

#include "ui/model/document.h"

namespace invmass {

/// The open scene without what showing it has done: the answer's move of a slider, and Show everything.
/// A lesson that is saved after its answer must still ask its question.
Scene sceneToSave(const Document& document);

/// `scene` with what the dialog of title and notes has set in the open scene.
Scene withTextsOf(const Document& document, Scene scene);

} // namespace invmass
