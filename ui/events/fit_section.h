#pragma once

#include "core/analysis/fit_pulls.h"
#include "ui/figures/shown_events.h"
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

    /// The kinds of mass whose fits it shows: the exact and the massless.
    static constexpr MassKindSet shownKinds{0b11};

    /// `drawn` is the fit's quality in the histogram's bins.
    void refresh(const ShownEvents& shown, const std::optional<BinnedQuality>& drawn);

private:
    void switchFit(bool on);
    void enterEnd(double Range::*end, const QString& text);
    void showResults(const MassFits& fits, const std::optional<BinnedQuality>& drawn);
    void showEffects(const FitRequest& request, bool waits);

    Workspace& m_workspace;
    std::shared_ptr<EventHistograms> m_events;
    QCheckBox* m_switch;
    ChoiceBox* m_shape;
    ChoiceBox* m_background;
    NumberField* m_from;
    NumberField* m_to;
    Bubble* m_refusal;
    MathLabel* m_warning;
    MathLabel* m_narrowed;
    MathLabel* m_exact;
    MathLabel* m_quality;
    MathLabel* m_effects;
    MathLabel* m_massless;
    MathLabel* m_shift;
    QWidget* m_body;
};

} // namespace invmass
