#include "ui/figures/collision/flight_drawing.h"

#include "ui/common/text.h"
#include "ui/figures/collision/flight_words.h"
#include "ui/figures/diagram.h"

#include <QLineF>

namespace invmass {
namespace {

using Form = Solid::Form;

void drawTwin(SpaceDrawing& drawing, const Particle& particle, const Flight& flight) {
    const double edge = Flight::edge - flight.radius;
    const double distance = flight.distanceAt(1);
    const ThreeVector twin = std::min(distance, edge) * directionOf(particle);
    const double ahead =
        std::max(0.0, drawing.project.nearness(twin - flight.placeOf(particle))); // as for an arrow
    drawing.add({.look = {looks::order[0].ink, Dash::Solid, 9}, .opacity = 0.28F},
                {flight.placeOf(particle), twin}, -0.04 - ahead);
    // It is a little smaller than the ball, which hides it if there is no gap.
    if (distance <= edge)
        drawing.add({.form = Form::Ring, .look = {looks::order[0].ink}, .radius = 0.8 * flight.radius},
                    {twin}, -0.03 - ahead);
}

/// A dot where it will meet the detector, and a line to the beam, which shows how near it is.
void drawGuides(SpaceDrawing& drawing, const Body& body, const Flight& flight) {
    const ThreeVector place = flight.placeOf(body.particle);
    const ThreeVector hit = detectorHit(directionOf(body.particle));
    const Look look{body.ink, Dash::Dotted, 1.2};
    drawing.add({.look = look, .opacity = 0.55F}, {ThreeVector(0, 0, place.z()), place}, -0.06);
    drawing.add({.form = Form::Ball, .look = look, .opacity = 0.6F, .radius = 0.25 * flight.radius}, {hit},
                -0.06);
}

QString ballText(const Body& body, std::size_t count) {
    if (count <= mostWithTags)
        return body.symbol.isEmpty() && !body.isIncoming() ? body.name : body.symbol;
    // A proton's p₁ would be taken for a momentum.
    return count <= mostWithSymbols && !body.symbol.isEmpty() && body.symbol != "p"
               ? numbered(body.symbol, body.index)
               : body.name;
}

void drawBody(SpaceDrawing& drawing, const Body& body, const QString& text, const Flight& flight) {
    const Particle& particle = body.particle;
    const ThreeVector place = flight.placeOf(particle);
    const double tieBreak = 1e-6 * body.index;
    drawing.add({.form = Form::Ball, .look = {body.ink}, .radius = flight.radius, .text = text}, {place},
                tieBreak);
    if (particle.atRest())
        return;
    const ThreeVector start = body.isIncoming() ? flight.entryOf(particle) : ThreeVector::Zero();
    drawing.add({.look = {body.ink, Dash::Solid, 5 * drawing.project.magnification(place)}, .opacity = 0.3F},
                {start, place}, tieBreak - 0.05);
    // It never hides its own ball's name. Of two arrows on one line, the shorter is on top.
    const double ahead =
        drawing.project.nearness((flight.tailOf(particle) + flight.tipOf(particle)) / 2 - place);
    const double length = flight.arrows.lengthOf(particle.momentum);
    const Dash dash = flight.isCut(particle) ? Dash::Dashed : Dash::Solid;
    drawing.add({.form = Form::Arrow, .look = {body.ink, dash, 3}},
                {flight.tailOf(particle), flight.tipOf(particle)},
                tieBreak - std::max(0.0, ahead) - 0.01 - 0.01 * std::min(length, 1.0));
}

/// The direction in which a body's tag stands: beside it, on the side away from the others. Those that fly
/// together take turns, and when two pass each other their tags swing round behind them.
QPointF tagSide(const std::vector<Body>& bodies, int place, const Projection& project) {
    // The second term gives a direction to one that flies at the eye, or is at rest.
    const auto aheadOf = [&](const Body& body) {
        return project(directionOf(body.particle)) + QPointF(0.05, 0);
    };
    const QPointF ahead = aheadOf(bodies[place]);
    double leftwards = std::array<double, mostWithTags>{1.2, -1.2, -0.2}.at(place);
    for (const Body& body : bodies) {
        const QPointF other = aheadOf(body);
        leftwards += 4 * (other.x() * ahead.y() - other.y() * ahead.x()) *
                     std::max(0.0, 1 + QPointF::dotProduct(other, ahead));
    }
    return onCircle(std::atan2(ahead.y(), ahead.x()) + std::numbers::pi * (1 - std::tanh(leftwards) / 2));
}

/// Where balls cover each other, their numbers fade in round the cluster, each at an hour of its own on a
/// clock.
void addBadges(Panel& panel, const std::vector<Body>& bodies, double radius) {
    const auto count = static_cast<double>(bodies.size());
    std::vector<Solid> badges;
    for (std::size_t i = 0; i < bodies.size(); ++i) {
        const Tag& tag = panel.tags[i];
        double nearest = HUGE_VAL;
        QPointF middle;
        double weights = 0;
        for (const Tag& other : panel.tags) {
            const double apart = QLineF(tag.centre, other.centre).length();
            nearest = &other == &tag ? nearest : std::min(nearest, apart);
            const double weight = std::clamp(2 - apart / (2.5 * radius), 0.0, 1.0);
            middle += weight * other.centre;
            weights += weight;
        }
        const auto opacity = static_cast<float>(std::clamp(4 - 3 * nearest / tag.radius, 0.0, 1.0));
        const QPointF side = onCircle(std::numbers::pi * (0.4 - 2 * static_cast<double>(i) / count));
        const QPointF place = middle / weights + side * radius * (2.2 + count / 6);
        const QPointF rim = QLineF(tag.centre, place).unitVector().pointAt(tag.radius);
        panel.solids.push_back({Form::Line, QPolygonF({rim, place}), {tag.ink, Dash::Solid, 1}, opacity});
        badges.push_back({Form::Badge, {place}, {tag.ink}, opacity, 0.8 * radius, bodies[i].name});
    }
    std::ranges::move(badges, std::back_inserter(panel.solids));
}

/// The paths on which they came, and a flash that spreads from the vertex.
void drawMeeting(SpaceDrawing& drawing, const std::vector<Body>& incoming, const Flight& flight) {
    for (const Body& body : incoming)
        drawing.add({.look = {body.ink, incomingPathLook.dash, incomingPathLook.width}, .opacity = 0.8F},
                    {flight.entryOf(body.particle), ThreeVector::Zero()}, -0.07);
    constexpr double flashTime = 0.3;
    if (!incoming.empty() && flight.time < flashTime)
        drawing.add({.form = Form::Ring,
                     .look = {Ink::Orange, Dash::Solid, 4},
                     .opacity = static_cast<float>(1 - flight.time / flashTime),
                     .radius = 0.12 + 0.6 * flight.time},
                    {ThreeVector::Zero()}, -0.02);
}

} // namespace

void drawFlight(Panel& panel, const Moment& moment, const Flight& flight, const Camera& camera) {
    SpaceDrawing drawing(camera);
    if (moment.withDetector)
        drawDetector(drawing);
    drawMeeting(drawing, moment.gone, flight);
    drawing.add({.form = Form::Ball, .radius = 0.02}, {ThreeVector::Zero()}, -0.025);
    const std::size_t count = moment.bodies.size();
    for (const Body& body : moment.bodies) {
        const auto place = static_cast<int>(panel.tags.size());
        drawBody(drawing, body,
                 moment.withValues ? ballText(body, count) : (body.isIncoming() ? QString() : body.name),
                 flight);
        if (moment.withTwins && !body.particle.atRest())
            drawTwin(drawing, body.particle, flight);
        if (moment.withGuides && !body.particle.atRest())
            drawGuides(drawing, body, flight);
        if (moment.chosen == place)
            drawing.add(
                {.form = Form::Ring, .look = {Ink::Text, Dash::Dotted}, .radius = 1.4 * flight.radius},
                {flight.placeOf(body.particle)}, 1);
        const ThreeVector at = flight.placeOf(body.particle);
        Tag& tag = panel.tags.emplace_back(Tag{.centre = drawing.project(at),
                                               .radius = flight.radius * drawing.project.magnification(at),
                                               .ink = body.ink,
                                               .key = particleKey(body.index)});
        if (count <= mostWithTags) {
            tag.side = tagSide(moment.bodies, place, drawing.project);
            tag.text = moment.withValues ? tagText(body) : (body.isIncoming() ? shownName(body) : QString());
        }
    }
    panel.solids = drawing.solids();
    if (count > mostWithTags)
        addBadges(panel, moment.bodies, flight.radius);
}

} // namespace invmass
