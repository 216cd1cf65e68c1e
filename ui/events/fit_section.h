#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QCheckBox;

namespace invmass {

class Bubble;
class ChoiceBox;
class MathLabel;
class NumberField;

/// Switches the fit of a peak on, sets its shape and window, and gives its results.
class FitSection : public QWidget {
    Q_OBJECT

public:
    explicit FitSection(Workspace& workspace);

    /// The events are under the scene's cuts, or null.
    void refresh(const std::shared_ptr<EventHistograms>& events);

private:
    void switchFit(bool on);
    void enterEnd(double Range::*end, const QString& text);
    void showResults(const FitRequest& request);

    Workspace& m_workspace;
    std::shared_ptr<EventHistograms> m_events;
    QCheckBox* m_switch;
    ChoiceBox* m_shape;
    NumberField* m_from;
    NumberField* m_to;
    Bubble* m_refusal;
    MathLabel* m_exact;
    MathLabel* m_massless;
    MathLabel* m_shift;
    QWidget* m_body;
};

} // namespace invmass
