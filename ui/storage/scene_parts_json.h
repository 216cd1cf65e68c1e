#pragma once

#include "ui/common/json_fields.h"
#include "ui/scene/scene.h"

// The parts of a scene file, each read and written in a file of its own. The readers throw InputError.
namespace invmass {

/// Those of the system: its particles, set-up and frame, and how the plots vary them.
QStringList physicsKeys();
Physics readPhysics(const JsonFields& fields);
QJsonObject physicsJson(const Physics& physics);

QJsonArray comparisonsJson(const std::vector<Comparison>& comparisons);
/// From the members "ghost" and "ghost_name", which make the first, and "comparisons".
std::vector<Comparison> readComparisons(const JsonFields& root);

/// The key `question` of a scene whose particles have been read.
Question readQuestion(const JsonFields& root, const Scene& scene);
QJsonObject questionJson(const Question& question);
std::map<QString, DrawRange> readDraw(const JsonFields& root, const Physics& physics);
QJsonObject drawJson(const std::map<QString, DrawRange>& draw);

/// Those that say which events are shown, and how they are cut and fitted.
QStringList eventKeys();
void readEventKeys(const JsonFields& root, EventSettings& events);
void writeEventKeys(const EventSettings& events, QJsonObject& root);

QJsonObject figureStyleJson(const FigureStyle& style);
/// From the member "figure".
FigureStyle readFigureStyle(const JsonFields& root);

QJsonArray annotationsJson(const std::vector<Annotation>& annotations);
/// From the member "notes".
std::vector<Annotation> readAnnotations(const JsonFields& plot);

QJsonValue legendJson(const LegendSetting& legend);
LegendSetting readLegend(const JsonFields& plot);

} // namespace invmass
