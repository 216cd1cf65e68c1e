#include "ui/export/page.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"
#include "ui/common/text.h"

#include <QRegularExpression>

namespace invmass {
namespace {

QStringList lengthUnitNames() {
    return {"px", "mm", "in"};
}

QSizeF sizeInDots(const Page& page, double perInch) {
    if (page.unit == Page::Unit::Pixels)
        return page.size;
    return page.size * perInch / (page.unit == Page::Unit::Inches ? 1 : 25.4);
}

} // namespace

void Page::check() const {
    QString shown = QString("%1x%2%3").arg(qString(exactText(size.width())),
                                           qString(exactText(size.height())), unitName());
    if (unit != Unit::Pixels)
        shown += tr(" at %1 dpi").arg(dpi);
    const QSizeF dots = sizeInDots(*this, dpi);
    for (const double side : {dots.width(), dots.height()}) {
        if (!(side >= 0.5 && side < limits::pictureSide + 0.5))
            throw InputError(
                tr("the size %1 is outside the limit of 1 to 16384 pixels a side").arg(shown).toStdString());
        if (unit == Unit::Pixels && side != std::floor(side))
            throw InputError(
                tr("the size %1 is not in whole pixels; add mm or in for a page").arg(shown).toStdString());
    }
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
    return static_cast<int>(parseWholeNumber(text.toStdString(), "dpi", 1, 100'000));
}

Page parsePage(const QString& size, int dpi) {
    static const QRegularExpression form(R"(^\s*([\d.,]+)\s*[x×]\s*([\d.,]+)\s*(px|mm|in)?\s*$)");
    const auto match = form.match(size.toLower());
    if (!match.hasMatch())
        throw InputError(inQuotes(size.toStdString()) +
                         " is not a size; write WxH with px, mm or in, such as 1600x1000 or 85x60mm");
    const Page page{
        {parseNumber(match.captured(1).toStdString()), parseNumber(match.captured(2).toStdString())},
        static_cast<Page::Unit>(std::max<qsizetype>(0, lengthUnitNames().indexOf(match.captured(3)))),
        dpi};
    page.check();
    return page;
}

} // namespace invmass
