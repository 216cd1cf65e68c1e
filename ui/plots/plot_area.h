#pragma once

#include "ui/figures/context.h"
#include "ui/model/workspace.h"
#include "ui/plots/figure_widget.h"

namespace invmass {

/// The scene's figure, kept up to date, in which the mouse drags markers, notes and legends, pans and zooms.
class PlotArea : public FigureWidget {
    Q_OBJECT

public:
    enum class Role { Main, SmallGeometry };

    PlotArea(Workspace& workspace, Role role);

signals:
    void binClicked(const QString& plot, const invmass::Bins& bins, int bin);
    /// That click turned out to be the first half of a double-click.
    void binClickWithdrawn();
    void menuRequested(std::size_t panel, QPoint globalPlace);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    /// What was under the mouse when it was pressed; the figure changes during the drag.
    struct Drag {
        std::size_t index;
        Panel panel;
        std::optional<int> grip; ///< without one, the drag pans
        QPointF start;
        bool hasMoved = false;
        std::optional<std::size_t> annotation; ///< that is moved instead
        QPointF annotationStart;
        int firstStep = 0;            ///< of the undo history; the moves of a note merge into it
        std::optional<QRectF> legend; ///< its box, if that is moved instead
    };

    void rebuildSoon();
    void rebuild();
    void steadyAxes(const QString& view);
    [[nodiscard]] std::optional<int> gripAt(std::size_t panel, QPointF logical);
    [[nodiscard]] QString legendKeyAt(std::size_t panel, QPointF logical);
    [[nodiscard]] std::optional<std::size_t> annotationAt(std::size_t panel, QPointF logical);
    [[nodiscard]] bool isOnLegend(std::size_t panel, QPointF logical);
    [[nodiscard]] Edit spanEdit(const Panel& panel, double from, double to);
    void dragLegend(const Drag& drag, const QRectF& box, QPointF logical);
    void click(const Drag& drag);
    void dragTo(const Drag& drag, QPointF logical);

    Workspace& m_workspace;
    Role m_role;
    FigureContext m_context;
    QString m_heldView; ///< whose axes are held, for Play or for a lesson
    Scene m_heldStart;  ///< of that lesson
    bool m_stale = false;
    int m_keyPresses = 0; ///< a held key is one step in the history
    std::optional<Drag> m_drag;
    std::optional<int> m_stepBeforeBinClick; ///< of the undo history, if the last click was on a bin
};

} // namespace invmass
