#pragma once

#include "ui/render/plotter.h"

#include <QWidget>

namespace invmass {

/// Shows a figure, with the values under the mouse.
class FigureWidget : public QWidget {
    Q_OBJECT

public:
    /// `buttonWidth` logical pixels are kept free at the top right of each panel.
    explicit FigureWidget(int buttonWidth);

    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const { return m_figure; }
    [[nodiscard]] Plotter& plotter() { return m_plotter; }
    /// The widget's pixels to one logical pixel.
    [[nodiscard]] double scale() const { return m_scale; }
    /// Of the term that is lit together with its curves; empty if there is none.
    [[nodiscard]] const QString& litKey() const { return m_litKey; }

signals:
    void laidOut();

protected:
    [[nodiscard]] std::optional<std::size_t> panelAt(QPointF logical) const;
    void setHover(std::optional<QPointF> logical);

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { layOutAgain(); }
    void focusInEvent(QFocusEvent* event) override;
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* /*event*/) override { setHover(std::nullopt); }

private:
    void layOutAgain();
    [[nodiscard]] QString meaningAt(QPointF logical) const;
    void paintProbe(std::size_t panel, QPointF mouse);

    Figure m_figure;
    Plotter m_plotter;
    double m_scale = 1;
    int m_buttonWidth;
    std::optional<QPointF> m_hover;
    QString m_litKey;
    QString m_meaning; ///< of the axis under the mouse
    bool m_wasTabbedTo = false;
};

} // namespace invmass
