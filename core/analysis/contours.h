#pragma once

#include <Eigen/Core>

#include <vector>

namespace invmass {

/// Each point is (column, row) in fractional grid indices.
using ContourLine = std::vector<Eigen::Vector2d>;

/// Marching squares over a grid of finite values, with the pieces joined into lines.
std::vector<ContourLine> contourLines(const Eigen::ArrayXXd& grid, double level);

} // namespace invmass
