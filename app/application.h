#pragma once

#include <QApplication>

#include <memory>

namespace invmass {

enum class Display { None, Needed };

/// Qt's widgets take a while to start, so only what draws asks for them. If Qt cannot start, this says
/// why and exits with 1. Throws FileError if there is no font to draw with.
std::unique_ptr<QApplication> startApplication(Display display);

/// As setLanguage(), for use before startApplication() or without it.
void speak(const QString& language);

} // namespace invmass
