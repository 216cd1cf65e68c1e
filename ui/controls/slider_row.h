#pragma once

#include "ui/figures/looks.h"
#include "ui/model/workspace.h"

#include <QWidget>

namespace invmass {

class Bubble;
class GlyphButton;
class NumberField;
class ValueSlider;

/// A parameter's slider, typed field and Play button. Unless the user has set it, the slider's range is
/// fitted to the scene: never while any slider is being slid, but when something else changes what would
/// suit.
class SliderRow : public QWidget {
    Q_OBJECT

public:
    /// Pixels at the usual font size.
    struct Widths {
        int slider;
        int field;
    };
    /// `caption`, if there is one, stands before the slider.
    SliderRow(Workspace& workspace, const ControlRef& control, QWidget* caption, Ink ink, Widths widths);

    /// Whether the scene has this slider just now.
    [[nodiscard]] bool exists() const;
    void refresh();
    /// Fits a cut's range to the events, which the scene does not hold. Other sliders ignore them.
    void followEvents(const std::shared_ptr<EventHistograms>& events);
    /// Makes this edit too whenever the slider is taken hold of, set or played.
    void setAccompanyingEdit(Edit edit) { m_accompanying = std::move(edit); }
    /// Stays until the scene next changes.
    void say(const QString& message, bool isRefusal = false);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void hideEvent(QHideEvent* /*event*/) override { say({}); }

private:
    [[nodiscard]] SliderTrack track() const { return {m_range, m_parameter.quantity}; }
    void connectPlay();
    void followScene();
    void moveRangeOn();
    /// Returns the parameter's remark.
    QString apply(const Parameter& parameter, Scene& scene, double value, Entry entry) const;
    void set(double value, Entry entry, const QString& mergeKey = {});
    void enter(const QString& text);

    Workspace& m_workspace;
    ControlRef m_control;
    Edit m_accompanying;
    Parameter m_parameter;
    Scale m_range;
    std::weak_ptr<EventHistograms> m_events;
    std::optional<Range> m_suggested;  ///< by those events
    std::optional<Scale> m_lastFitted; ///< none if the range is to be fitted afresh
    ValueSlider* m_slider;
    NumberField* m_field;
    GlyphButton* m_play;
    Bubble* m_message;
    int m_keyPresses = 0;
};

} // namespace invmass
