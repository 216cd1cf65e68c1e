#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QPushButton;

namespace invmass {

class MathLabel;
class NumberField;
class SliderRow;

/// The sliders of the cuts on pT and η, a field for any others, and the events that each step keeps.
class CutSection : public QWidget {
    Q_OBJECT

public:
    explicit CutSection(Workspace& workspace);

    /// The events are under the scene's cuts, unless `problem` says why those cannot be applied.
    void refresh(const std::shared_ptr<EventHistograms>& events, const QString& problem,
                 const ControlFilter& filter);

protected:
    /// A click on a cut, in the field or in the cut flow, shows its quantity.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void enterCuts(const QString& text);
    void showRefusal(const QString& text);

    Workspace& m_workspace;
    std::shared_ptr<EventHistograms> m_events;
    MathLabel* m_count;
    QPushButton* m_clear;
    SliderRow* m_pt;
    SliderRow* m_eta;
    NumberField* m_typed;
    MathLabel* m_refusal; ///< stays for as long as the line that it refuses or warns of
    MathLabel* m_flow;
    MathLabel* m_problem;
};

} // namespace invmass
