#pragma once

#include "ui/model/workspace.h"

#include <QFrame>

#include <array>

namespace invmass {

class CardNumber;
class ChoiceBox;
class GlyphButton;
class MathLabel;
class MotionDetails;
class SliderRow;

/// The controls of the particle at one place in the scene's list.
class ParticleCard : public QFrame {
    Q_OBJECT

public:
    ParticleCard(Workspace& workspace, int index);

    void refresh();
    /// Says whether any slider passes.
    bool setFilter(const ControlFilter& filter);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void connectChoices();
    void chooseSpecies(int choice);
    void showSpecies(const SpeciesName* species);
    void alignCaptions();
    void showDerived(const ParticleSpec& spec);

    Workspace& m_workspace;
    int m_index;
    CardNumber* m_number;
    MotionDetails* m_details;
    ParticleSpec m_beforeSpecies; ///< before the first of several species tried in a row
    ParticleSpec m_afterSpecies;
    ChoiceBox* m_species;
    MathLabel* m_massCaption;
    ChoiceBox* m_given;
    ChoiceBox* m_polar;
    MathLabel* m_azimuthCaption;
    GlyphButton* m_duplicate;
    GlyphButton* m_remove;
    std::array<SliderRow*, 4> m_rows{};
    MathLabel* m_share;
    std::array<MathLabel*, 4> m_derived{}; ///< m/E, pT, y and E
};

} // namespace invmass
