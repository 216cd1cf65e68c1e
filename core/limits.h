#pragma once

#include <cstddef>

namespace invmass::limits {

constexpr int particles = 12;
constexpr double energy = 1e12; // GeV
constexpr double eta = 20;
constexpr int sweepPoints = 1'000'000;
constexpr int pictureSide = 16'384; // pixels
constexpr std::size_t sceneBytes = std::size_t{1} << 20;
constexpr std::size_t events = 20'000'000;
constexpr int eventFiles = 100;
constexpr std::size_t lineBytes = std::size_t{64} << 10;
constexpr std::size_t eventBytes = std::size_t{8} << 20; // where an event has many rows

} // namespace invmass::limits
