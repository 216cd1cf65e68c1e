#include "ui/scene/scene.h"

#include "core/kinematics/species.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/scene/names.h"

#include <QFileInfo>

namespace invmass {

QString EventFile::name() const {
    const QString first = QFileInfo(paths.value(0)).fileName();
    return paths.size() > 1 ? tr("%1 and %2 more").arg(first, QString::number(paths.size() - 1)) : first;
}

QStringList EventSettings::missingPaths() const {
    QStringList missing = paths();
    missing.removeIf([](const QString& path) { return QFileInfo(path).isReadable(); });
    return missing;
}

PlotSettings ViewSettings::plot(const QString& plotName) const {
    const auto found = plots.find(plotName);
    return found == plots.end() ? PlotSettings{} : found->second;
}

void ViewSettings::editPlot(const QString& plotName, const std::function<void(PlotSettings&)>& edit) {
    edit(plots[plotName]);
    if (plots[plotName] == PlotSettings{})
        plots.erase(plotName);
}

void ViewSettings::resetAxes(const QString& plotName) {
    editPlot(plotName, [](PlotSettings& settings) { settings.x.range = settings.y.range = std::nullopt; });
}

void ViewSettings::setGraph(const GraphSettings& next) {
    const GraphSettings last = std::exchange(graph, next);
    editPlot(graphView, [&](PlotSettings& settings) {
        if (next.along != last.along || next.x != last.x)
            settings = {.hidden = settings.hidden, .annotations = settings.annotations};
        if (next.y != last.y)
            settings = {.x = settings.x, .annotations = settings.annotations};
    });
}

void ViewSettings::toggleCurve(const QString& plotName, const QString& key) {
    editPlot(plotName, [&](PlotSettings& settings) {
        if (settings.hidden.erase(key) == 0)
            settings.hidden.insert(key);
    });
}

std::vector<QString*> LessonPlan::texts() {
    std::vector<QString*> texts{&title, &notes, &task};
    if (question) {
        texts.insert(texts.end(), {&question->ask, &question->why});
        for (QStringList* list : {&question->choices, &question->feedback, &question->hints}) {
            for (QString& text : *list)
                texts.push_back(&text);
        }
        for (Question::Slip& slip : question->slips)
            texts.push_back(&slip.why);
    }
    return texts;
}

QStringList Scene::ownWords() const {
    QStringList words;
    LessonPlan plan = lesson;
    for (const QString* text : plan.texts())
        words << *text;
    static const QRegularExpression arithmetic(R"(\W)");
    words += (view.graph.y + QStringList{view.graph.x}).filter(arithmetic);
    for (const Comparison& comparison : view.comparisons)
        words << comparison.name;

    for (const auto& [name, settings] : view.plots) {
        for (const Annotation& annotation : settings.annotations)
            words << annotation.text;
    }
    for (const auto& [name, wording] : figure.wordings)
        words << wording.title << wording.xLabel << wording.yLabel;
    return words;
}

Scene openingScene(double azimuth) {
    const double proton = speciesNamed("proton").mass;
    return {Physics({{proton, Given::Energy, 1.8, 0.8, 0}, {proton, Given::Energy, 1.8, -0.3, azimuth}})};
}

Scene freshScene() {
    Scene scene = openingScene(radiansFromDegrees(70));
    scene.view.tolerance = fineTolerance;
    return scene;
}

} // namespace invmass
