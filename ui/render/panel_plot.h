#pragma once

#include "ui/render/frame.h"
#include "ui/render/lettering.h"
#include "ui/render/panel_marks.h"
#include "ui/render/solids.h"

namespace invmass {

/// What the panels of a figure have in common.
struct Setting {
    Theme theme = Theme::Light;
    int buttonWidth = 0; ///< kept free at the top right of each panel
    bool isOneOfSeveral = false;
    bool keepsRoom = false; ///< as Plotter::keepRoom() says
    RenderOptions options;
};

/// One panel in a QCustomPlot: an axis rect with its heading, legend, labels and colour scale.
class PanelPlot {
public:
    /// The groups keep the plots of a row, and those of a column, in line.
    PanelPlot(QCPLayoutInset& layout, const Panel& panel, QCPMarginGroup* row, QCPMarginGroup* column);

    /// Sets the axes, and asks for the margins that its text needs in a cell of this size.
    void show(const Panel& panel, QSize cell, const Setting& setting);
    /// Adds the marks and the text, once QCustomPlot has done the layout. Returns where the picture changes.
    QRegion place(const Panel& panel);

    [[nodiscard]] QRect cell() const { return m_cell->outerRect(); }
    [[nodiscard]] QCPAxisRect& rect() const { return *m_rect; }
    [[nodiscard]] Legend& legend() const { return *m_legend; }
    [[nodiscard]] Legend& statement() const { return *m_statement; }
    /// Within which a legend can stand inside the plot.
    [[nodiscard]] QRect legendRoom() const;
    /// Sets the legend or the statement in columns, and returns its size.
    QSize arrange(Legend& block, int columns) const; // NOLINT(modernize-use-nodiscard)
    [[nodiscard]] const Lettering& lettering() const { return *m_lettering; }
    [[nodiscard]] const std::vector<QRectF>& annotations() const { return m_annotations; }
    [[nodiscard]] const std::vector<std::pair<QString, QRect>>& termBoxes() const { return m_termBoxes; }
    /// The size of a board's type; 0 if there is none.
    [[nodiscard]] int boardType() const { return m_boardType; }

private:
    [[nodiscard]] TextStyle type(int size, bool isUsers = false) const;
    /// Returns its height.
    int setHeading(const Panel& panel, int width);
    QMargins fitAxes(const Panel& panel, QSize room);
    void placeBlock(Legend& block, const std::optional<LegendPlace>& inside, int topIfAbove);
    void labelAxes(const Panel& panel);
    void labelVerticalAxis(const QCPAxis& axis, const Ticks& ticks, const QString& label,
                           const TextStyle& style, double labelX);
    void placeLabels(const Panel& panel);
    void placeAnnotations(const Panel& panel);
    void placeParagraphs(const Panel& panel);
    void placeBoard(const Panel& panel);

    TextStyle m_xLabelStyle;
    TextStyle m_yLabelStyle;
    Ticks m_xTicks;
    Ticks m_yTicks;
    Ticks m_colorTicks;
    QCPLayoutGrid* m_cell;
    QCPAxisRect* m_rect;
    QCPColorScale* m_colorScale = nullptr;
    Legend* m_legend;
    Legend* m_statement;
    Lettering* m_lettering;
    PanelMarks m_marks;
    Solids* m_solids;
    std::vector<Patch> m_patches;
    Setting m_setting;
    bool m_hasAxes = true;
    int m_boardType = 0;
    int m_legendTop = 0;    ///< below the top of the cell
    int m_statementTop = 0; ///< likewise
    int m_plotTop = 0;      ///< likewise
    std::vector<QRectF> m_annotations;
    std::vector<std::pair<QString, QRect>> m_termBoxes;
};

} // namespace invmass
