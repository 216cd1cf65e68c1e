#pragma once

#include "ui/render/screen_picture.h"

#include <QImage>
#include <QWidget>

namespace invmass {

/// Shows a figure, with the values under the mouse.
class FigureWidget : public QWidget {
    Q_OBJECT

public:
    FigureWidget();

    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const { return m_figure; }
    /// One for each panel, in logical pixels.
    [[nodiscard]] const std::vector<Frame>& frames() const { return m_frames; }
    /// The widget's pixels to one logical pixel.
    [[nodiscard]] double scale() const { return m_scale; }
    [[nodiscard]] Projection projection(std::size_t panel) const {
        return {m_figure.panels.at(panel), m_frames.at(panel)};
    }

signals:
    void laidOut();

protected:
    /// Logical pixels to keep free for buttons at the top right of each panel.
    void setButtonWidth(double width) { m_buttonWidth = width; }
    [[nodiscard]] std::optional<std::size_t> panelAt(QPointF logical) const;
    void setHover(std::optional<QPointF> logical);

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void layOutAgain();
    [[nodiscard]] ScreenPicture::Surface surface() const;
    [[nodiscard]] QRect widgetRect(const QRectF& logical) const;

    Figure m_figure;
    std::vector<Frame> m_frames;
    double m_scale = 1;
    double m_buttonWidth = 0;
    std::optional<QPointF> m_hover;
    ScreenPicture m_picture;
};

} // namespace invmass
