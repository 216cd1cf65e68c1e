#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QCheckBox;
class QFormLayout;
class QTableView;

namespace invmass {

class EventList;
class HypothesisBox;
class MathLabel;

/// Beside the histograms: the species, what was read, and the events to pick from.
class EventPanel : public QWidget {
    Q_OBJECT

public:
    explicit EventPanel(Workspace& workspace);

    /// Lists the events in a bin of a histogram, and loads the first. The edges are in GeV.
    void pickBin(const QString& plot, Range bin);
    void listAll() { list({}, std::nullopt); }
    void exportTable();

signals:
    void reported(const QString& message);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] std::shared_ptr<EventHistograms> shown() const;
    QWidget* makeDetails();
    void fitToFont();
    void refresh();
    void showSpecies(const EventStudy& study);
    void applyChoices();
    void list(const QString& heading, std::optional<std::vector<Eigen::Index>> chosen);
    void loadRow(int row);

    Workspace& m_workspace;
    std::shared_ptr<EventHistograms> m_events;
    std::vector<EventParticle> m_particles; ///< what the boxes were made for
    QFormLayout* m_speciesForm;
    std::vector<HypothesisBox*> m_species;
    QCheckBox* m_neutralOnly;
    MathLabel* m_summary;
    MathLabel* m_heading;
    EventList* m_list;
    QTableView* m_table;
};

} // namespace invmass
