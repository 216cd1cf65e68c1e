#include "core/errors.h"
#include "core/limits.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"
#include "ui/storage/scene_json.h"
#include "ui/storage/scene_parts_json.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace invmass {
namespace {

QJsonObject plotJson(const PlotSettings& plot) {
    QJsonObject json;
    for (const auto& [name, axis] : {std::pair{QString("x"), plot.x}, std::pair{QString("y"), plot.y}}) {
        if (axis.log)
            json[name + "_log"] = *axis.log;
        if (axis.range)
            json[name + "_range"] = QJsonArray{axis.range->low, axis.range->high};
    }
    if (!plot.hidden.empty())
        json["hidden"] = QJsonArray::fromStringList({plot.hidden.begin(), plot.hidden.end()});
    if (!plot.annotations.empty())
        json["notes"] = annotationsJson(plot.annotations);
    if (plot.legend != LegendSetting())
        json["legend"] = legendJson(plot.legend);
    return json;
}

QJsonObject viewJson(const ViewSettings& view) {
    QJsonObject plots;
    for (const auto& [name, plot] : view.plots)
        plots[name] = plotJson(plot);
    QJsonObject json = optionsJson(view);
    json["name"] = view.name;
    if (const GraphSettings& graph = view.graph; graph != GraphSettings())
        json["graph"] =
            QJsonObject{{"along", graph.along}, {"y", QJsonArray::fromStringList(graph.y)}, {"x", graph.x}};
    if (view.camera)
        json["camera"] = QJsonArray{view.camera->azimuth, view.camera->elevation};
    json["plots"] = plots;
    return json;
}

QJsonObject slidersJson(const ViewSettings& view) {
    QJsonObject json;
    for (const auto& [slider, range] : view.sliderRanges)
        json[slider] = QJsonObject{{"range", QJsonArray{range.low, range.high}}, {"log", range.log}};
    return json;
}

QByteArray fileContents(Scene scene, const QString& path) {
    // So that a folder with a scene and its events can be moved or handed on.
    if (auto& file = scene.events.file) {
        for (QString& events : file->paths)
            events = folderOfScene(path).relativeFilePath(
                folderOfScene(events).filePath(QFileInfo(events).fileName()));
    }
    return sceneToJson(scene);
}

} // namespace

QJsonObject optionsJson(const ViewSettings& view) {
    QJsonObject json;
    for (const Control* control : options::ofViews) {
        const auto write = [&](const auto& kind) {
            if constexpr (requires { kind.member; })
                json[control->key] = view.*kind.member;
        };
        std::visit(write, control->kind);
    }
    return json;
}

QByteArray sceneToJson(const Scene& scene) {
    QJsonObject json = physicsJson(scene.physics);
    json["format"] = "invmass-scene";
    json["version"] = sceneVersion;
    json["title"] = scene.lesson.title;
    json["notes"] = scene.lesson.notes;
    json["try"] = scene.lesson.task;
    if (scene.lesson.question)
        json["question"] = questionJson(*scene.lesson.question);
    if (!scene.lesson.draw.empty())
        json["draw"] = drawJson(scene.lesson.draw);
    json["controls"] = QJsonArray::fromStringList(scene.lesson.controls);
    json["left_out"] = QJsonArray::fromStringList({scene.lesson.leftOut.begin(), scene.lesson.leftOut.end()});
    json["sliders"] = slidersJson(scene.view);
    json["view"] = viewJson(scene.view);
    writeEventKeys(scene.events, json);
    if (!scene.view.comparisons.empty())
        json["comparisons"] = comparisonsJson(scene.view.comparisons);
    if (scene.figure != FigureStyle())
        json["figure"] = figureStyleJson(scene.figure);
    return QJsonDocument(json).toJson();
}

bool holdsOtherScene(const QString& path, const Scene& expected) {
    try {
        return QFileInfo(path).isFile() &&
               fileContents(loadScene(path), path) != fileContents(expected, path);
    } catch (const UserError&) {
        return true;
    }
}

void saveScene(const Scene& scene, const QString& path) {
    const QByteArray bytes = fileContents(scene, path);
    if (std::cmp_greater(bytes.size(), limits::sceneBytes))
        throw InputError(tr("%1 would be above the limit of 1 MiB for a scene file; shorten the notes")
                             .arg(path)
                             .toStdString());
    writeFile(path, bytes);
}

} // namespace invmass
