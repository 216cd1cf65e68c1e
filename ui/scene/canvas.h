#pragma once

#include <QSize>
#include <QStringList>

namespace invmass {

/// The size of an exported picture.
struct Canvas {
    enum class Unit { Pixels, Millimetres, Inches };

    QSizeF size{1600, 1000};
    Unit unit = Unit::Pixels;
    int dpi = 300;

    /// These throw an InputError that names the limit.
    void checkAsBitmap() const;
    void checkAsVectors() const;
    /// For a canvas whose format is not known yet: one of the two must suit it.
    void check() const;
    [[nodiscard]] bool fitsBitmap() const;
    /// Of a PNG.
    [[nodiscard]] QSize pixels() const;
    /// In 96ths of an inch, which is also what a pixel is to PDF and SVG.
    [[nodiscard]] QSizeF vectorSize() const;
    [[nodiscard]] QString unitName() const;

    bool operator==(const Canvas&) const = default;
};

/// In the order of Canvas::Unit.
QStringList lengthUnitNames();

constexpr int mostDpi = 100'000;

/// Throws InputError.
int parseDpi(const QString& text);

/// Reads `1600x1000`, `85x60mm` or `6x4in`. Throws InputError.
Canvas parseCanvas(const QString& size, int dpi);

} // namespace invmass
