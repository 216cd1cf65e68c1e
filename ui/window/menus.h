#pragma once

namespace invmass {

class MainWindow;

/// The menus and their shortcuts, which also work while the menu bar is hidden.
void addMenus(MainWindow& window);

} // namespace invmass
