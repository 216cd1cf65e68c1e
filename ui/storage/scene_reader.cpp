#include "core/errors.h"
#include "core/limits.h"
#include "ui/common/files.h"
#include "ui/common/json_fields.h"
#include "ui/common/text.h"
#include "ui/figures/views.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"
#include "ui/storage/scene_json.h"
#include "ui/storage/scene_parts_json.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QStringDecoder>

namespace invmass {
namespace {

constexpr Range seeds{0, std::numeric_limits<int>::max()};

void readOption(const JsonFields& view, const Control& control, ViewSettings& settings) {
    const auto readWhole = [&](int ViewSettings::*member, Range allowed) {
        settings.*member = view.wholeNumber(control.key, settings.*member, allowed);
    };
    std::visit(Cases{[&](const Control::Switch& kind) {
                         settings.*kind.member = view.flag(control.key).value_or(settings.*kind.member);
                     },
                     [&](const Control::Choice& kind) {
                         readWhole(kind.member, {0, static_cast<double>(kind.items.size() - 1)});
                     },
                     [&](const Control::Count& kind) { readWhole(kind.member, kind.allowed); },
                     [&](const Control::Steps& kind) {
                         readWhole(kind.member, {0, 1000});
                     },
                     [&](const Control::Seed& kind) { readWhole(kind.member, seeds); },
                     [&](const Control::Number& kind) {
                         settings.*kind.member =
                             view.number(control.key, settings.*kind.member, kind.allowed);
                     },
                     [](const Control::Slider&) {}, [](Control::Custom) {}},
               control.kind);
}

QString readViewName(const JsonFields& view) {
    const QString typed =
        view.value("name").isArray() ? view.texts("name").join(',') : view.text("name", ViewSettings().name);
    QString name;
    readAt(view.pathTo("name"), [&] { name = checkedView(typed); });
    return name;
}

/// Its slider and expressions are checked when it is drawn, since their particles may have gone by then.
GraphSettings readGraph(const JsonFields& view) {
    const JsonFields fields = view.object("graph", {"along", "y", "x"});
    const GraphSettings usual;
    GraphSettings graph{fields.text("along", usual.along), fields.has("y") ? fields.texts("y") : usual.y,
                        fields.shortText("x", longestExpression)};
    if (graph.y.isEmpty() || graph.y.size() > mostGraphCurves ||
        std::ranges::any_of(graph.y, [](const QString& text) { return text.size() > longestExpression; }))
        fields.refuse("y", tr("a list of 1 to 6 expressions, each of at most 1,000 characters"));
    return graph;
}

std::optional<Camera> readCamera(const JsonFields& view, const Physics& physics) {
    const QJsonValue value = view.value("camera");
    if (const QJsonArray angles = value.toArray();
        angles.size() == 2 && angles[0].isDouble() && angles[1].isDouble())
        return Camera{angles[0].toDouble(), angles[1].toDouble()};
    const std::optional<Camera> named = cameraNamed(value.toString(), physics);
    if (!named && view.has("camera"))
        view.refuse("camera", tr(R"("side", "beam", "plane", or an azimuth and an elevation in radians)"));
    return named;
}

void readView(const JsonFields& root, const Physics& physics, ViewSettings& settings) {
    const JsonFields view =
        root.object("view", QStringList{"name", "graph", "camera", "plots"} + optionsJson(settings).keys());
    settings.name = readViewName(view);
    settings.graph = readGraph(view);
    settings.camera = readCamera(view, physics);
    for (const Control* control : options::ofViews)
        readOption(view, *control, settings);
    const JsonFields plots = view.object("plots", viewNames());
    for (const QString& name : viewNames()) {
        const JsonFields fields =
            plots.object(name, {"x_log", "x_range", "y_log", "y_range", "hidden", "notes", "legend"});
        const QStringList hidden = fields.names("hidden", curvesOf(name));
        settings.editPlot(name, [&](PlotSettings& plot) {
            plot = {{fields.flag("x_log"), fields.range("x_range")},
                    {fields.flag("y_log"), fields.range("y_range")},
                    {hidden.begin(), hidden.end()},
                    readAnnotations(fields),
                    readLegend(fields)};
        });
    }
}

void readSliderRanges(const JsonFields& root, Scene& scene) {
    const QStringList sliders = possibleSliders(scene.physics);
    const JsonFields all = root.object("sliders", sliders);
    for (const QString& slider : sliders) {
        if (!all.has(slider))
            continue;
        const JsonFields fields = all.object(slider, {"range", "log"});
        const auto range = fields.range("range");
        const bool log = fields.flag("log").value_or(false);
        if (!range || (log && range->low <= 0))
            fields.refuse("range", log ? tr("two numbers above 0") : tr("two numbers, the lower first"));
        scene.view.sliderRanges[slider] = {*range, log};
    }
}

/// Refuses what Qt's parser would misname or let through.
void checkText(const QByteArray& utf8) {
    QStringDecoder decoder(QStringConverter::Utf8, QStringConverter::Flag::Stateless);
    const QString text = decoder(utf8);
    if (decoder.hasError())
        throw InputError(tr("it is not UTF-8 text; save it again as UTF-8").toStdString());
    if (text.trimmed().isEmpty())
        throw InputError(tr("it is empty").toStdString());
    static const QRegularExpression escape(R"(\\(?:(["\\/bfnrtu])|.))");
    for (const auto& match : escape.globalMatch(text)) {
        if (match.captured(1).isEmpty())
            throw InputError(tr(R"(%1 at line %2 is not an escape that JSON knows; in a path, write / or \\)")
                                 .arg(match.captured())
                                 .arg(text.first(match.capturedStart()).count('\n') + 1)
                                 .toStdString());
    }
}

