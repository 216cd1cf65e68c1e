#pragma once

#include "ui/model/workspace.h"

#include <QSet>

namespace invmass {

/// Keeps scenes together with their files of events: it copies those in, and finds them again.
class DataFiles : public QObject {
    Q_OBJECT

public:
    DataFiles(Workspace& workspace, QWidget* window);

    /// Before the open scene is saved into `folder`. Calls `proceed` unless the user cancels.
    void offerCopy(const QString& folder, const std::function<void()>& proceed);

    /// Says what the open course lacks, if anything.
    void checkCourse();
    /// Asks where the file is that scenes know as `missing`.
    void locate(const QString& missing);
    /// The file that the scene lacks, if it has the name of this one. Else empty.
    [[nodiscard]] QString missingFileLike(const QString& path) const;
    /// Tells the scene and all of its course. Other missing files are looked for beside the one found.
    void relocate(const QString& missing, const QString& found);

private:
    [[nodiscard]] QStringList missingFiles() const;
    /// `proceed` is given the copies' paths, by those of the files; none if they stay where they are.
    void askToCopy(QStringList paths, const QString& folder,
                   const std::function<void(const MovedFiles&)>& proceed);
    void adopt(const MovedFiles& moved);

    Workspace& m_workspace;
    QWidget* m_window;
    QSet<std::pair<QString, QString>> m_leftOutside; ///< files and folders, so as to ask only once
};

} // namespace invmass
