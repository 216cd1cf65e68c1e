#pragma once

#include "ui/scene/physics.h"

#include <numbers>

namespace invmass {

/// From where the collision is seen, in radians. The beam line always runs across the picture.
struct Camera {
    double azimuth = std::numbers::pi / 2; ///< φ of the eye
    double elevation = 0;                  ///< of the eye towards the beam's direction, from η = 0

    /// Rows: to the right in the picture, upwards, and towards the eye.
    [[nodiscard]] Eigen::Matrix3d axes() const;
    bool operator==(const Camera&) const = default;
};

/// As files and commands give them, and as the window shows them.
inline constexpr std::array<std::pair<const char*, const char*>, 3> cameraNames{
    {{"side", QT_TR_NOOP("Side")},
     {"beam", QT_TR_NOOP("Along the beam")},
     {"plane", QT_TR_NOOP("Their plane")}}};

/// None for a name that is not among those.
std::optional<Camera> cameraNamed(const QString& name, const Physics& physics);
/// It faces particles that lie in one plane, and looks at any others from a slant.
Camera usualCamera(const Physics& physics);

} // namespace invmass
