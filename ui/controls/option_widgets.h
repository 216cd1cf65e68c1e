#pragma once

#include "ui/model/workspace.h"

class QWidget;

namespace invmass {

struct OptionWidget {
    QWidget* widget;
    std::function<void(const Scene&)> refresh;
};

/// The widget that a control's kind calls for. Its object name is the control's key.
OptionWidget makeOptionWidget(const Control& control, Workspace& workspace);

} // namespace invmass
