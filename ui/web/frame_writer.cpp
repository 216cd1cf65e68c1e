#include "ui/web/frame_writer.h"

#include "ui/figures/collision/flight.h"
#include "ui/figures/views.h"

namespace invmass {
namespace {

/// How far from the middle, up or down, a collision goes in any of these scenes, with room for its labels.
double heightNeeded(const Panel& collision, const std::vector<Scene>& scenes, FigureContext context) {
    constexpr double forLabels = 0.45;
    double reach = 0;
    for (Scene scene : scenes) {
        for (const double time : {-1.0, 1.0}) {
            scene.view.time = time;
            const Figure figure = buildFigure(collision.name, scene, context);
            for (const Solid& solid : figure.panels.front().solids) {
                for (const QPointF point : solid.points)
                    reach = std::max(reach, std::abs(point.y()));
            }
        }
    }
    return reach + forLabels;
}

/// Particles that fly along one line would leave most of a phone's screen blank.
Panel lowered(Panel collision, double height) {
    if (height < collision.y.scale.high) {
        collision.y.scale = {{-height, height}};
        for (Label& label : collision.labels)
            label.place.ry() = std::clamp(label.place.y(), -height, height);
    }
    return collision;
}

} // namespace

QString partName(std::size_t panel) {
    return QString("panel%1").arg(panel + 1);
}

bool isCollision(const Panel& panel) {
    return panel.kind == Panel::Kind::Diagram && showsCollision(panel.name);
}

bool isPicture(const Panel& panel) {
    return !panel.name.isEmpty() && panel.name != "formula" && panel.kind != Panel::Kind::Formula;
}

bool isWide(const Panel& panel) {
    return isPicture(panel) && panel.cell.width() > 0.7;
}

FrameWriter::FrameWriter(QString prefix, const Figure& whole, const std::vector<Scene>& scenes,
                         const FigureContext& context)
    : m_prefix(std::move(prefix)) {
    for (const Panel& panel : whole.panels)
        m_places.push_back({isWide(panel), isCollision(panel) && !isWide(panel)
                                               ? heightNeeded(panel, scenes, context)
                                               : HUGE_VAL});
}

void FrameWriter::add(WebFrame& frame, std::size_t index, const Panel& panel) {
    if (panel.name.isEmpty() && panel.paragraphs.isEmpty()) {
        frame[partName(index)] = {};
        return;
    }
    const Place& place = m_places.at(index);
    const auto draw = [&](const QString& part, PanelHtml::Width width) {
        // What stands in for a plot has a layout of its own.
        PanelHtml& writer =
            m_panels.try_emplace(part + panel.name, m_prefix + part + '-', width).first->second;
        frame[part] = writer.of(lowered(panel, place.height));
    };
    draw(partName(index), PanelHtml::Width::Phone);
    if (place.isWide)
        draw(partName(index) + "-wide", PanelHtml::Width::Laptop);
}

WebFrame FrameWriter::frameOf(const Figure& figure) {
    WebFrame frame;
    for (std::size_t i = 0; i < std::min(m_places.size(), figure.panels.size()); ++i)
        add(frame, i, figure.panels[i]);
    return frame;
}

std::vector<WebFrame> FrameWriter::flightOf(const Figure& figure, Scene scene, FigureContext context) {
    constexpr int steps = 24; // for each unit of time
    std::vector<WebFrame> flight;
    if (std::ranges::none_of(figure.panels, isCollision))
        return flight;
    for (int step = incomingBodies(scene.physics).empty() ? 0 : -steps; step <= steps; ++step) {
        scene.view.time = static_cast<double>(step) / steps;
        WebFrame& frame = flight.emplace_back();
        for (std::size_t i = 0; i < std::min(m_places.size(), figure.panels.size()); ++i) {
            if (Panel panel = figure.panels[i]; isCollision(panel)) {
                const Panel moved = buildFigure(panel.name, scene, context).panels.front();
                std::tie(panel.solids, panel.tags, panel.labels) =
                    std::tie(moved.solids, moved.tags, moved.labels);
                add(frame, i, panel);
            }
        }
    }
    return flight;
}

} // namespace invmass
