#include "core/limits.h"
#include "core/text/number_parser.h"
#include "ui/figures/collision/flight.h"
#include "ui/scene/frame_edits.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

/// Radians for a drag of one unit of the picture.
constexpr double turnRate = 1.1;

Camera turnedBy(const Camera& camera, QPointF drag) {
    constexpr double quarter = std::numbers::pi / 2;
    return {wrappedAngle(camera.azimuth + turnRate * drag.y()),
            std::clamp(wrappedAngle(camera.elevation) - turnRate * drag.x(), -quarter, quarter)};
}

/// Rounded, so that its numbers read well in the fields.
ParticleSpec aimed(const ParticleSpec& spec, const ThreeVector& direction, double momentum) {
    constexpr double furthestEta = 5;
    const double eta = std::asinh(direction.z() / std::max(direction.head<2>().norm(), 1e-9));
    const double degrees = degreesFromRadians(std::atan2(direction.y(), direction.x()));
    ParticleSpec moved = spec.describing(Particle::fromMomentum(
        spec.mass, momentum, std::round(100 * std::clamp(eta, -furthestEta, furthestEta)) / 100 + 0.0,
        radiansFromDegrees(std::round(2 * degrees) / 2 + 0.0)));
    if (momentum == spec.particle().momentum && moved.given == spec.given && spec.given != Given::Pt)
        moved.value = spec.value;
    else if (const double round = roundedToDigits(moved.value, 4);
             moved.given != Given::Energy || round > 1.01 * spec.mass)
        moved.value = round;
    return moved;
}

/// The momentum at which the tip of the arrow lies further from the vertex by `step`.
double momentumAfter(const Particle& particle, const Flight& flight, double step) {
    if (step == 0)
        return particle.momentum;
    const auto reach = [&](double momentum) {
        return flight.distanceAt(momentum / std::hypot(momentum, particle.mass)) +
               flight.arrows.lengthOf(momentum);
    };
    const double wanted = (particle.atRest() ? 0 : reach(particle.momentum)) + step;
    // A drag brings nothing to rest, and a massless particle could not be.
    const double usual =
        particle.atRest() ? std::min(particle.mass, flight.arrows.full()) : particle.momentum;
    const Scale range{{std::max(0.01 * usual, 1e-290), limits::energy}, true};
    Range place{0, 1};
    constexpr int halvings = 36; // which leave seven digits of the widest range
    for (int i = 0; i < halvings; ++i) {
        const double middle = (place.low + place.high) / 2;
        (reach(range.fromUnit(middle)) < wanted ? place.low : place.high) = middle;
    }
    return range.fromUnit(place.low);
}

/// After its ball or its arrow has been taken from one place to another. Further out is faster.
ParticleSpec swungTo(const ParticleSpec& spec, bool byArrow, Flight flight, const ThreeVector& from,
                     const ThreeVector& to) {
    const double forwards = flight.time < 0 ? -1 : 1;
    flight.time = std::abs(flight.time);
    // A hand that swings a ball round does not keep its distance exactly.
    const double slack = byArrow || spec.particle().atRest() ? 0 : 0.05;
    const double step = to.norm() - from.norm();
    return aimed(spec, forwards * to,
                 momentumAfter(spec.particle(), flight, step - std::clamp(step, -slack, slack)));
}

void dragBody(Physics& physics, const Body& body, bool byArrow, const Flight& flight, const ThreeVector& to) {
    const auto heldPartOf = [&](const Particle& one) {
        return byArrow ? flight.tipOf(one) : flight.placeOf(one);
    };
    const ThreeVector from = heldPartOf(body.particle);
    const ParticleSpecs specs = body.isIncoming() ? physics.setup()->incoming() : physics.particles();
    const int place = body.isIncoming() ? incomingIndex(body.index) : body.index;
    if (place >= std::ssize(specs))
        return;
    if (body.isIncoming()) {
        // Its arrow points at the vertex, so the tip's distance from there says nothing of its length.
        const ThreeVector arrow =
            flight.arrows.lengthOf(body.particle.momentum) * directionOf(body.particle) + to - from;
        const bool swings = !byArrow && !body.particle.atRest() && flight.time != 0;
        physics.setSetup(physics.setup()->withIncoming(
            place, swings ? swungTo(specs[place], false, flight, from, to)
                          : aimed(specs[place], arrow, flight.arrows.momentumOf(arrow.norm()))));
    } else if (decayingIn(physics) != nullptr) {
        // At the vertex every direction has the same place.
        const bool isAtVertex = from.norm() < flight.radius;
        aimDaughter(physics, place, [&](const Particle& one) {
            return ((isAtVertex ? flight.tipOf(one) : heldPartOf(one)) - to).norm();
        });
    } else {
        const ParticleSpec moved = swungTo(specs[place], byArrow, flight, from, to);
        moved.check();
        physics.setParticle(place, moved);
    }
}

} // namespace

void letDrag(Panel& panel, const std::vector<Body>& bodies, const Flight& flight, const Camera& camera,
             bool inCentreOfMass) {
    const Projection project(camera);
    for (const Body& body : bodies) {
        const QPointF ball = project(flight.placeOf(body.particle));
        panel.grips << ball << project(flight.tipOf(body.particle));
        panel.gripStarts << ball << project(flight.tailOf(body.particle));
    }
    panel.handle = Handle::Space;
    panel.drag = [=](Scene& scene, int grip, QPointF point) {
        if (grip == backgroundGrip) {
            scene.view.camera = turnedBy(camera, point);
            return;
        }
        const Body& body = bodies.at(grip / 2);
        const bool byArrow = grip % 2 == 1;
        const ThreeVector held = byArrow ? flight.tipOf(body.particle) : flight.placeOf(body.particle);
        try {
            Physics physics = scene.physics;
            const std::optional<MovingFrame> frame = physics.frame;
            if (inCentreOfMass)
                showFrom(physics, centreOfMass);
            dragBody(physics, body, byArrow, flight, project.placeAt(point, held));
            if (inCentreOfMass)
                returnToLaboratory(physics);
            if (inCentreOfMass && frame)
                enterFrame(physics, frame->motion);
            scene.physics = physics;
        } catch (const InputError&) {
            return; // past a limit, the particles stay where they are
        }
    };
}

} // namespace invmass
