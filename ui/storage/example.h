#pragma once

#include <QString>

// The example course and its simulated events. They are compiled in, and opened as a copy among the user's
// own files, so that they can be changed and saved like any others. Each language has its own copy.
namespace invmass {

/// Where the copy is, or will be.
QString exampleFolder();

/// Returns the table's path, having written it if it was missing. Throws FileError.
QString unpackExampleEvents();

/// Returns the folder. The scenes are written only if it has none, so the user's changes stay.
/// Throws FileError.
QString unpackExampleCourse();

} // namespace invmass
