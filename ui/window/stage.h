#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

class QCheckBox;
class QSplitter;
class QTabBar;

namespace invmass {

class EventPanel;
class LessonBar;
class MathLabel;
class OptionBar;
class PanelTools;
class ParticlePanel;
class PlotArea;
class Readout;
class WelcomeBar;

/// All of the window below its menus, arranged for a desk or for a hall.
class Stage : public QWidget {
    Q_OBJECT

public:
    explicit Stage(Workspace& workspace);

    void setPresenting(bool presenting);
    /// Shows a short message for a few seconds.
    void report(const QString& message);

    [[nodiscard]] PlotArea& plots() const { return *m_plots; }
    [[nodiscard]] PanelTools& plotTools() const { return *m_plotTools; }
    [[nodiscard]] ParticlePanel& particles() const { return *m_particles; }
    [[nodiscard]] OptionBar& options() const { return *m_options; }
    [[nodiscard]] WelcomeBar& welcome() const { return *m_welcome; }
    [[nodiscard]] LessonBar& lessonBar() const { return *m_lessonBar; }
    [[nodiscard]] EventPanel& eventPanel() const { return *m_eventPanel; }

signals:
    void leavePresentationRequested();

private:
    QWidget* makeTabRow();
    QWidget* makePresenterRow();
    void refresh();
    /// So that the arrow keys and Space work on it.
    void focusFirstSlider(const QStringList& controls);
    void orderFocus();

    Workspace& m_workspace;
    WelcomeBar* m_welcome;
    LessonBar* m_lessonBar;
    ParticlePanel* m_particles;
    Readout* m_readout;
    QTabBar* m_tabs;
    OptionBar* m_options;
    PlotArea* m_plots;
    PanelTools* m_plotTools;
    EventPanel* m_eventPanel;
    QSplitter* m_splitter;
    MathLabel* m_message;
    QTimer m_messageTimer;
    QWidget* m_tabRow = nullptr;
    QWidget* m_presenterRow = nullptr;
    QCheckBox* m_allControls;
    bool m_presenting = false;
    ControlFilter m_filter;
};

} // namespace invmass
