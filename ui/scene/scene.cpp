#include "ui/scene/scene.h"

#include "core/kinematics/species.h"
#include "core/text/number_parser.h"

namespace invmass {

double Setup::massOf(int index) const {
    if (index != parentIndex)
        return index < std::ssize(particles) ? particles[index].mass : NAN;
    const std::optional<DecayChain>& any = decay || !frame ? decay : frame->decay;
    return any ? any->parent.mass : NAN;
}

const SpeciesName* Setup::speciesOf(int index) const {
    const auto own = ownNames.find(index);
    const double mass = massOf(index);
    return own != ownNames.end() && own->second->species->mass == mass ? own->second : usualNameOfMass(mass);
}

PlotSettings Scene::plot(const QString& name) const {
    const auto found = plots.find(name);
    return found == plots.end() ? PlotSettings{} : found->second;
}

void Scene::editPlot(const QString& name, const std::function<void(PlotSettings&)>& edit) {
    edit(plots[name]);
    if (plots[name] == PlotSettings{})
        plots.erase(name);
}

std::vector<QString*> Scene::lessonTexts() {
    std::vector<QString*> texts{&title, &notes, &task};
    if (question) {
        texts.insert(texts.end(), {&question->ask, &question->why});
        for (QString& choice : question->choices)
            texts.push_back(&choice);
    }
    return texts;
}

QStringList Scene::ownWords() const {
    QStringList words{title, notes, task};
    for (const Comparison& comparison : comparisons)
        words << comparison.name;
    if (question)
        words << question->ask << question->why << question->choices;
    for (const auto& [name, settings] : plots) {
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
    scene.particles = {{proton, Given::Energy, 1.8, 0.8, 0}, {proton, Given::Energy, 1.8, -0.3, 1.2}};
    return scene;
}

Scene freshScene() {
    Scene scene = openingScene();
    scene.particles[1].phi = radiansFromDegrees(70);
    scene.tolerance = fineTolerance;
    return scene;
}

} // namespace invmass
