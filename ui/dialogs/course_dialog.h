#pragma once

#include "ui/model/workspace.h"
#include "ui/storage/course_files.h"

#include <QDialog>

class QListWidget;
class QPushButton;

namespace invmass {

/// Reorders, duplicates and removes the scenes of the open course, which must be a teacher's own. Each change
/// goes into the folder at once.
class CourseDialog : public QDialog {
    Q_OBJECT

public:
    /// Calls its argument once the open scene's edits have been saved or discarded.
    using AfterAsking = std::function<void(const std::function<void()>&)>;

    CourseDialog(QWidget* parent, Workspace& workspace, AfterAsking afterAsking);

signals:
    void lessonChosen(int index);

private:
    [[nodiscard]] const Course& course() const { return *m_workspace.document.origin().course; }
    [[nodiscard]] QString chosenPath() const;
    [[nodiscard]] bool isOpenSceneChosen() const;
    void list(int chosen);
    void enableButtons();
    /// `change` works on the folder, and returns what it has moved.
    void changeFolder(int chosen, const std::function<Renaming()>& change);
    void moveBy(int step);
    void duplicate();
    void remove();

    Workspace& m_workspace;
    AfterAsking m_afterAsking;
    QListWidget* m_list;
    QPushButton* m_up;
    QPushButton* m_down;
    QPushButton* m_remove;
};

/// Says so, if the renaming has left the folder half changed.
void showUnfinished(QWidget* parent, const Renaming& renaming);

} // namespace invmass
