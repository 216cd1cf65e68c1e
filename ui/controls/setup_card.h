#pragma once

#include "ui/model/workspace.h"

#include <QFrame>

namespace invmass {

class ChoiceBox;
class GlyphButton;
class MathLabel;
class SliderRow;

/// Chooses a set-up of one kind, such as a decay, and holds its sliders.
class SetupCard : public QFrame {
    Q_OBJECT

public:
    SetupCard(Workspace& workspace, const SetupKind& kind);

    /// It shows itself for a set-up of its kind, and beside the plots about those.
    void refresh();

private:
    QWidget* makeCaption(const Control& slider);
    void giveIncoming(int place, Given given);
    void showIncoming(const Physics& physics);
    void choose(int choice);

    Workspace& m_workspace;
    const SetupKind& m_kind;
    ChoiceBox* m_choice;
    GlyphButton* m_free;
    MathLabel* m_remarks;
    std::vector<ChoiceBox*> m_ways; ///< in which each incoming particle is given
    std::vector<SliderRow*> m_rows;
};

} // namespace invmass
