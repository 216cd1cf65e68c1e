#pragma once

#include "ui/figures/collision/arrow_scale.h"
#include "ui/figures/collision/space.h"
#include "ui/scene/scene.h"

namespace invmass {

/// A particle as the picture of a collision shows it.
struct Body {
    int index; ///< of the particle, or an incomingIndex()
    Particle particle;
    QString name;   ///< its number, or its role, such as "beam", in English
    QString symbol; ///< of its species; empty if it has none
    Ink ink;

    [[nodiscard]] bool isIncoming() const { return index < 0; }
};

/// What comes in, in the scene's frame. None for free particles.
std::vector<Body> incomingBodies(const Physics& physics);
Body productBody(const Physics& physics, int index);
/// Below a threshold, these are the ones that came in.
std::vector<Body> leavingBodies(const Physics& physics);

/// Where things stand in the picture at one moment.
struct Flight {
    double time;
    double zoom;   ///< by which distances are enlarged, where all the particles are slow
    double radius; ///< of a ball
    ArrowScale arrows;

    /// The picture reaches so far up and down.
    static constexpr double edge = 1.55;
    /// A body that a drag takes out of the picture waits just outside it.
    static constexpr double furthest = 3;

    [[nodiscard]] double distanceAt(double speed) const {
        return std::clamp(zoom * time * speed, -furthest, furthest);
    }
    [[nodiscard]] ThreeVector placeOf(const Particle& particle) const {
        return distanceAt(particle.beta()) * directionOf(particle);
    }
    /// Where one that comes in is at time −1.
    [[nodiscard]] ThreeVector entryOf(const Particle& particle) const {
        return -std::min(zoom * particle.beta(), furthest) * directionOf(particle);
    }
    /// Of an arrow that stays within the picture at every time.
    [[nodiscard]] double longestArrow(const Particle& particle) const {
        return edge - radius - std::min(1.0, zoom * particle.beta());
    }
    [[nodiscard]] bool isCut(const Particle& particle) const {
        return arrows.lengthOf(particle.momentum) > longestArrow(particle);
    }
    /// An arrow starts on the surface of its ball.
    [[nodiscard]] ThreeVector tailOf(const Particle& particle) const {
        return placeOf(particle) + radius * directionOf(particle);
    }
    [[nodiscard]] ThreeVector tipOf(const Particle& particle) const {
        return tailOf(particle) +
               std::min(arrows.lengthOf(particle.momentum), longestArrow(particle)) * directionOf(particle);
    }
};

/// Gives the panel two grips for each body, its ball and then its arrow, and what a drag does. If
/// `inCentreOfMass`, the bodies are as seen from there. In collision_drag.cpp.
void letDrag(Panel& panel, const std::vector<Body>& bodies, const Flight& flight, const Camera& camera,
             bool inCentreOfMass);

} // namespace invmass
