#include "ui/common/text.h"
#include "ui/figures/views.h"
#include "ui/storage/scene_parts_json.h"

namespace invmass {
namespace {

Canvas readCanvas(const JsonFields& figure) {
    const Canvas usual;
    const Canvas canvas{
        {figure.number("width", usual.size.width()), figure.number("height", usual.size.height())},
        static_cast<Canvas::Unit>(figure.choice("unit", lengthUnitNames(), 0)),
        figure.wholeNumber("dpi", usual.dpi, {1, mostDpi})};
    readAt(figure.pathTo("width"), [&] { canvas.check(); });
    return canvas;
}

void readViewsOfFigure(const JsonFields& figure, FigureStyle& style) {
    const auto checked = [](const JsonFields& within, const QString& key, const QString& typed) {
        QString view;
        readAt(within.pathTo(key), [&] { view = checkedView(typed); });
        return view;
    };
    const QStringList worded = figure.value("texts").toObject().keys();
    const JsonFields texts = figure.object("texts", worded);
    for (const QString& view : worded) {
        const JsonFields own = texts.object(view, {"title", "x_label", "y_label"});
        style.setWording(checked(texts, view, view), {own.shortText("title", longestFigureText),
                                                      own.shortText("x_label", longestFigureText),
                                                      own.shortText("y_label", longestFigureText)});
    }
    const QStringList replaced = figure.value("exported").toObject().keys();
    const JsonFields chosen = figure.object("exported", replaced);
    for (const QString& view : replaced)
        style.chooseFor(checked(chosen, view, view), checked(chosen, view, chosen.text(view)));
}

/// The slider is checked when it is used: its particle may have been removed since.
FrameSweep readAnimation(const JsonFields& figure) {
    const JsonFields fields = figure.object("animation", {"slider", "from", "to", "frames"});
    for (const char* key : {"slider", "from", "to"}) {
        if (!fields.has(key))
            fields.refuse(key, tr("given"));
    }
    return {fields.text("slider"),
            {fields.number("from", 0), fields.number("to", 0)},
            fields.wholeNumber("frames", FrameSweep().frames, frameCounts)};
}

} // namespace

QJsonObject figureStyleJson(const FigureStyle& style) {
    QJsonObject parts;
    for (const auto& [part, shown] : style.parts)
        parts[figurePartNames().at(static_cast<int>(part))] = shown;
    QJsonObject texts;
    for (const auto& [view, own] : style.wordings)
        texts[view] = QJsonObject{{"title", own.title}, {"x_label", own.xLabel}, {"y_label", own.yLabel}};
    QJsonObject chosen;
    for (const auto& [shown, exported] : style.chosenViews)
        chosen[shown] = exported;
    QJsonObject json{{"width", style.canvas.size.width()},
                     {"height", style.canvas.size.height()},
                     {"unit", style.canvas.unitName()},
                     {"dpi", style.canvas.dpi},
                     {"style", style.paper ? "paper" : "screen"},
                     {"font", style.serif ? "serif" : "sans"},
                     {"dark", style.dark},
                     {"transparent", style.transparent},
                     {"parts", parts},
                     {"texts", texts},
                     {"exported", chosen}};
    if (style.fontSize)
        json["font_size"] = *style.fontSize;
    if (const auto& sweep = style.sweep)
        json["animation"] = QJsonObject{{"slider", sweep->slider},
                                        {"from", sweep->range.low},
                                        {"to", sweep->range.high},
                                        {"frames", sweep->frames}};
    return json;
}

FigureStyle readFigureStyle(const JsonFields& root) {
    const JsonFields figure =
        root.object("figure", {"width", "height", "unit", "dpi", "style", "font", "font_size", "dark",
                               "transparent", "parts", "texts", "exported", "animation"});
    FigureStyle style{.canvas = readCanvas(figure),
                      .paper = figure.choice("style", {"screen", "paper"}, 0) == 1,
                      .serif = figure.choice("font", {"sans", "serif"}, 0) == 1,
                      .dark = figure.flag("dark").value_or(false),
                      .transparent = figure.flag("transparent").value_or(false)};
    if (figure.has("font_size"))
        style.fontSize = figure.number("font_size", 0, fontSizes);
    const QStringList names = figurePartNames();
    const JsonFields parts = figure.object("parts", names);
    for (int index = 0; index < names.size(); ++index) {
        if (const auto shown = parts.flag(names[index]))
            style.parts[static_cast<FigurePart>(index)] = *shown;
    }
    readViewsOfFigure(figure, style);
    if (figure.has("animation"))
        style.sweep = readAnimation(figure);
    return style;
}

QJsonArray annotationsJson(const std::vector<Annotation>& annotations) {
    QJsonArray json;
    for (const Annotation& one : annotations)
        json << QJsonObject{{"text", one.text}, {"x", one.place.x()}, {"y", one.place.y()}};
    return json;
}

std::vector<Annotation> readAnnotations(const JsonFields& plot) {
    const QJsonArray list = plot.list("notes");
    if (list.size() > mostAnnotations)
        plot.refuse("notes", tr("a list of at most %1").arg(mostAnnotations));
    std::vector<Annotation> annotations;
    for (const auto& item : list) {
        const JsonFields fields(item, plot.pathTo("notes") + QString("[%1]").arg(annotations.size() + 1),
                                {"text", "x", "y"});
        annotations.push_back({fields.shortText("text", longestFigureText),
                               {fields.number("x", 0.5, {0, 1}), fields.number("y", 0.5, {0, 1})}});
    }
    return annotations;
}

QJsonValue legendJson(const LegendSetting& legend) {
    if (const int named = placeAmongNamed(legend); named >= 0)
        return legendSettingNames().at(named);
    const QPointF place = legend.inside.value_or(QPointF());
    return QJsonObject{{"x", place.x()}, {"y", 1 - place.y()}};
}

LegendSetting readLegend(const JsonFields& plot) {
    if (!plot.value("legend").isObject())
        return namedLegendSettings.at(plot.choice("legend", legendSettingNames(), 0)).setting;
    const JsonFields place = plot.object("legend", {"x", "y"});
    return {.inside = QPointF(place.number("x", 1, {0, 1}), 1 - place.number("y", 1, {0, 1}))};
}

} // namespace invmass
