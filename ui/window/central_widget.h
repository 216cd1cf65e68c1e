#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QBoxLayout;
class QSplitter;

namespace invmass {

class EventPanel;
class Footer;
class LessonBar;
class LessonSliders;
class OptionBar;
class PanelTools;
class ParticlePanel;
class PlotArea;
class Readout;
class ViewBar;

/// All of the window below its menus, arranged as the workspace's layout says.
class CentralWidget : public QWidget {
    Q_OBJECT

public:
    explicit CentralWidget(Workspace& workspace);

    [[nodiscard]] PlotArea& plots() const { return *m_plots; }
    [[nodiscard]] PanelTools& plotTools() const { return *m_plotTools; }
    [[nodiscard]] ParticlePanel& particles() const { return *m_particles; }
    [[nodiscard]] EventPanel& eventPanel() const { return *m_eventPanel; }

protected:
    bool event(QEvent* event) override;

private:
    void connectParts();
    void refresh();
    /// Larger in a presentation.
    void fitType();
    void placeText(bool beside);
    /// To the question, or else to the first slider, so that the arrow keys and Space work on it.
    void offerFocus();
    void focusFirstSlider();
    void giveKeyToSlider(QKeyEvent* event);

    Workspace& m_workspace;
    LessonBar* m_lessonBar;
    ParticlePanel* m_particles;
    Readout* m_readout;
    ViewBar* m_views;
    OptionBar* m_options;
    PlotArea* m_plots;
    PanelTools* m_plotTools;
    LessonSliders* m_sliders;
    EventPanel* m_eventPanel;
    QBoxLayout* m_side;
    QSplitter* m_splitter;
    Footer* m_footer;
};

} // namespace invmass
