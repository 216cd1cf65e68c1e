#pragma once

#include "ui/figures/looks.h"
#include "ui/render/typeset.h"
#include "ui/scene/track.h"

#include <QWidget>

namespace invmass {

/// A slider with its ends labelled. It only asks for changes, and moves when it is told the new value.
class ValueSlider : public QWidget {
    Q_OBJECT

public:
    /// `length` is in pixels at the usual font size.
    ValueSlider(const QString& name, Ink ink, int length);

    void present(const SliderTrack& track, double value);
    void markThreshold(std::optional<double> value);
    [[nodiscard]] std::optional<double> threshold() const { return m_threshold; }
    [[nodiscard]] const SliderTrack& track() const { return m_track; }
    [[nodiscard]] double shownAt() const { return m_value; }
    /// Where a value lies, in pixels from the widget's left.
    [[nodiscard]] double pixelOf(double value) const {
        return radius() + 2 + m_track.position(value) * travel();
    }

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    void grabbed();
    void draggedTo(double position);
    void dropped();
    void jumpedTo(double position);
    /// `repeats` is true while a key is held or the wheel keeps turning.
    void stepped(double steps, bool repeats);
    void playToggled();
    /// One of the ends was clicked, or Enter pressed.
    void rangeRequested();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] double radius() const;
    [[nodiscard]] double travel() const { return width() - 2 * radius() - 4; }
    /// The label under the lower end or the upper one, and where it stands.
    [[nodiscard]] std::pair<Typeset, QRectF> endLabel(bool upper) const;
    [[nodiscard]] bool isOnEndLabel(QPointF place) const;
    void paintThreshold(QPainter& painter, double x) const;

    Ink m_ink;
    int m_length;
    SliderTrack m_track;
    double m_value = 0;
    std::optional<double> m_threshold;
    std::optional<double> m_dragged; ///< the position asked for, which may run past the ends
    double m_mouseX = 0;
    int m_wheelAngle = 0;
};

} // namespace invmass
