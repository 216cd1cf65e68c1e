#pragma once

#include <qcustomplot.h>

// A drag changes little of a figure, and only that is painted again. Lengths are logical pixels.
namespace invmass {

/// As far as antialiasing, a thin pen or a slanted letter goes beyond a box.
constexpr QMargins inkMargins(3, 3, 3, 3);

/// A part of a drawing.
struct Patch {
    QRect box;
    std::size_t digest; ///< a hash of all that decides how it looks

    bool operator==(const Patch&) const = default;
};

/// Where two drawings of a panel differ: one rectangle above `plotTop` and a few bands below it, since Qt
/// paints a few rectangles much faster than many.
QRegion changesBetween(const std::vector<Patch>& before, const std::vector<Patch>& after, int plotTop);

/// Whether any of the box is in the part of a window that is being painted. On other devices, all is.
bool isExposed(const QPainter& painter, const QRectF& box);

inline bool isExport(const QCPPainter& painter) {
    return painter.modes().testFlag(QCPPainter::pmNoCaching);
}

/// For a part whose clipRect() is drawn tightly round it. QCustomPlot's own is the whole figure, where the
/// area to paint is ragged, and Qt then draws lines several times slower.
template <typename Part>
class Confined : public Part {
public:
    using Part::Part;

protected:
    void draw(QCPPainter* painter) override {
        painter->setClipping(!isExport(*painter));
        if (isExposed(*painter, this->clipRect().translated(0, -1)))
            Part::draw(painter);
    }
};

} // namespace invmass
