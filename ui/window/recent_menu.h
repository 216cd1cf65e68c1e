#pragma once

class QMenu;

namespace invmass {

class SceneFiles;

/// Adds the submenu of recent scenes, courses and files of events.
void addRecentMenu(QMenu& parent, SceneFiles& files);

} // namespace invmass
