#pragma once

#include "ui/figures/figure.h"
#include "ui/scene/camera.h"

#include <map>

// Lengths in space are in the unit of the picture, in which light goes 1 from time 0 to time 1.
namespace invmass {

/// A view with a little perspective. The plane through the vertex that faces the eye keeps its size.
class Projection {
public:
    explicit Projection(const Camera& camera) : m_axes(camera.axes()) {}

    [[nodiscard]] ThreeVector up() const { return m_axes.row(1); }
    /// Above 0 on the eye's side of the vertex.
    [[nodiscard]] double nearness(const ThreeVector& place) const { return m_axes.row(2).dot(place); }
    [[nodiscard]] double magnification(const ThreeVector& place) const {
        return eyeDistance / (eyeDistance - nearness(place));
    }
    [[nodiscard]] QPointF operator()(const ThreeVector& place) const {
        return magnification(place) * QPointF(m_axes.row(0).dot(place), m_axes.row(1).dot(place));
    }
    /// The place that is seen at `point`, and is as near as `other`.
    [[nodiscard]] ThreeVector placeAt(QPointF point, const ThreeVector& other) const {
        point /= magnification(other);
        return m_axes.transpose() * ThreeVector(point.x(), point.y(), nearness(other));
    }

private:
    static constexpr double eyeDistance = 6;
    Eigen::Matrix3d m_axes;
};

/// Collects the parts of a picture in any order, and gives them back with the furthest first.
class SpaceDrawing {
public:
    explicit SpaceDrawing(const Camera& camera) : project(camera) {}

    /// `lift` brings it forward among things that are equally near. A radius is the one at the vertex.
    void add(Solid solid, const std::vector<ThreeVector>& places, double lift) {
        double nearness = 0;
        for (const ThreeVector& place : places) {
            solid.points << project(place);
            nearness += project.nearness(place) / static_cast<double>(places.size());
        }
        solid.radius *= project.magnification(places.front());
        m_parts.emplace(nearness + lift, std::move(solid));
    }
    [[nodiscard]] std::vector<Solid> solids() const {
        std::vector<Solid> sorted;
        sorted.reserve(m_parts.size());
        for (const auto& [nearness, solid] : m_parts)
            sorted.push_back(solid);
        return sorted;
    }

    const Projection project;

private:
    std::multimap<double, Solid> m_parts;
};

// In detector.cpp.
/// The beam line, and round it a cylinder of radius 1 with its rims at η = ±1.
void drawDetector(SpaceDrawing& drawing);
/// Where a particle that flies in this direction meets it.
ThreeVector detectorHit(const ThreeVector& direction);

} // namespace invmass
