#pragma once

#include "ui/render/lettering.h"

namespace invmass {

/// Plottables or items of one kind, which are kept from one figure to the next.
template <typename Part>
class Pool {
public:
    template <typename... Arguments>
    Part& take(Arguments... arguments) {
        if (m_used == m_parts.size())
            m_parts.push_back(new Part(arguments...)); // QCustomPlot owns it
        m_parts[m_used]->setVisible(true);
        return *m_parts[m_used++];
    }
    void hideAll() {
        for (Part* part : std::span(m_parts).first(std::exchange(m_used, 0)))
            part->setVisible(false);
    }

private:
    std::vector<Part*> m_parts;
    std::size_t m_used = 0;
};

/// What stands within a panel's axes: its series, colour map and marker.
class PanelMarks {
public:
    explicit PanelMarks(QCPAxisRect& rect) : m_rect(rect) {}

    /// Also fills the legend. `groupPrefix` goes before the names of the curves.
    void show(const Panel& panel, const QString& groupPrefix, Legend& legend, const TextStyle& legendStyle,
              Theme theme);
    /// Arrows and the marker have heads of so many pixels, and so need the finished layout.
    void place(const Panel& panel, Theme theme);
    [[nodiscard]] QPointF pixelOf(QPointF point) const;

private:
    void showBar(const Series& series, Theme theme);
    void showMap(const Panel& panel);
    QCPItemLine& addLine(const QLineF& pixels, const Look& look, Theme theme);

    QCPAxisRect& m_rect;
    Pool<Curve> m_curves;
    Pool<QCPBars> m_bars;
    Pool<QCPColorMap> m_maps;
    Pool<QCPItemLine> m_lines;
};

/// A perceptually uniform scale of colours.
const QCPColorGradient& mapColors();

} // namespace invmass
