#include "ui/scene/page.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"
#include "ui/common/text.h"

#include <QRegularExpression>

namespace invmass {
namespace {

constexpr double longestVectorSide = 200 * 96; // 200 inches, beyond which PDF readers refuse a page

QSizeF sizeInDots(const Page& page, double perInch) {
    if (page.unit == Page::Unit::Pixels)
        return page.size;
    return page.size * perInch / (page.unit == Page::Unit::Inches ? 1 : 25.4);
}

bool sidesAreWithin(QSizeF dots, double most) {
    return std::min(dots.width(), dots.height()) >= 0.5 && std::max(dots.width(), dots.height()) < most + 0.5;
}

QString sizeText(const Page& page) {
    return qString(exactText(page.size.width()) + 'x' + exactText(page.size.height())) + page.unitName();
}

} // namespace

QStringList lengthUnitNames() {
    return {"px", "mm", "in"};
}

bool Page::fitsBitmap() const {
    return sidesAreWithin(sizeInDots(*this, dpi), limits::pictureSide);
}

void Page::checkAsBitmap() const {
    if (!fitsBitmap()) {
        const QString shown =
            unit == Unit::Pixels ? sizeText(*this) : tr("%1 at %2 dpi").arg(sizeText(*this)).arg(dpi);
        throw InputError(
            tr("the size %1 is outside the limit of 1 to 16384 pixels a side").arg(shown).toStdString());
    }
    check();
}

void Page::checkAsVectors() const {
    check();
    if (std::max(vectorSize().width(), vectorSize().height()) >= longestVectorSide + 0.5)
        throw InputError(phrase("the size %1 is above the limit of 200 inches a side for PDF and SVG")
                             .arg(sizeText(*this).toStdString()));
}

void Page::check() const {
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

QSize Page::pixels() const {
    return sizeInDots(*this, dpi).toSize();
}

QSizeF Page::vectorSize() const {
    return sizeInDots(*this, 96);
}

QString Page::unitName() const {
    return lengthUnitNames().at(static_cast<int>(unit));
}

int parseDpi(const QString& text) {
    return static_cast<int>(parseWholeNumber(text.toStdString(), "dpi", 1, mostDpi));
}

Page parsePage(const QString& size, int dpi) {
    static const QRegularExpression form(R"(^\s*([\d.,]+)\s*[x×]\s*([\d.,]+)\s*(px|mm|in)?\s*$)");
    const auto match = form.match(size.toLower());
    if (!match.hasMatch())
        throw InputError(phrase("%1 is not a size; write WxH with px, mm or in, such as 1600x1000 or 85x60mm")
                             .arg(inQuotes(size.toStdString())));
    const Page page{
        {parseNumber(match.captured(1).toStdString()), parseNumber(match.captured(2).toStdString())},
        static_cast<Page::Unit>(std::max<qsizetype>(0, lengthUnitNames().indexOf(match.captured(3)))),
        dpi};
    page.check();
    return page;
}

} // namespace invmass
