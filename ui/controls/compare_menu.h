#pragma once

#include "ui/model/workspace.h"

#include <QMenu>

namespace invmass {

/// All that can be done with a scene's comparisons. It is filled each time that it opens.
class CompareMenu : public QMenu {
    Q_OBJECT

public:
    CompareMenu(Workspace& workspace, QWidget* parent);

private:
    void fill();
    void addComparison(int index);
    /// The action is greyed if its change would be refused.
    QAction* addEdit(QMenu& menu, const QString& name, const QString& text, const Edit& change);

    Workspace& m_workspace;
};

} // namespace invmass
