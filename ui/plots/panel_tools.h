#pragma once

#include "ui/plots/plot_area.h"

namespace invmass {

class GlyphButton;

/// The buttons in the corner of each plot, and the menu that makes all a plot can do reachable by keyboard.
class PanelTools : public QObject {
    Q_OBJECT

public:
    PanelTools(Workspace& workspace, PlotArea& area);

    void setButtonsShown(bool shown);
    /// From an enlarged plot back to the view that it was part of.
    void shrink();

signals:
    void buttonsAdded();

private:
    struct Buttons {
        GlyphButton* log;
        GlyphButton* enlarge;
        GlyphButton* menu;
    };

    void addButtons();
    void placeButtons();
    void toggleEnlarged(const QString& panel);
    void setLog(const QString& panel, AxisSettings PlotSettings::*axis, bool log);
    void showMenu(std::size_t index, QPoint globalPlace);
    void addWordActions(QMenu& menu, std::size_t index, QPoint globalPlace);
    void addLegendActions(QMenu& menu, const QString& panel);
    void addLayoutActions(QMenu& menu, const QString& panel);
    void addAxisActions(QMenu& menu, const Panel& panel);

    Document& m_document;
    WindowRequests& m_requests;
    PlotArea& m_area;
    std::vector<Buttons> m_buttons;
    bool m_showsButtons = true;
    QString m_enlarged;
    QString m_enlargedFrom;
};

} // namespace invmass
