#pragma once

#include "ui/figures/shown_events.h"
#include "ui/model/workspace.h"

#include <QWidget>

class QPushButton;
class QTableView;
class QToolButton;

namespace invmass {

class CutSection;
class EventList;
class FitSection;
class LowerPlotSection;
class MathLabel;
class ParticleSection;

/// Beside the histograms: the particles, the cuts and the fit; what was read; and the events to pick from.
class EventPanel : public QWidget {
    Q_OBJECT

public:
    explicit EventPanel(Workspace& workspace);

    /// False if the filter leaves nothing to show.
    [[nodiscard]] bool hasControls() const;

    /// Lists the events in a bin of a histogram, and loads the first.
    void pickBin(const QString& plot, const Bins& bins, int bin);
    void listAll();
    void exportTable();

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// Under the scene's cuts. With no events if the file has not been read, or the cuts do not suit it.
    [[nodiscard]] ShownEvents shown(QString* problem = nullptr, MassKindSet fitted = {}) const;
    QWidget* makeSections();
    QWidget* makePicker();
    void fitToFont();
    void refresh();
    void list(const QString& heading, std::vector<Eigen::Index> chosen);
    void loadRow(int row);

    Workspace& m_workspace;
    std::shared_ptr<EventHistograms> m_listed; ///< what the list and the details were made for
    std::vector<Cut> m_listedCuts;
    ParticleSection* m_particles;
    CutSection* m_cuts;
    LowerPlotSection* m_lowerPlot;
    FitSection* m_fit;
    QToolButton* m_unfold;
    MathLabel* m_summary;
    QPushButton* m_columns = nullptr;
    MathLabel* m_hint;
    MathLabel* m_heading;
    EventList* m_list;
    QTableView* m_table;
    QWidget* m_picker = nullptr;
};

} // namespace invmass
