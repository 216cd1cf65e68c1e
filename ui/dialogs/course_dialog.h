#pragma once

#include "ui/model/workspace.h"

#include <QDialog>

class QListWidget;
class QPushButton;

namespace invmass {

/// Reorders, duplicates and removes the scenes of the open course, which must be a teacher's own. Each change
/// goes into the folder at once.
class CourseDialog : public QDialog {
    Q_OBJECT

public:
    CourseDialog(QWidget* parent, Workspace& workspace);

signals:
    void lessonChosen(int index);

private:
    [[nodiscard]] const Course& course() const { return *m_workspace.document.origin().course; }
    [[nodiscard]] QString chosenPath() const;
    void list(int chosen);
    void enableButtons();
    /// `change` works on the folder, and returns what it has moved.
    void changeFolder(int chosen, const std::function<MovedFiles()>& change);
    void moveBy(int step);
    void duplicate();
    void remove();

    Workspace& m_workspace;
    QListWidget* m_list;
    QPushButton* m_up;
    QPushButton* m_down;
    QPushButton* m_remove;
};

} // namespace invmass
