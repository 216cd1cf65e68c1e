#pragma once

#include "ui/controls/workspace.h"

#include <QWidget>

class QBoxLayout;
class QPushButton;
class QScrollArea;

namespace invmass {

class ParticleCard;
class PlotArea;

/// The left of the window: the directions, a card for each particle, and Add and Reset.
class ParticlePanel : public QWidget {
    Q_OBJECT

public:
    explicit ParticlePanel(Workspace& workspace);

    /// Adds a particle, and scrolls to its card.
    void add();
    /// Hides the whole panel if none of its sliders passes.
    void setFilter(const ControlFilter& filter);
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void cardsAdded();

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void fitToFont();

    Workspace& m_workspace;
    ControlFilter m_filter;
    PlotArea* m_geometry;
    QScrollArea* m_scroll;
    QBoxLayout* m_cardLayout;
    std::vector<ParticleCard*> m_cards;
    QPushButton* m_add;
};

} // namespace invmass
