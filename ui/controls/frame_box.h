#pragma once

#include "ui/controls/choice_box.h"
#include "ui/model/workspace.h"

namespace invmass {

class Bubble;

/// Chooses the frame from which the system is seen, and says why where there is none.
class FrameBox : public ChoiceBox {
    Q_OBJECT

public:
    explicit FrameBox(Workspace& workspace);

    void refresh();

private:
    void choose(int choice);

    Workspace& m_workspace;
    Bubble* m_message;
};

} // namespace invmass
