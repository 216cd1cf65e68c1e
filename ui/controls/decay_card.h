#pragma once

#include "ui/model/workspace.h"

#include <QFrame>

namespace invmass {

class ChoiceBox;
class SliderRow;

/// Chooses a decay, and holds the sliders of its parent and its angles.
class DecayCard : public QFrame {
    Q_OBJECT

public:
    explicit DecayCard(Workspace& workspace);

    /// It shows itself for a decay, and on the pages about decays.
    void refresh(const ControlFilter& filter);

private:
    void choose(int choice);

    Workspace& m_workspace;
    ChoiceBox* m_choice;
    QWidget* m_free;
    ControlFilter m_filter;
    std::vector<SliderRow*> m_rows;
};

} // namespace invmass
