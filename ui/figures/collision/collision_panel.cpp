#include "ui/common/text.h"
#include "ui/figures/collision/flight_drawing.h"
#include "ui/figures/collision/flight_words.h"
#include "ui/figures/diagram.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/names.h"
#include "ui/scene/setup_kind.h"

namespace invmass {
namespace {

/// The largest momentum and speed at any time.
std::pair<double, double> extremesOf(const Physics& physics) {
    std::pair<double, double> most;
    for (const std::vector<Body>& bodies : {incomingBodies(physics), leavingBodies(physics)}) {
        for (const Body& body : bodies)
            most = {std::max(most.first, body.particle.momentum),
                    std::max(most.second, body.particle.beta())};
    }
    return most;
}

/// Two pictures that stand side by side share their scales, and so their `key`.
Flight flightOf(const Physics& physics, const QString& key, const ViewSettings& view, AxisMemory& memory) {
    const auto [momentum, speed] = extremesOf(physics);
    Range longest = memory.kept(key + " momentum", momentum);
    if (const auto typed = view.plot(key).y.range; typed && typed->high > 0)
        longest = {typed->high, typed->high};
    // At a few per cent of the speed of light, a ball would not leave the vertex.
    const double fastest = memory.kept(key + " speed", speed).high;
    const double zoom = fastest > 1e-150 && fastest < 0.2 ? roundedToDigits(0.7 / fastest, 1) : 1;
    return {view.time, zoom, physics.count() > mostWithSymbols ? 0.075 : 0.09, ArrowScale(longest)};
}

/// Returns whether it is to be drawn.
bool addLegendEntry(Panel& panel, const Scene& scene, Series entry) {
    entry.hidden = scene.view.plot(panel.name).hidden.contains(entry.key);
    return !panel.add(std::move(entry)).hidden && !scene.lesson.leftOut.contains(panel.series.back().key);
}

void drawCollision(Panel& panel, const Scene& scene, const Physics& physics, const Flight& flight,
                   FigureContext& context) {
    const Setup& setup = *physics.setup();
    const std::vector<Body> incoming = incomingBodies(physics);
    const std::vector<Body> bodies = flight.time < 0 ? incoming : leavingBodies(physics);
    const bool areNew = flight.time >= 0 && !setup.isBelowThreshold();
    makeDiagram(panel, {-1.75, 1.75}, {-Flight::edge, Flight::edge});
    const bool withTwins = addLegendEntry(
        panel, scene, {orderKey(0), tr("if it were massless"), {looks::order[0].ink}, Shape::Ring});
    const bool withDetector =
        addLegendEntry(panel, scene, {detectorKey, tr("detector"), {Ink::Muted, Dash::Solid, 1}});
    if (!incoming.empty())
        panel.add({{}, tr("incoming path"), incomingPathLook});
    for (const Body& body : leavingBodies(physics)) {
        if (physics.count() > mostWithTags && !body.isIncoming())
            panel.add({{},
                       body.name + ": " + (body.symbol.isEmpty() ? QString() : body.symbol + ", ") +
                           speedText(body.particle, 3),
                       {body.ink, Dash::Solid, 3},
                       Shape::Dots});
    }

    drawFlight(panel,
               {.bodies = bodies,
                .gone = areNew ? incoming : std::vector<Body>(),
                .withTwins = areNew && withTwins,
                .withDetector = withDetector,
                .withGuides = areNew && withDetector,
                .chosen = context.keyboardGrip ? std::optional(*context.keyboardGrip / 2) : std::nullopt},
               flight, scene.camera());
    ArrowKey key = flight.arrows.key(
        std::ranges::any_of(bodies, [&](const Body& body) { return flight.isCut(body.particle); }));
    if (flight.zoom > 1)
        key.words += tr("; distances are enlarged %1 times").arg(printed(flight.zoom, 6));
    panel.arrowKey = key;
    panel.fullLength = {.label = tr("longest arrow (GeV)"),
                        .scale = {{0, flight.arrows.full()}},
                        .domain = {0, 1e150},
                        .isEnergy = true};

    // These are labels, since a longer heading would move the picture.
    QString words = setup.isBelowThreshold() ? translated(setup.missingEnergy(3)) + '.' : QString();
    if (bodies.empty())
        words = tr("Nothing comes in: these particles start at time 0.");
    else if (setup.kind() != nullptr && setup.kind()->remarks != nullptr && words.isEmpty())
        words = translated(listed(setup.kind()->remarks(physics), " "));
    if (!words.isEmpty())
        panel.labels.push_back({{0, -Flight::edge},
                                words,
                                Qt::AlignHCenter | Qt::AlignBottom,
                                setup.isBelowThreshold() ? Ink::Orange : Ink::Muted,
                                Label::Backing::None,
                                setup.isBelowThreshold() ? diagramType : 12});

    letDrag(panel, bodies, flight, scene.camera(), panel.name == centredCollisionView);
    panel.table = [bodies, time = flight.time] { return flightTable(bodies, time); };
    panel.spokenValues = [physics, words] {
        return (spokenFlight(physics) << words).filter(QRegularExpression("."));
    };
}

} // namespace

void collisionPicture(Panel& panel, const Scene& scene, FigureContext& context) {
    const Physics& physics = scene.physics;
    panel.title = storyOf(physics);
    if (panelsOf(scene.view.name).contains(centredCollisionView))
        panel.note =
            std::exchange(panel.title, physics.frame ? tr("In the chosen frame") : tr("In the laboratory"));
    drawCollision(panel, scene, physics, flightOf(physics, panel.name, scene.view, context.axes), context);
}

void collisionInCentreOfMass(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("In the centre of mass");
    panel.note = storyOf(scene.physics);
    Physics centred = scene.physics;
    showFrom(centred, centreOfMass);
    const bool sharesScale = panelsOf(scene.view.name).contains(collisionView);
    drawCollision(panel, scene, centred,
                  flightOf(sharesScale ? scene.physics : centred, sharesScale ? collisionView : panel.name,
                           scene.view, context.axes),
                  context);
}

} // namespace invmass
