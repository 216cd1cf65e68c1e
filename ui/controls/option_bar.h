#pragma once

#include "ui/controls/option_widgets.h"

#include <QWidget>

class QAbstractButton;

namespace invmass {

/// The choices above the plots. Only those that bear on the plots in view are shown.
class OptionBar : public QWidget {
    Q_OBJECT

public:
    explicit OptionBar(Workspace& workspace);

private:
    void refresh();

    Workspace& m_workspace;
    std::vector<std::pair<const Control*, OptionWidget>> m_options;
    QAbstractButton* m_more;
};

} // namespace invmass
