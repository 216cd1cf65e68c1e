#pragma once

#include "ui/figures/context.h"
#include "ui/web/lesson_frames.h"
#include "ui/web/panel_html.h"

namespace invmass {

QString partName(std::size_t panel);
bool isCollision(const Panel& panel);
/// And not words or a formula.
bool isPicture(const Panel& panel);
/// Whether it has most of a row to itself in the window, and so gets a picture of its own for a laptop.
bool isWide(const Panel& panel);

/// Turns a lesson's figures into markup. Each picture keeps its layout from one frame to the next.
class FrameWriter {
public:
    /// `whole` hides nothing, and `scenes` are all that will be drawn. Every id begins with `prefix`.
    FrameWriter(QString prefix, const Figure& whole, const std::vector<Scene>& scenes,
                const FigureContext& context);

    WebFrame frameOf(const Figure& figure);
    /// Empty unless the figure, which is of this scene, has a collision.
    std::vector<WebFrame> flightOf(const Figure& figure, Scene scene, FigureContext context);

private:
    struct Place {
        bool isWide;
        double height; ///< to which its panel is lowered
    };

    void add(WebFrame& frame, std::size_t index, const Panel& panel);

    QString m_prefix;
    std::vector<Place> m_places;
    std::map<QString, PanelHtml> m_panels;
};

} // namespace invmass
