#include "tests/fuzz/fuzz_target.h"
#include "ui/figures/axes.h"
#include "ui/figures/views.h"
#include "ui/storage/scene_json.h"

void invmass::fuzz::readInput(std::string_view input) {
    Scene scene = sceneFromJson(QByteArray(input.data(), std::ssize(input)));
    require(sceneFromJson(sceneToJson(scene)) == scene);
    // Whatever opens must also draw. A few events are as good as many, and faster.
    scene.events.simulation.count = 50;
    FigureContext context{.pixels = 30, .quick = true};
    for (const Panel& panel : buildFigure(scene.view.name, scene, context).panels)
        require(panel.kind == Panel::Kind::Words || (isUsable(panel.x.scale) && isUsable(panel.y.scale)));
}
