#include "ui/scene/figure_style.h"

#include "core/errors.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"

namespace invmass {

QStringList figurePartNames() {
    return {"heading", "scene-title", "note",   "marker",    "grid",
            "legend",  "caption",     "slider", "selection", "results"};
}

bool FigureStyle::shows(FigurePart part) const {
    if (parts.contains(part))
        return parts.at(part);
    if (part == FigurePart::SceneTitle)
        return shows(FigurePart::Heading);
    if (part == FigurePart::Legend || part >= FigurePart::Slider)
        return true;
    return part != FigurePart::Caption && !paper;
}

FigureStyle FigureStyle::animated() const {
    FigureStyle style = *this;
    style.parts.try_emplace(FigurePart::Marker, true);
    return style;
}

Wording FigureStyle::wording(const QString& view) const {
    return wordings.contains(view) ? wordings.at(view) : Wording();
}

void FigureStyle::setWording(const QString& view, const Wording& wording) {
    if (wording == Wording())
        wordings.erase(view);
    else
        wordings[view] = wording;
}

QString FigureStyle::exportedFor(const QString& shownView) const {
    return chosenViews.contains(shownView) ? chosenViews.at(shownView) : shownView;
}

void FigureStyle::chooseFor(const QString& shownView, const QString& exported) {
    if (exported == shownView)
        chosenViews.erase(shownView);
    else
        chosenViews[shownView] = exported;
}

double parseFontSize(const QString& text) {
    const QString number = text.trimmed();
    const double points = parseNumber((number.endsWith("pt") ? number.chopped(2) : number).toStdString());
    if (!fontSizes.contains(points))
        throw InputError(tr("the font size %1 is outside the limit of %2 to %3 pt")
                             .arg(number)
                             .arg(fontSizes.low)
                             .arg(fontSizes.high)
                             .toStdString());
    return points;
}

} // namespace invmass
