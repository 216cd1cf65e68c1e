#pragma once

#include <QApplication>

#include <memory>

namespace invmass {

enum class Display { None, Needed };

/// Qt's widgets take a while to start, so only what draws asks for them. If a display is needed and
/// there is none, this says so and exits with 1.
std::unique_ptr<QApplication> startApplication(Display display);

} // namespace invmass
