#pragma once

#include "ui/render/plotter.h"
#include "ui/scene/figure_style.h"

#include <QImage>

class QIODevice;
class QPdfWriter;

namespace invmass {

/// The figure's size in logical pixels, which is the same in every format. Throws InputError if the
/// style's type leaves the plots no room.
QSizeF logicalSize(const Figure& figure, const FigureStyle& style);

/// A figure laid out on its canvas, ready for any format.
class Picture {
public:
    Picture(Figure figure, FigureStyle style, QSizeF logicalSize);

    /// The next frame of an animation. A plot stays where it was unless its text needs more room.
    void show(Figure figure);

    [[nodiscard]] const Figure& figure() const { return m_figure; }
    [[nodiscard]] const FigureStyle& style() const { return m_style; }
    [[nodiscard]] const Plotter& plotter() const { return *m_plotter; }
    /// Of the tick labels and legends on the canvas, in points.
    [[nodiscard]] double typeSize() const;
    /// A sentence if the type is too small to read in print, and else empty.
    [[nodiscard]] QString warning() const;

    /// At the canvas's pixel size, or `pixels`. Throws FileError if there is no memory for it.
    [[nodiscard]] QImage image(QSize pixels = {}) const;
    [[nodiscard]] QByteArray png() const;
    [[nodiscard]] QByteArray svg() const;
    /// `canvas` is in the painter's units.
    void paint(QCPPainter& painter, QSizeF canvas) const;

private:
    Figure m_figure;
    FigureStyle m_style;
    QSizeF m_size;
    std::unique_ptr<Plotter> m_plotter;
};

Theme themeOf(const FigureStyle& style);

/// A PDF that is complete when this is destroyed.
class PdfPages {
public:
    PdfPages(QIODevice& device, const Canvas& canvas, const QString& title);
    ~PdfPages();
    Q_DISABLE_COPY_MOVE(PdfPages)

    void add(const Picture& picture);

private:
    std::unique_ptr<QPdfWriter> m_writer;
    std::unique_ptr<QCPPainter> m_painter;
};

} // namespace invmass
