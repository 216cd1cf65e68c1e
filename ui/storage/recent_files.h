#pragma once

#include <QStringList>

namespace invmass {

/// The scenes, courses and files of events last used, newest first. One that is not there now, such as on a
/// memory stick, is left out but not forgotten.
QStringList recentPaths();
void rememberPath(const QString& path);

} // namespace invmass
