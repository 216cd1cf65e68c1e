#pragma once

#include "ui/export/picture.h"

namespace invmass {

/// As a bitmap and as SVG; the program that pastes takes the one it likes. Throws FileError.
void copyPicture(const Picture& picture);

/// With tabs, which a spreadsheet splits into cells. Throws InputError if there are none.
void copyNumbers(const Figure& figure);

} // namespace invmass
