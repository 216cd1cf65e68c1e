#pragma once

#include "ui/scene/scene.h"

#include <QLockFile>

#include <memory>

// Copies of unsaved work, in the program's own data folder.
namespace invmass {

struct UnsavedWork {
    Scene saved; ///< as it was opened or last saved
    Scene start;
    Scene scene;
    QString file;          ///< where Save writes; empty if it must ask
    QString course;        ///< the folder, if the file was opened as one of its lessons
    QString builtInLesson; ///< its name, if the scene began as one

    bool operator==(const UnsavedWork&) const = default;
};

QString recoveryFolder();

/// One copy, which is locked for as long as this exists, so that no other window takes it. The lock of a
/// program that has died does not count. For one thread at a time.
class RecoveryFile {
public:
    /// A new one, which is not on the disk until it is written.
    RecoveryFile();

    /// The newest copy that opens and that no running program holds. Null if there is none.
    static std::unique_ptr<RecoveryFile> abandoned();

    [[nodiscard]] const QString& path() const { return m_path; }
    /// Throws FileError or InputError.
    [[nodiscard]] UnsavedWork read() const;
    /// Whole or not at all. Throws FileError.
    void write(const UnsavedWork& work);
    void remove();

private:
    explicit RecoveryFile(const QString& path);

    QString m_path;
    QLockFile m_lock;
};

} // namespace invmass
