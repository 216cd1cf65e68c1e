#pragma once

#include <QSize>
#include <QString>

namespace invmass {

/// The size of an exported picture.
struct Page {
    enum class Unit { Pixels, Millimetres, Inches };

    QSizeF size{1600, 1000};
    Unit unit = Unit::Pixels;
    int dpi = 300;

    /// Throws an InputError that names the limit.
    void check() const;
    /// Of a PNG.
    [[nodiscard]] QSize pixels() const;
    /// In 96ths of an inch, which is also what a pixel is to PDF and SVG.
    [[nodiscard]] QSizeF vectorSize() const;
    [[nodiscard]] QString unitName() const;
};

/// Throws InputError.
int parseDpi(const QString& text);

/// Reads `1600x1000`, `85x60mm` or `6x4in`. Throws InputError.
Page parsePage(const QString& size, int dpi);

} // namespace invmass
