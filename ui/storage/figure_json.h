#pragma once

#include "ui/common/json_fields.h"
#include "ui/scene/annotations.h"
#include "ui/scene/figure_style.h"

// The parts of a scene file that dress its figures. The readers throw InputError.
namespace invmass {

QJsonObject figureStyleJson(const FigureStyle& style);
/// From the member "figure".
FigureStyle readFigureStyle(const JsonFields& root);

QJsonArray annotationsJson(const std::vector<Annotation>& annotations);
/// From the member "notes".
std::vector<Annotation> readAnnotations(const JsonFields& plot);

} // namespace invmass