QJsonObject parsedObject(const QByteArray& bytes) {
    if (std::cmp_greater(bytes.size(), limits::sceneBytes))
        throw InputError(phrase("it is above the limit of 1 MiB for a scene file"));
    // Editors on Windows may have saved it as UTF-16.
    const auto encoding = QStringConverter::encodingForData(bytes, u'{').value_or(QStringConverter::Utf8);
    const QByteArray utf8 =
        encoding == QStringConverter::Utf8 ? bytes : QString(QStringDecoder(encoding)(bytes)).toUtf8();
    checkText(utf8);
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError)
        throw InputError(tr("it is damaged, or not a scene file: %1 at line %2")
                             .arg(error.errorString())
                             .arg(utf8.left(error.offset).count('\n') + 1)
                             .toStdString());
    return document.object();
}

QString resolvedPath(const QString& written, const QDir& folder, bool mayLieBeside) {
    QString path = QDir::cleanPath(folder.filePath(written));
    // "data\new.csv" is valid JSON, for a name with a line break in it.
    static const QRegularExpression escaped(R"([\x08\f\n\r\t])");
    if (written.contains(escaped) && !QFileInfo::exists(path))
        throw InputError(
            tr(R"(event_file.path has an escape such as \n or \t; in a path, write / or \\)").toStdString());
    // The file may have been put beside the scene by hand.
    const QString beside = folder.filePath(QFileInfo(written).fileName().section('\\', -1));
    return mayLieBeside && !QFileInfo::exists(path) && QFileInfo(beside).isFile() ? beside : path;
}

QStringList resolvedPaths(const QStringList& written, const QDir& folder) {
    QStringList paths;
    for (const QString& path : written) {
        // One file beside the scene cannot stand for two of that name.
        const auto isNamesake = [&](const QString& other) {
            return other != path && QFileInfo(other).fileName() == QFileInfo(path).fileName();
        };
        paths << resolvedPath(path, folder, std::ranges::none_of(written, isNamesake));
    }
    return paths;
}

void checkVersion(const QJsonObject& json) {
    if (json["format"] != "invmass-scene")
        throw InputError(phrase(R"(it is not a scene file: "format": "invmass-scene" is missing)"));
    const double version = json["version"].toDouble();
    if (version > sceneVersion)
        throw InputError(tr("it has scene version %1, from a newer release; this one reads up to version %2")
                             .arg(version)
                             .arg(sceneVersion)
                             .toStdString());
    // Each version only adds keys, so one reader serves them all.
    if (version < 1 || version != std::floor(version))
        throw InputError(tr(R"(its "version" is missing or damaged; it must be from 1 to %1)")
                             .arg(sceneVersion)
                             .toStdString());
}

} // namespace

Scene sceneFromJson(const QByteArray& bytes) {
    const QJsonObject json = parsedObject(bytes);
    checkVersion(json);
    const JsonFields root(json, {},
                          physicsKeys() + eventKeys() +
                              QStringList{"format", "version", "title", "notes", "try", "question", "draw",
                                          "controls", "sliders", "left_out", "view", "ghost", "ghost_name",
                                          "comparisons", "figure"});
    Scene scene{readPhysics(root)};
    scene.lesson.title = root.text("title");
    scene.lesson.notes = root.text("notes");
    scene.lesson.task = root.text("try");
    scene.lesson.controls = root.names("controls", controlNames(scene.physics));
    readSliderRanges(root, scene);
    const QStringList leftOut =
        root.names("left_out", allCurveKeys() << readoutKey << termsKey << sharesKey << noteKey);
    scene.lesson.leftOut = {leftOut.begin(), leftOut.end()};
    // Version 1 had these two without a switch.
    scene.view.corrections = scene.view.fixedBins = json["version"] == 1;
    readView(root, scene.physics, scene.view);
    readEventKeys(root, scene.events);
    scene.view.comparisons = readComparisons(root);
    scene.figure = readFigureStyle(root);
    if (root.has("question"))
        scene.lesson.question = readQuestion(root, scene);
    scene.lesson.draw = readDraw(root, scene.physics);
    return scene;
}

QDir folderOfScene(const QString& path) {
    const QFileInfo folder(QFileInfo(path).path());
    return folder.exists() ? folder.canonicalFilePath() : folder.absoluteFilePath();
}

Scene loadScene(const QString& path) {
    try {
        Scene scene = sceneFromJson(readFileStart(path, limits::sceneBytes + 1));
        if (auto& file = scene.events.file)
            file->paths = resolvedPaths(file->paths, folderOfScene(path));
        return scene;
    } catch (const InputError& error) {
        throw InputError(QDir::toNativeSeparators(path).toStdString() + ": " + error.message());
    }
}

} // namespace invmass
