#include "ui/scene/scene.h"

#include "core/kinematics/species.h"
#include "core/text/number_parser.h"

namespace invmass {

double Physics::massOf(int index) const {
    if (index != parentIndex)
        return index < std::ssize(particles) ? particles[index].mass : NAN;
    const std::optional<DecayChain>& any = decay || !frame ? decay : frame->decay;
    return any ? any->parent.mass : NAN;
}

const SpeciesName* Physics::speciesOf(int index) const {
    const auto own = ownNames.find(index);
    const double mass = massOf(index);
    return own != ownNames.end() && own->second->species->mass == mass ? own->second : usualNameOfMass(mass);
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

std::vector<QString*> LessonPlan::texts() {
    std::vector<QString*> texts{&title, &notes, &task};
    if (question) {
        texts.insert(texts.end(), {&question->ask, &question->why});
        for (QString& choice : question->choices)
            texts.push_back(&choice);
    }
    return texts;
}

QStringList Scene::ownWords() const {
    QStringList words{lesson.title, lesson.notes, lesson.task};
    for (const Comparison& comparison : view.comparisons)
        words << comparison.name;
    if (const auto& question = lesson.question)
        words << question->ask << question->why << question->choices;
    for (const auto& [name, settings] : view.plots) {
        for (const Annotation& annotation : settings.annotations)
            words << annotation.text;
    }
    for (const auto& [name, wording] : figure.wordings)
        words << wording.title << wording.xLabel << wording.yLabel;
    return words;
}

Scene openingScene() {
    const double proton = speciesNamed("proton").mass;
    Scene scene;
    scene.physics.particles = {{proton, Given::Energy, 1.8, 0.8, 0}, {proton, Given::Energy, 1.8, -0.3, 1.2}};
    return scene;
}

Scene freshScene() {
    Scene scene = openingScene();
    scene.physics.particles[1].phi = radiansFromDegrees(70);
    scene.view.tolerance = fineTolerance;
    return scene;
}

} // namespace invmass
