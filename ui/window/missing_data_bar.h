#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

namespace invmass {

class MathLabel;

/// Above the histograms of a scene whose file of events has not been read: it says why, and offers Locate.
class MissingDataBar : public QWidget {
    Q_OBJECT

public:
    explicit MissingDataBar(Workspace& workspace);

signals:
    void locateRequested();

private:
    void refresh();

    Workspace& m_workspace;
    MathLabel* m_text;
};

} // namespace invmass
