#pragma once

#include "ui/render/changes.h"
#include "ui/render/curve.h"

namespace invmass {

/// What stands within a panel's axes: the colour map, bars, curves, arrows and marker. QCustomPlot owns each.
class PanelMarks {
public:
    explicit PanelMarks(QCPAxisRect& rect) : m_rect(rect) {}

    /// The layout must be done. `groupPrefix` goes before the curves' names.
    std::vector<Patch> show(const Panel& panel, const QString& groupPrefix, Theme theme);

private:
    class Line;

    void addBar(const Series& series);
    void addColorMap(const Panel& panel);
    void addArrow(const Series& series);
    void addMarker(double at, bool hasGrip);
    void addLine(const QLineF& pixels, const Look& look, const QString& layer,
                 const QCPLineEnding& head = {});

    QCPAxisRect& m_rect;
    Theme m_theme = Theme::Light;
    std::vector<Patch> m_patches;
    // Making and deleting these would take a tenth of a frame, so they are used again.
    std::vector<Curve*> m_curves;
    std::vector<Line*> m_lines;
    QCPColorMap* m_map = nullptr; ///< a panel has a map for all of its life, or never
    std::size_t m_mapDigest = 0;
    std::vector<QCPAbstractPlottable*> m_others;
};

} // namespace invmass
