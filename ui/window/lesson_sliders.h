#pragma once

#include "ui/model/workspace.h"

#include <QFrame>

class QGridLayout;

namespace invmass {

class MathLabel;
class SliderRow;

/// A lesson's few sliders, each under its name in words, in the place of the cards.
class LessonSliders : public QFrame {
    Q_OBJECT

public:
    explicit LessonSliders(Workspace& workspace);

    /// The names must be among sliderNames(); with none it hides. Returns whether they are new.
    bool present(const QStringList& names);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrange();
    struct Shown {
        ControlRef control;
        MathLabel* heading;
        SliderRow* row;
    };

    void refresh();

    Workspace& m_workspace;
    QGridLayout* m_grid;
    QStringList m_names;
    std::vector<Shown> m_sliders;
};

} // namespace invmass
