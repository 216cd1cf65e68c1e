#pragma once

#include "ui/storage/course.h"

// Changes to a course's folder. Its order is that of its files' names, so to arrange it is to rename them.
// Nothing here deletes or replaces a file. Failures throw FileError, and leave the folder as it was.
namespace invmass {

/// The path as a course has it: absolute, in its folder past any symbolic link.
QString resolvedFile(const QString& path);

struct Renaming {
    MovedFiles moved;
    /// Empty unless a renaming failed and could not be taken back. Then `moved` says where the files are.
    QString failure;
};

/// Throws FileError.
void renameFile(const QString& from, const QString& to);

/// Numbers the files so that they sort as they are given, unless they do already. A number that belongs to a
/// name, as in "3-body decay", stays. So does the whole name of the file `numbered`.
Renaming putInOrder(const QStringList& paths, const QString& numbered = {},
                    const std::function<void(const QString&, const QString&)>& rename = renameFile);

struct AddedLesson {
    QString path;
    Renaming renaming; ///< to make room for it
};
/// Saves the scene as a new file of the folder, after the file `after`, or else last.
AddedLesson addLesson(const QString& folder, const Scene& scene, const QString& after = {});

/// Moves the file into the subfolder "removed".
void retireLesson(const QString& path);

/// Whether the file would go along with the folder, as it does from a subfolder too.
bool liesWithin(const QString& path, const QString& folder);
/// Returns the copy's path. A file there with the same contents serves as the copy.
QString copyInto(const QString& folder, const QString& path);

/// Says whether the scene's file of events is among those moved. Its cuts, fit and axes stay.
bool moveEventFile(EventSettings& events, const MovedFiles& moved);

} // namespace invmass
