#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

namespace invmass {

class ChoiceBox;
class MathLabel;
class NumberField;

/// Chooses what the lower plot shows, and points to the file's columns that can be cut on.
class LowerPlotSection : public QWidget {
    Q_OBJECT

public:
    explicit LowerPlotSection(Workspace& workspace);

    void refresh(const std::shared_ptr<EventHistograms>& events);

private:
    void offerColumns(const EventTable& table);
    /// Also brings the plot back, if the view is without it.
    void editLowerPlot(const Edit& edit);
    void choose(int item);
    void showExpression(const QString& expression);

    Workspace& m_workspace;
    std::shared_ptr<EventHistograms> m_events;
    QStringList m_quantities;        ///< that the list offers after the errors and the pulls
    QStringList m_printedQuantities; ///< the same, as the list shows them
    QStringList m_columns;           ///< those of them that are the file's
    ChoiceBox* m_list;
    NumberField* m_typed;
    MathLabel* m_refusal;
    QWidget* m_columnRow;
};

} // namespace invmass
