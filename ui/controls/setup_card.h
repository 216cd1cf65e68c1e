#pragma once

#include "ui/model/workspace.h"

#include <QFrame>

namespace invmass {

class ChoiceBox;
class GlyphButton;
class SliderRow;

/// Chooses a set-up of one kind, such as a decay, and holds its sliders.
class SetupCard : public QFrame {
    Q_OBJECT

public:
    SetupCard(Workspace& workspace, const SetupKind& kind);

    /// It shows itself for a set-up of its kind, and beside the plots about those.
    void refresh();

private:
    void choose(int choice);

    Workspace& m_workspace;
    const SetupKind& m_kind;
    ChoiceBox* m_choice;
    GlyphButton* m_free;
    std::vector<SliderRow*> m_rows;
};

} // namespace invmass
