#include "ui/scene/camera.h"

#include "core/text/number_parser.h"

#include <Eigen/Geometry>

namespace invmass {
namespace {

constexpr Camera alongBeam{std::numbers::pi, std::numbers::pi / 2};
/// Radians. Less than this decides no plane, and no side of one.
constexpr double negligibleAngle = 1e-9;

std::vector<ThreeVector> flightDirections(const Physics& physics) {
    std::vector<ThreeVector> directions;
    for (const Particle& particle : physics.system()) {
        if (!particle.atRest())
            directions.push_back(directionOf(particle));
    }
    return directions;
}

/// Of the plane of the first two momenta. If all are in line, of the plane that holds the beam too.
ThreeVector planeNormal(std::vector<ThreeVector> directions) {
    directions.insert(directions.end(), {ThreeVector::UnitZ(), ThreeVector::UnitX()});
    for (const ThreeVector& other : directions) {
        if (const ThreeVector normal = directions.front().cross(other); normal.norm() > negligibleAngle)
            return normal.normalized();
    }
    return ThreeVector::UnitY();
}

Camera facing(ThreeVector normal) {
    if (normal.head<2>().norm() < negligibleAngle)
        return alongBeam;
    // Of the plane's two sides, that on which the beam leaves, or else that from which φ = 0 or 90° is up.
    for (const double side : {normal.z(), normal.y(), -normal.x()}) {
        if (std::abs(side) < negligibleAngle)
            continue;
        normal *= std::copysign(1.0, side);
        break;
    }
    return {std::atan2(normal.y(), normal.x()), std::atan2(normal.z(), normal.head<2>().norm())};
}

} // namespace

Eigen::Matrix3d Camera::axes() const {
    const ThreeVector outwards(std::cos(azimuth), std::sin(azimuth), 0);
    const ThreeVector up = outwards.cross(ThreeVector::UnitZ());
    const ThreeVector eye = std::cos(elevation) * outwards + std::sin(elevation) * ThreeVector::UnitZ();
    Eigen::Matrix3d rows;
    rows << up.cross(eye).transpose(), up.transpose(), eye.transpose();
    return rows;
}

std::optional<Camera> cameraNamed(const QString& name, const Physics& physics) {
    if (name == "side" || name == "beam")
        return name == "side" ? Camera() : alongBeam;
    if (name == "plane")
        return facing(planeNormal(flightDirections(physics)));
    return std::nullopt;
}

Camera usualCamera(const Physics& physics) {
    const std::vector<ThreeVector> directions = flightDirections(physics);
    const ThreeVector normal = planeNormal(directions);
    const bool isFlat = std::ranges::all_of(
        directions, [&](const ThreeVector& one) { return std::abs(one.dot(normal)) < 1e-3; });
    return isFlat ? facing(normal) : Camera{radiansFromDegrees(110), radiansFromDegrees(28)};
}

} // namespace invmass
