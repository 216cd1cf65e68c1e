#pragma once

#include <QWidget>

namespace invmass {

/// Lets Tab go through the widgets in the order in which they are laid out, and not in which they were made.
void setTabOrderByLayout(QWidget& parent);

} // namespace invmass
