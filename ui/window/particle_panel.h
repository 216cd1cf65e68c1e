#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QBoxLayout;
class QPushButton;
class QScrollArea;

namespace invmass {

class SetupCard;
class ParticleCard;
class PlotArea;

/// The left of the window: the directions, a card for the set-up and for each particle, and their buttons.
class ParticlePanel : public QWidget {
    Q_OBJECT

public:
    explicit ParticlePanel(Workspace& workspace);

    /// Adds a particle, and scrolls to its card.
    void add();
    /// Does nothing for a widget that is on no card.
    void scrollTo(QWidget& widget);
    /// Whether any of its sliders passes the filter.
    [[nodiscard]] bool hasControls() const;
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void cardsAdded();

protected:
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    [[nodiscard]] bool canAdd() const;
    void showCards();
    void fitToFont();

    Workspace& m_workspace;
    PlotArea* m_geometry;
    QScrollArea* m_scroll;
    std::vector<SetupCard*> m_setupCards;
    QBoxLayout* m_cardLayout;
    std::vector<ParticleCard*> m_cards;
    QPushButton* m_add;
    QWidget* m_changes; ///< the buttons that add a particle or choose a set-up
};

} // namespace invmass
