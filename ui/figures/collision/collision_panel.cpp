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

/// Where the balls have no tags. Below a threshold the entries keep their room, so that the picture stays.
void listInLegend(Panel& panel, const Physics& physics) {
    for (int index = 0; index < physics.count(); ++index) {
        const Body body = productBody(physics, index);
        const QString speed = physics.setup()->isBelowThreshold() ? "–" + QString(5, QChar(u'\u2007'))
                                                                  : speedText(body.particle, 3);
        panel.add({{},
                   body.name + ": " + (body.symbol.isEmpty() ? QString() : body.symbol + ", ") + speed,
                   {body.ink, Dash::Solid, 3},
                   Shape::Dots});
    }
}

/// A label, since a longer heading would move the picture. Returns its text.
QString addRemark(Panel& panel, const Physics& physics, bool isEmpty) {
    const Setup& setup = *physics.setup();
    Label label{{0, -Flight::edge}, {}, Qt::AlignHCenter | Qt::AlignBottom, Ink::Muted};
    if (setup.isBelowThreshold()) {
        label.text = translated(setup.missingEnergy(3)) + '.';
        label.ink = Ink::Orange;
        label.size = diagramType;
    } else if (isEmpty) {
        label.text = tr("Nothing comes in: these particles start at time 0.");
    } else if (setup.kind() != nullptr && setup.kind()->remarks != nullptr) {
        label.text = translated(listed(setup.kind()->remarks(physics), " "));
    }
    if (!label.text.isEmpty())
        panel.labels.push_back(label);
    return label.text;
}

/// `physics` is the scene's, in the frame of this picture.
void drawCollision(Panel& panel, const Scene& scene, const Physics& physics, const Flight& flight,
                   const FigureContext& context) {
    const std::vector<Body> incoming = incomingBodies(physics);
    const std::vector<Body> bodies = flight.time < 0 ? incoming : leavingBodies(physics);
    const bool areNew = flight.time >= 0 && !physics.setup()->isBelowThreshold();
    const double reach = scene.lesson.leftOut.contains(detectorKey) ? Flight::edge : 1.75;
    makeDiagram(panel, {-reach, reach}, {-Flight::edge, Flight::edge});
    // Among enlarged distances a massless particle is soon out of the picture, and only the gap shows.
    const Ink massless = looks::order[0].ink;
    const bool withTwins = addLegendEntry(
        panel, scene,
        flight.zoom > 1
            ? Series{orderKey(0), tr("towards its place if it were massless"), {massless}, Shape::Shade}
            : Series{orderKey(0), tr("its place if it were massless"), {massless}, Shape::Ring});
    const bool withDetector =
        addLegendEntry(panel, scene, {detectorKey, tr("detector"), {Ink::Muted, Dash::Solid, 1}});
    if (!incoming.empty())
        panel.add({{}, tr("incoming path"), incomingPathLook});
    const bool withValues = !scene.lesson.leftOut.contains(numbersKey);
    if (withValues)
        panel.add({{}, tr("c is the speed of light"), {}, Shape::Caption});
    if (withValues && physics.count() > mostWithTags)
        listInLegend(panel, physics);

    drawFlight(panel,
               {.bodies = bodies,
                .gone = areNew ? incoming : std::vector<Body>(),
                .withTwins = areNew && withTwins,
                .withDetector = withDetector,
                .withGuides = areNew && withDetector,
                .withValues = withValues,
                .chosen = context.keyboardGrip ? std::optional(*context.keyboardGrip / 2) : std::nullopt},
               flight, scene.camera());
    if (!withValues) {
        panel.title = tr("Particles in flight"); // an equation would name a parent
        return;
    }
    ArrowKey key = flight.arrows.key(
        std::ranges::any_of(bodies, [&](const Body& body) { return flight.isCut(body.particle); }));
    if (flight.zoom > 1)
        key.words += tr("; distances are enlarged %1 times").arg(printed(flight.zoom, 6));
    panel.arrowKey = key;
    panel.fullLength = {.label = tr("longest arrow (GeV)"),
                        .scale = {{0, flight.arrows.full()}},
                        .domain = {0, 1e150},
                        .isEnergy = true};

    const QString remark = addRemark(panel, scene.physics, bodies.empty());
    letDrag(panel, bodies, flight, scene.camera(), panel.name == centredCollisionView);
    panel.table = [bodies, time = flight.time] { return flightTable(bodies, time); };
    panel.spokenValues = [physics, remark] {
        return remark.isEmpty() ? spokenFlight(physics) : spokenFlight(physics) << remark;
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
