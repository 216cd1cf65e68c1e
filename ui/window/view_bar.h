#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QPushButton;
class QTabBar;

namespace invmass {

/// The tabs, and the buttons for all other views. It spans the window, so that nothing beside it can move it.
class ViewBar : public QWidget {
    Q_OBJECT

public:
    explicit ViewBar(Workspace& workspace);

private:
    void refresh();

    Document& m_document;
    QTabBar* m_tabs;
    QPushButton* m_fixedTarget;
};

} // namespace invmass
