#pragma once

#include "core/events/cells/cells.h"

// Lists in one cell, as Python and NumPy print them: [1.5, 2.0], [1.5 2. ], (1.5, 2.0),
// array([1.5, 2. ], dtype=float32) or [np.float64(1.5), np.float64(2.0)].
namespace invmass {

bool isListCell(std::string_view cell);

/// A cell that is no list is one item, unless it is empty. The items end at a "...", since the
/// places of those behind it are not known. Returns false for a list that does not close.
bool splitList(std::string_view cell, Cells& items);

} // namespace invmass
