#pragma once

#include "ui/figures/looks.h"

#include <QSlider>

namespace invmass {

/// A slider that only asks for changes: it moves when it is told the new position.
class ValueSlider : public QSlider {
    Q_OBJECT

public:
    /// `length` is in pixels at the usual font size.
    ValueSlider(const QString& name, Ink ink, int length);

    /// Within 0…1.
    void present(double position);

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
    [[nodiscard]] double handleX() const { return radius() + 2 + m_position * travel(); }

    Ink m_ink;
    int m_length;
    double m_position = 0;
    std::optional<double> m_dragged; ///< the position asked for, which may run past the ends
    double m_mouseX = 0;
    int m_wheelAngle = 0;
};

} // namespace invmass
