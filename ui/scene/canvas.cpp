#include "ui/scene/canvas.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"
#include "ui/common/text.h"

#include <QRegularExpression>

namespace invmass {
namespace {

constexpr double longestVectorSide = 200 * 96; // 200 inches, beyond which PDF readers refuse a page

QSizeF sizeInDots(const Canvas& canvas, double perInch) {
    if (canvas.unit == Canvas::Unit::Pixels)
        return canvas.size;
    return canvas.size * perInch / (canvas.unit == Canvas::Unit::Inches ? 1 : 25.4);
}

bool sidesAreWithin(QSizeF dots, double most) {
    return std::min(dots.width(), dots.height()) >= 0.5 && std::max(dots.width(), dots.height()) < most + 0.5;
}

QString sizeText(const Canvas& canvas) {
    return qString(exactText(canvas.size.width()) + 'x' + exactText(canvas.size.height())) +
           canvas.unitName();
}

} // namespace

QStringList lengthUnitNames() {
    return {"px", "mm", "in"};
}

bool Canvas::fitsBitmap() const {
    return sidesAreWithin(sizeInDots(*this, dpi), limits::pictureSide);
}

void Canvas::checkAsBitmap() const {
    if (!fitsBitmap()) {
        const QString shown =
            unit == Unit::Pixels ? sizeText(*this) : tr("%1 at %2 dpi").arg(sizeText(*this)).arg(dpi);
        throw InputError(
            tr("the size %1 is outside the limit of 1 to 16384 pixels a side").arg(shown).toStdString());
    }
    check();
}

void Canvas::checkAsVectors() const {
    check();
    if (std::max(vectorSize().width(), vectorSize().height()) >= longestVectorSide + 0.5)
        throw InputError(phrase("the size %1 is above the limit of 200 inches a side for PDF and SVG")
                             .arg(sizeText(*this).toStdString()));
}

void Canvas::check() const {
    if (!fitsBitmap() && !sidesAreWithin(vectorSize(), longestVectorSide))
        throw InputError(
            tr("the size %1 is outside the limits: 1 to 16384 pixels a side, or 200 inches for PDF and SVG")
                .arg(sizeText(*this))
                .toStdString());
    if (unit == Unit::Pixels && size != QSizeF(size.toSize()))
        throw InputError(tr("the size %1 is not in whole pixels; add mm or in for a page")
                             .arg(sizeText(*this))
                             .toStdString());
}

QSize Canvas::pixels() const {
    return sizeInDots(*this, dpi).toSize();
}

QSizeF Canvas::vectorSize() const {
    return sizeInDots(*this, 96);
}

QString Canvas::unitName() const {
    return lengthUnitNames().at(static_cast<int>(unit));
}

int parseDpi(const QString& text) {
    return static_cast<int>(parseWholeNumber(text.toStdString(), "dpi", 1, mostDpi));
}

Canvas parseCanvas(const QString& size, int dpi) {
    static const QRegularExpression form(R"(^\s*([\d.,]+)\s*[x×]\s*([\d.,]+)\s*(px|mm|in)?\s*$)");
    const auto match = form.match(size.toLower());
    if (!match.hasMatch())
        throw InputError(phrase("%1 is not a size; write WxH with px, mm or in, such as 1600x1000 or 85x60mm")
                             .arg(inQuotes(size.toStdString())));
    const Canvas canvas{
        {parseNumber(match.captured(1).toStdString()), parseNumber(match.captured(2).toStdString())},
        static_cast<Canvas::Unit>(std::max<qsizetype>(0, lengthUnitNames().indexOf(match.captured(3)))),
        dpi};
    canvas.check();
    return canvas;
}

} // namespace invmass
