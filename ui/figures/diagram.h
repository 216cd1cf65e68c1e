#pragma once

#include "ui/figures/figure.h"

// What the panels that are drawings share.
namespace invmass {

constexpr int diagramType = 14; // logical pixels

inline QPointF onCircle(double angle, double radius = 1) {
    return radius * QPointF(std::cos(angle), std::sin(angle));
}

inline void makeDiagram(Panel& panel, Range x, Range y) {
    panel.kind = Panel::Kind::Diagram;
    panel.x.scale = {x};
    panel.y.scale = {y};
}

inline void addStroke(Panel& panel, QPointF from, QPointF to, const Look& look, Shape shape = Shape::Line) {
    panel.add({{}, {}, look, shape, QPolygonF({from, to})});
}

/// Anticlockwise from the direction of x.
inline void addArc(Panel& panel, QPointF centre, double radius, double angle, const Look& look) {
    Series& arc = panel.add({{}, {}, look});
    const int steps = std::max(1, static_cast<int>(std::abs(angle) * 20));
    for (int step = 0; step <= steps; ++step)
        arc.points << centre + onCircle(angle * step / steps, radius);
}

/// Puts a label just off a point, on the side to which `away` points.
inline void addLabelBeside(Panel& panel, QPointF point, QPointF away, const QString& text, Ink ink,
                           double gap) {
    const double angle = std::atan2(away.y(), away.x());
    const QPointF unit = onCircle(angle);
    const Qt::Alignment across =
        std::abs(unit.x()) < 0.25 ? Qt::AlignHCenter : (unit.x() > 0 ? Qt::AlignLeft : Qt::AlignRight);
    const Qt::Alignment up =
        std::abs(unit.y()) < 0.25 ? Qt::AlignVCenter : (unit.y() > 0 ? Qt::AlignBottom : Qt::AlignTop);
    panel.labels.push_back({point + gap * unit, text, across | up, ink, Label::Backing::None, diagramType});
}

} // namespace invmass
