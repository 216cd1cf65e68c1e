#pragma once

#include "app/command_line.h"

namespace invmass {

void addCompareOption(CommandLine& line);
/// Adds the species of --compare to the scene's comparisons. Throws InputError.
void takeCompareOption(const CommandLine& line, Scene& scene);

} // namespace invmass
