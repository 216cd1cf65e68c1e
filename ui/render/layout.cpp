#include "ui/render/layout.h"

namespace invmass {
namespace {

constexpr double inset = 8;
constexpr TextStyle titleStyle{14, true};
constexpr TextStyle noteStyle{12};
constexpr TextStyle tickStyle{12};
constexpr TextStyle axisStyle{13};

QSizeF sizeOf(const QString& text, const TextStyle& style) {
    return typeset(text, style).size();
}

TextStyle wrapped(TextStyle style, double width) {
    style.wrapWidth = std::clamp(static_cast<int>(width), 20, 30'000);
    return style;
}

/// Returns the bottom of the title and the note.
double placeTitle(Frame& frame, const Panel& panel, double buttonWidth) {
    const QRectF area = frame.cell.adjusted(inset, 5, -inset, 0);
    if (panel.title.isEmpty())
        return frame.cell.top();
    const auto fitted = [](const QString& text, const TextStyle& style, double width) {
        return sizeOf(text, style).width() <= width ? style : wrapped(style, width);
    };
    TextStyle style = titleStyle;
    style.plain = panel.titleIsUsers;
    style = fitted(panel.title, style, area.width() - buttonWidth);
    const QSizeF title = sizeOf(panel.title, style);
    frame.texts.push_back({panel.title, style, area.topLeft()});
    const double bottom = area.top() + title.height();
    if (panel.note.isEmpty())
        return bottom;
    if (title.width() + 10 + sizeOf(panel.note, noteStyle).width() <= area.width() - buttonWidth) {
        frame.texts.push_back({panel.note, noteStyle, area.topLeft() + QPointF(title.width() + 10, 2),
                               Qt::AlignLeft | Qt::AlignTop, Ink::Muted});
        return bottom;
    }
    const TextStyle below = fitted(panel.note, noteStyle, area.width());
    frame.texts.push_back(
        {panel.note, below, {area.left(), bottom}, Qt::AlignLeft | Qt::AlignTop, Ink::Muted});
    return bottom + sizeOf(panel.note, below).height();
}

/// The legend lies above the plot, so that it can hide no curve. Returns its bottom.
double placeLegend(Frame& frame, const Panel& panel, double top) {
    constexpr double rowHeight = 17;
    const double left = frame.cell.left() + inset;
    QPointF next(left, top + 1);
    for (const Series& series : panel.series) {
        if (series.label.isEmpty())
            continue;
        const double width = swatchWidth + 4 + sizeOf(series.label, noteStyle).width();
        if (next.x() > left && next.x() + width > frame.cell.right() - 4)
            next = {left, next.y() + rowHeight};

        frame.legend.push_back(
            {{series.key, series.label, series.look, series.shape, {}, series.hidden, series.ghost},

             {next, QSizeF(width, rowHeight)}});
        frame.texts.push_back({series.label, noteStyle, next + QPointF(swatchWidth + 4, 0),
                               Qt::AlignLeft | Qt::AlignTop, series.hidden ? Ink::Muted : Ink::Text});
        next.rx() += width + 11;
    }
    return frame.legend.empty() ? top : next.y() + rowHeight;
}

void placeParagraphs(Frame& frame, const Panel& panel, double top) {
    constexpr double gap = 10;
    const auto heightIn = [&](const TextStyle& style) {
        double height = 0;
        for (const QString& paragraph : panel.paragraphs)
            height += gap + sizeOf(paragraph, style).height();
        return height;
    };
    TextStyle style = wrapped({15}, frame.cell.width() - 2 * inset);
    while (style.size > 9 && top + heightIn(style) > frame.cell.bottom())
        --style.size;
    for (const QString& paragraph : panel.paragraphs) {
        frame.texts.push_back({paragraph, style, {frame.cell.left() + inset, top + gap}});
        top += gap + sizeOf(paragraph, style).height();
    }
}

void placeDiagram(Frame& frame, const Panel& panel, double top) {
    QRectF area = frame.cell;
    area.setTop(top);
    const QSizeF size = QSizeF(panel.x.scale.high - panel.x.scale.low, panel.y.scale.high - panel.y.scale.low)
                            .scaled(area.size().expandedTo({8, 8}), Qt::KeepAspectRatio);
    frame.plot = QRectF(area.center() - QPointF(size.width(), size.height()) / 2, size).toRect();
}

double widestLabel(const Ticks& ticks) {
    double width = 0;
    for (const Tick& tick : ticks.major)
        width = std::max(width, sizeOf(tick.label, tickStyle).width());
    return width;
}

void labelVerticalAxis(Frame& frame, const QString& label, const Ticks& ticks, double tickX,
                       Qt::Alignment side, double labelX) {
    const QRectF plot = frame.plot;
    for (const Tick& tick : ticks.major)
        frame.texts.push_back({tick.label,
                               tickStyle,
                               {tickX, plot.bottom() - tick.place * plot.height()},
                               side | Qt::AlignVCenter});
    frame.texts.push_back({label,
                           shrunkToFit(label, axisStyle, plot.height() + 16),
                           {labelX, plot.center().y()},
                           Qt::AlignCenter,
                           Ink::Text,
                           true});
}

void labelHorizontalAxis(Frame& frame, const Axis& axis) {
    const QRectF plot = frame.plot;
    int count = std::clamp(static_cast<int>(plot.width() / 62), 2, 10);
    const auto isCrowded = [&] {
        return (widestLabel(frame.x) + 7) * static_cast<double>(frame.x.major.size()) > plot.width() * 1.05;
    };
    for (frame.x = ticksOf(axis, count); count > 1 && isCrowded();)
        frame.x = ticksOf(axis, --count);
    for (const Tick& tick : frame.x.major) {
        const double x = std::min(plot.left() + tick.place * plot.width(),
                                  frame.cell.right() - 1 - sizeOf(tick.label, tickStyle).width() / 2);
        frame.texts.push_back(
            {tick.label, tickStyle, {x, plot.bottom() + 3}, Qt::AlignHCenter | Qt::AlignTop});
    }
    frame.texts.push_back({axis.label,
                           shrunkToFit(axis.label, axisStyle, plot.width()),
                           {plot.center().x(), plot.bottom() + 19},
                           Qt::AlignHCenter | Qt::AlignTop});
}

void placePlot(Frame& frame, const Panel& panel, double headerBottom) {
    const QRectF cell = frame.cell;
    const double top = headerBottom + 6;
    const double height = std::max(12.0, cell.bottom() - (panel.x.label.isEmpty() ? 23 : 39) - top);
    frame.hasAxes = true;
    frame.hasCategories = !panel.x.categories.isEmpty();
    frame.y = ticksOf(panel.y, std::clamp(static_cast<int>(height / 36), 3, 9));
    // A least width keeps the plot from shifting whenever a label gains a digit.
    const double left = cell.left() + 30 + std::max(30.0, 6 * std::ceil(widestLabel(frame.y) / 6));
    const double right = cell.right() - (panel.map ? 84 : 14);
    frame.plot = QRectF(left, top, std::max(12.0, right - left), height).toRect();
    labelVerticalAxis(frame, panel.y.label, frame.y, left - 5, Qt::AlignRight, cell.left() + 14);
    labelHorizontalAxis(frame, panel.x);
    if (panel.map) {
        frame.colorBar = {frame.plot.right() + 12, frame.plot.top(), 14, frame.plot.height()};
        Ticks ticks = ticksOf(panel.map->bar, 7);
        ticks.major.front().label.prepend("≤");
        labelVerticalAxis(frame, panel.map->bar.label, ticks, frame.colorBar.right() + 5, Qt::AlignLeft,
                          cell.right() - 12);
    }
}

/// Returns what is left for the panels.
QRectF placeTitleAndCaption(FigureLayout& layout, const Figure& figure, QSizeF size) {
    constexpr int longestTitle = 300;
    QRectF area({}, size);
    if (!figure.title.isEmpty()) {
        const QString title =
            figure.title.size() > longestTitle ? figure.title.left(longestTitle) + "…" : figure.title;
        const TextStyle style = wrapped({17, true, true}, size.width() - 2 * inset);
        layout.texts.push_back({title.simplified(), style, {inset, 6}});
        area.setTop(std::min(size.height() / 2, 8 + sizeOf(title.simplified(), style).height()));
    }
    if (!figure.caption.isEmpty()) {
        TextStyle style = wrapped(noteStyle, size.width() - 2 * inset);
        while (style.size > 5 && sizeOf(figure.caption, style).height() > size.height() / 4)
            --style.size;
        area.setBottom(size.height() - 7 - sizeOf(figure.caption, style).height());
        layout.texts.push_back(
            {figure.caption, style, {inset, area.bottom() + 2}, Qt::AlignLeft | Qt::AlignTop, Ink::Muted});
    }
    return area;
}

} // namespace

FigureLayout layOut(const Figure& figure, QSizeF size, double buttonWidth) {
    FigureLayout layout;
    const QRectF area = placeTitleAndCaption(layout, figure, size);
    std::vector<double> headerBottoms;
    for (const Panel& panel : figure.panels) {
        Frame& frame = layout.frames.emplace_back();
        const QRectF share = panel.cell;
        frame.cell = {area.left() + share.left() * area.width(), area.top() + share.top() * area.height(),
                      share.width() * area.width(), share.height() * area.height()};
        headerBottoms.push_back(placeLegend(
            frame, panel, placeTitle(frame, panel, panel.kind == Panel::Kind::Words ? 0 : buttonWidth)));
    }
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        const Panel& panel = figure.panels[i];
        double top = headerBottoms[i];
        for (std::size_t other = 0; other < figure.panels.size(); ++other) {
            const Panel& beside = figure.panels[other];
            if (beside.kind == panel.kind && beside.cell.top() == panel.cell.top() &&
                beside.cell.height() == panel.cell.height())
                top = std::max(top, headerBottoms[other]);
        }
        if (panel.kind == Panel::Kind::Words)
            placeParagraphs(layout.frames[i], panel, top);
        else if (panel.kind == Panel::Kind::Diagram)
            placeDiagram(layout.frames[i], panel, top);
        else
            placePlot(layout.frames[i], panel, top);
    }
    return layout;
}

double scaleForPanels(const Figure& figure, QSizeF deviceSize, QSizeF panelSize) {
    double scale = std::min(deviceSize.width() / panelSize.width(), deviceSize.height() / panelSize.height());
    for (const Panel& panel : figure.panels) {
        if (panel.name.isEmpty())
            continue;
        // Across the whole figure, titles and legends take fewer lines.
        const double height = panelSize.height() * (panel.cell.width() == 1 ? 0.75 : 1);
        // A diagram has no axes or legend to make room for.
        const double width = panelSize.width() * (panel.kind == Panel::Kind::Diagram ? 0.55 : 1);
        scale = std::min({scale, panel.cell.width() * deviceSize.width() / width,
                          panel.cell.height() * deviceSize.height() / height});
    }
    return scale;
}

QPointF Projection::pixelOf(QPointF point) const {
    constexpr double far = 1e7;
    return {plot.left() + std::clamp(x.toUnit(point.x()), -far, far) * plot.width(),
            plot.bottom() - std::clamp(y.toUnit(point.y()), -far, far) * plot.height()};
}

QPointF Projection::pointAt(QPointF pixel) const {
    return {x.fromUnit((pixel.x() - plot.left()) / plot.width()),
            y.fromUnit((plot.bottom() - pixel.y()) / plot.height())};
}

QPointF Projection::nearestPoint(QPointF pixel) const {
    const QPointF point = pointAt(
        {std::clamp(pixel.x(), plot.left(), plot.right()), std::clamp(pixel.y(), plot.top(), plot.bottom())});
    return {std::clamp(point.x(), x.low, x.high), std::clamp(point.y(), y.low, y.high)};
}

} // namespace invmass
