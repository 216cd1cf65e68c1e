#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;
class QPushButton;

namespace invmass {

class HypothesisBox;
class MathLabel;

/// Which particles of each event are combined, and as what species.
class ParticleSection : public QWidget {
    Q_OBJECT

public:
    explicit ParticleSection(Workspace& workspace);

    void refresh(const std::shared_ptr<EventHistograms>& events);

private:
    void makeBoxes(const EventTable& table);
    void changeSpecies(std::size_t particle);
    void chooseParticles();

    Workspace& m_workspace;
    std::shared_ptr<EventHistograms> m_events;
    std::vector<FoundParticle> m_particles; ///< what the boxes were made for
    QGridLayout* m_grid;
    std::vector<HypothesisBox*> m_boxes;
    QPushButton* m_choose;
    QCheckBox* m_neutralOnly;
    QCheckBox* m_onePerEvent;
    MathLabel* m_remarks;
    MathLabel* m_warnings;
};

} // namespace invmass
