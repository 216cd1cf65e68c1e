#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/collision/space.h"

namespace invmass {
namespace {

/// Lifts that put a part behind every particle, or before them all.
constexpr double farBehind = -10;
constexpr double farBefore = 10;

double halfLength() {
    return std::sinh(1.0);
}

ThreeVector onCylinder(double radius, double phi, double z) {
    return {radius * std::cos(phi), radius * std::sin(phi), z};
}

/// Lines fade with their distance, which shows which side is the near one.
void addWire(SpaceDrawing& drawing, const std::vector<ThreeVector>& places, float strength) {
    const double nearness = drawing.project.nearness((places.front() + places.back()) / 2);
    const auto share = static_cast<float>(std::clamp(0.5 + nearness / 2.4, 0.0, 1.0));
    drawing.add(
        {.look = {Ink::Muted, Dash::Solid, 0.8 + 0.7 * share}, .opacity = strength * (0.16F + 0.3F * share)},
        places, nearness > 0 ? farBefore : farBehind);
}

/// The circle in which all directions with this pseudorapidity meet the detector.
void addRing(SpaceDrawing& drawing, double eta) {
    constexpr int arcs = 12;
    constexpr int steps = 6; // of each
    const ThreeVector first = detectorHit(ThreeVector(1, 0, std::sinh(eta)));
    std::vector<ThreeVector> whole;
    for (int step = 0; step <= arcs * steps; ++step) {
        whole.push_back(onCylinder(first.x(), 2 * std::numbers::pi * step / (arcs * steps), first.z()));
        if (step > 0 && step % steps == 0)
            addWire(drawing, {whole.end() - steps - 1, whole.end()}, std::abs(eta) == 1 ? 1 : 0.7F);
    }
    if (std::abs(eta) == 1)
        drawing.add({.form = Solid::Form::Face, .look = {Ink::Accent}, .opacity = 0.045F}, whole,
                    2 * farBehind);
    const ThreeVector top = drawing.project.up() * (first.x() + (std::abs(eta) > 1 ? 0.07 : -0.08));
    drawing.add({.form = Solid::Form::Text, .look = {Ink::Muted}, .text = "η = " + printed(eta, 1)},
                {top + ThreeVector(0, 0, first.z())}, farBehind / 2);
}

void drawBeamLine(SpaceDrawing& drawing) {
    const ThreeVector end(0, 0, 1.6);
    const Look look{Ink::Muted, Dash::Solid, 1.2};
    drawing.add({.look = look, .opacity = 0.7F}, {-end, ThreeVector::Zero()}, -0.1);
    drawing.add({.form = Solid::Form::Arrow, .look = look, .opacity = 0.7F}, {ThreeVector::Zero(), end},
                -0.1);
    // Seen end on, the name would lie on the vertex.
    const auto shown = static_cast<float>(std::clamp(3 * std::abs(drawing.project(end).x()) - 1, 0.0, 1.0));
    drawing.add({.form = Solid::Form::Text, .look = look, .opacity = shown, .text = tr("beam line")},
                {0.95 * end - 0.09 * drawing.project.up()}, farBehind / 2);
}

} // namespace

void drawDetector(SpaceDrawing& drawing) {
    drawBeamLine(drawing);
    for (const double eta : {-2.0, -1.0, 0.0, 1.0, 2.0})
        addRing(drawing, eta);
    for (int degrees = -135; degrees <= 180; degrees += 45) {
        const double phi = radiansFromDegrees(degrees);
        addWire(drawing, {onCylinder(1, phi, -halfLength()), onCylinder(1, phi, halfLength())},
                degrees % 90 == 0 ? 0.7F : 0.4F);
        if (degrees % 90 != 0)
            continue;
        // A name fades where it would lie on the beam line.
        const double facing = std::abs(drawing.project.nearness(onCylinder(1, phi, 0)));
        drawing.add({.form = Solid::Form::Text,
                     .look = {Ink::Muted},
                     .opacity = static_cast<float>(std::clamp((0.97 - facing) * 20, 0.0, 1.0)),
                     .text = "φ = " + printed(degrees, 3) + "°"},
                    {onCylinder(1.1, phi, halfLength() + 0.15)}, farBehind / 2);
    }
}

ThreeVector detectorHit(const ThreeVector& direction) {
    return direction / std::max(direction.head<2>().norm(), std::abs(direction.z()) / halfLength());
}

} // namespace invmass
