#pragma once

#include "ui/scene/scene.h"

// What a page has, and lacks, if its answers are hidden.
namespace invmass {

/// With nothing of a question but what is asked. Even the case that it moves to may be its answer.
Scene asHomework(Scene scene);

/// For the top of the page: what to do, the field for the name, and where the typing is kept.
QString instructionsHtml(bool hasPredictions, bool hasProblems);

/// For the end of the page, where the script gathers what was typed.
QString handInHtml();

} // namespace invmass
