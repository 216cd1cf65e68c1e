#pragma once

#include "ui/controls/workspace.h"
#include "ui/figures/looks.h"

#include <QWidget>

namespace invmass {

class GlyphButton;
class MathLabel;
class NumberField;
class ValueSlider;

/// A parameter's slider, typed field and Play button, with room beneath for a remark or a refusal.
class SliderRow : public QWidget {
    Q_OBJECT

public:
    /// Pixels at the usual font size.
    struct Widths {
        int slider;
        int field;
    };
    /// `name` is among sliderNames(); `caption` stands before the slider.
    SliderRow(Workspace& workspace, const QString& name, QWidget* caption, Ink ink, Widths widths);

    void refresh();
    /// Stays until the scene next changes.
    void say(const QString& message, bool isRefusal = false);

private:
    void set(double value, Entry entry, const QString& mergeKey = {});
    void enter(const QString& text);

    Workspace& m_workspace;
    QString m_name;
    Parameter m_parameter;
    ValueSlider* m_slider;
    NumberField* m_field;
    GlyphButton* m_play;
    MathLabel* m_message;
    bool m_editing = false;
    int m_keyPresses = 0;
};

} // namespace invmass
