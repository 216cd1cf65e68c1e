#include "ui/render/panel_plot.h"

#include "ui/render/board_layout.h"
#include "ui/render/curve_labels.h"

namespace invmass {
namespace {

constexpr int inset = 8;
constexpr int colorScaleRoom = 84;
constexpr int smallType = 12;
constexpr int axisType = 13;

double widthOf(const QString& text, const TextStyle& style) {
    return typeset(text, style).size().width();
}

double widestLabel(const Ticks& ticks, const TextStyle& style) {
    double width = 0;
    for (const Tick& tick : ticks.major)
        width = std::max(width, widthOf(tick.label, style));
    return width;
}

/// A label that is a little too long gets smaller type, and a longer one up to three lines.
TextStyle axisLabelStyle(const QString& label, TextStyle style, int length) {
    constexpr int leastReadable = 11;
    constexpr double threeLines = 50; // logical pixels
    if (const TextStyle shrunk = shrunkToFit(label, style, length); shrunk.size >= leastReadable)
        return shrunk;
    style.size = smallType;
    style = wrappedToFit(label, style, length);
    while (style.size > smallType / 2 && typeset(label, style).size().height() > threeLines)
        --style.size;
    return style;
}

/// Beyond that of one line, as a stacked fraction or a second line needs.
int extraHeightOf(const QString& label, const TextStyle& style) {
    return std::max(
        0, qCeil(typeset(label, style).size().height() - typeset(" ", {.size = axisType}).size().height()));
}

void moveWithin(PlacedText& text, const QRectF& plot) {
    const QRectF box = text.box();
    text.anchor += QPointF(std::max(plot.left() + 2, std::min(box.left(), plot.right() - 2 - box.width())),
                           std::max(plot.top() + 2, std::min(box.top(), plot.bottom() - box.height()))) -
                   box.topLeft();
}

/// Moves a text up or down by a line or two, if that clears it of the others. Says whether it is clear.
bool moveClear(PlacedText& text, const QRectF& room, std::vector<QRectF>& taken) {
    const QPointF anchor = text.anchor;
    const double line = (text.box().height() - 3) * (text.alignment.testFlag(Qt::AlignTop) ? 1 : -1);
    // A muted one marks its place, as a number on a rim does, and would mislead anywhere else.
    for (const int lines : text.ink == Ink::Muted ? QList{0} : QList{0, 1, -1, 2, -2}) {
        text.anchor = anchor + QPointF(0, lines * line);
        moveWithin(text, room);
        const QRectF inked = text.box().adjusted(-2, 2, 2, -2);
        if (std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(inked); })) {
            taken.push_back(inked);
            // Away from its own place, it may lie on a line.
            if (lines != 0 || std::abs(text.anchor.x() - anchor.x()) > 4)
                text.backing = Label::Backing::Paper;
            return true;
        }
    }
    return false;
}

QPointF pixelAt(const QRectF& plot, QPointF fractions) {
    return plot.topLeft() + QPointF(fractions.x() * plot.width(), fractions.y() * plot.height());
}

} // namespace

PanelPlot::PanelPlot(QCPLayoutInset& layout, const Panel& panel, QCPMarginGroup* row, QCPMarginGroup* column)
    : m_cell(new QCPLayoutGrid), m_rect(newFrame(*layout.parentPlot(), m_xTicks, m_yTicks)),
      m_legend(new Legend(layout.parentPlot())), m_statement(new Legend(layout.parentPlot())),
      m_lettering(new Lettering(layout.parentPlot())), m_marks(*m_rect), m_solids(new Solids(*m_rect)) {
    layout.addElement(m_cell, panel.cell);
    m_cell->setColumnSpacing(0);
    m_cell->addElement(0, 0, m_rect);
    m_rect->setMarginGroup(QCP::msTop, row);
    m_rect->setMarginGroup(QCP::msLeft, column);
    m_legend->setParent(m_cell);
    m_statement->setParent(m_cell);
    if (!panel.map)
        return;
    m_colorScale = newColorScale(*layout.parentPlot(), m_colorTicks);
    m_cell->addElement(0, 1, m_colorScale);
    m_colorScale->axis()->setPadding(colorScaleRoom - 26);
    auto* level = new QCPMarginGroup(layout.parentPlot());
    m_colorScale->setMarginGroup(QCP::msBottom, level);
    m_rect->setMarginGroup(QCP::msBottom, level);
    m_colorScale->setMarginGroup(QCP::msTop, row);
}

TextStyle PanelPlot::type(int size, bool isUsers) const {
    return {.size = size, .plain = isUsers, .serif = m_setting.options.serif, .formulas = isUsers};
}

void PanelPlot::show(const Panel& panel, QSize cell, const Setting& setting) {
    m_setting = setting;
    m_hasAxes = panel.kind == Panel::Kind::Plot;
    for (QCPAxis* axis : m_rect->axes()) {
        axis->setVisible(m_hasAxes);
        setScale(*axis, (axis->orientation() == Qt::Horizontal ? panel.x : panel.y).scale);
    }
    m_legend->fill(panel.series, type(smallType), setting.theme, panel.legend && panel.legend->isUsers);
    std::vector<Series> lines;
    for (const QString& line : panel.statement)
        lines.push_back({.label = line, .shape = Shape::Caption});
    m_statement->fill(lines, type(smallType), setting.theme);
    const int width = cell.width() - inset - 4;
    m_legendTop = setHeading(panel, cell.width()) + 1;
    m_statementTop = m_legendTop + (panel.legend ? 0 : m_legend->inLines(width).height());
    const int bottom = m_statementTop + (panel.statementPlace ? 0 : m_statement->inLines(width).height());
    m_plotTop = std::max(bottom + (m_hasAxes ? 6 : 0), setting.keepsRoom ? m_plotTop : 0);
    const QSize room = (cell - QSize(0, m_plotTop)).expandedTo({8, 8});
    QMargins margins;
    if (m_hasAxes) {
        margins = fitAxes(panel, room);
    } else if (panel.kind == Panel::Kind::Diagram) {
        const QSizeF span(panel.x.scale.high - panel.x.scale.low, panel.y.scale.high - panel.y.scale.low);
        const int key = panel.arrowKey ? Solids::keyHeight : 0;
        const QSize free = (room - QSize(0, key)).expandedTo({8, 8});
        const QSize spare = (free - span.scaled(free, Qt::KeepAspectRatio).toSize()) / 2;
        margins = {spare.width(), spare.height(), spare.width(), spare.height() + key};
    }
    m_rect->setMinimumMargins(margins + QMargins(0, m_plotTop, 0, 0));
}

int PanelPlot::setHeading(const Panel& panel, int width) {
    auto& texts = m_lettering->texts;
    m_lettering->theme = m_setting.theme;
    texts.clear();
    const int whole = width - 2 * inset;
    const int besideButtons = whole - (panel.kind == Panel::Kind::Words ? 0 : m_setting.buttonWidth);
    const QString heading = (panel.tag + ' ' + panel.title).trimmed();
    QRectF title(inset, m_setting.options.paper ? 1 : 5, 0, 0);
    if (!heading.isEmpty()) {
        TextStyle style = type(m_setting.options.paper ? axisType : 14, panel.titleIsUsers);
        style.bold = !m_setting.options.paper;
        style.formulas = false; // a heading of the user's is a file's name
        texts.push_back({heading, wrappedToFit(heading, style, besideButtons), title.topLeft()});
        title = texts.back().box();
    }
    if (panel.note.isEmpty())
        return heading.isEmpty() ? 0 : qRound(title.bottom());
    const bool fitsBeside =
        !heading.isEmpty() && title.width() + 10 + widthOf(panel.note, type(smallType)) <= besideButtons;
    texts.push_back({.text = panel.note,
                     .style = wrappedToFit(panel.note, type(smallType), whole),
                     .anchor = fitsBeside
                                   ? title.topRight() + QPointF(10, texts.back().style.size - smallType)
                                   : title.bottomLeft(),
                     .ink = Ink::Muted});
    return qRound(texts.back().box().bottom());
}

QMargins PanelPlot::fitAxes(const Panel& panel, QSize room) {
    const RenderOptions& options = m_setting.options;
    m_xLabelStyle = axisLabelStyle(panel.x.label, type(axisType, panel.x.labelIsUsers), room.width() - 60);
    const int bottom = !panel.x.isNumbered       ? 3
                       : panel.x.label.isEmpty() ? 22
                                                 : 38 + extraHeightOf(panel.x.label, m_xLabelStyle);
    m_yLabelStyle =
        axisLabelStyle(panel.y.label, type(axisType, panel.y.labelIsUsers), room.height() - bottom + 16);
    m_yTicks = ticksOf(panel.y, std::clamp((room.height() - bottom) / 36, 3, 9));
    // On screen, a least width keeps the plot from shifting whenever a label gains a digit.
    const int left = 30 + extraHeightOf(panel.y.label, m_yLabelStyle) +
                     std::max(options.paper ? 0 : 30, 6 * qCeil(widestLabel(m_yTicks, type(smallType)) / 6));
    const int width = room.width() - left - (panel.map ? colorScaleRoom : 14);
    int count = std::clamp(width / 62, 2, 10);
    const auto isCrowded = [&] {
        return (widestLabel(m_xTicks, type(smallType)) + 7) * static_cast<double>(m_xTicks.major.size()) >
               width * 1.05;
    };
    for (m_xTicks = ticksOf(panel.x, count); count > 1 && isCrowded();)
        m_xTicks = ticksOf(panel.x, --count);
    setPens(*m_rect, options, m_setting.theme);
    m_rect->axis(QCPAxis::atTop)->setTicks(options.paper);
    m_rect->axis(QCPAxis::atRight)->setTicks(options.paper);
    m_rect->axis(QCPAxis::atLeft)->grid()->setVisible(options.grid);
    m_rect->axis(QCPAxis::atBottom)->grid()->setVisible(options.grid && panel.x.categories.isEmpty());
    if (panel.map) {
        setScale(*m_colorScale->axis(), panel.map->bar.scale);
        setPens(*m_colorScale->axis()->axisRect(), options, m_setting.theme);
        m_colorTicks = ticksOf(panel.map->bar, 7);
        m_colorTicks.major.front().label.prepend("≤");
    }
    return {left, 0, panel.map ? 12 : 14, bottom};
}

QRect PanelPlot::legendRoom() const {
    const QRect plot = m_rect->rect();
    // A diagram keeps its shape, which leaves room at its sides. In a frame, the ticks are kept clear.
    return m_hasAxes ? plot - QMargins(12, 9, 12, 10)
                     : QRect(cell().left() + inset, plot.top(), cell().width() - 2 * inset, plot.height());
}

QSize PanelPlot::arrange(Legend& block, int columns) const {
    const QSize room = legendRoom().size();
    // The statement leaves the other half of the frame to the legend.
    const int widest =
        std::max(40, &block == m_statement ? std::min(room.width(), std::max(175, room.width() * 2 / 5))
                                           : room.width());
    if (columns > 0)
        return block.inColumns(columns, widest);
    int fitting = 1;
    while (fitting < 4 && block.inColumns(fitting, widest).height() > room.height() &&
           block.inColumns(fitting + 1, widest).width() <= room.width())
        ++fitting;
    return block.inColumns(fitting, widest);
}

void PanelPlot::placeBlock(Legend& block, const std::optional<LegendPlace>& inside, int topIfAbove) {
    if (!inside) {
        block.moveTo(cell().topLeft() + QPoint(inset, topIfAbove));
        return;
    }
    const QSize spare = (legendRoom().size() - arrange(block, inside->columns)).expandedTo({0, 0});
    block.moveTo(pixelAt(QRectF(legendRoom().topLeft(), spare), inside->place).toPoint());
}

QRegion PanelPlot::place(const Panel& panel) {
    for (PlacedText& text : m_lettering->texts)
        text.anchor += cell().topLeft();
    placeBlock(*m_legend, panel.legend, m_legendTop);
    placeBlock(*m_statement, panel.statementPlace, m_statementTop);
    if (panel.kind == Panel::Kind::Plot)
        labelAxes(panel);
    placeLabels(panel);
    placeAnnotations(panel);
    placeParagraphs(panel);
    placeBoard(panel);

    std::vector<Patch> patches =
        m_marks.show(panel, m_setting.isOneOfSeveral ? panel.name + '-' : QString(), m_setting.theme);
    std::ranges::move(m_solids->show(panel, cell(), type(smallType), m_setting.theme, m_lettering->texts),
                      std::back_inserter(patches));
    for (const PlacedText& text : m_lettering->texts)
        patches.push_back(text.patch());
    for (const PlacedMath& formula : m_lettering->formulas)
        patches.push_back(formula.patch());
    patches.push_back(m_legend->patch());
    patches.push_back(m_statement->patch());
    const QRect plot = m_rect->rect();
    const auto& [paper, grid, serif] = m_setting.options;
    std::size_t frame = qHashMulti(0, plot.left(), plot.top(), plot.width(), plot.height(),
                                   panel.x.categories, paper, grid, serif);
    for (const Scale& scale : {panel.x.scale, panel.y.scale, panel.map ? panel.map->bar.scale : Scale()})
        frame = qHashMulti(frame, scale.low, scale.high, scale.log);
    // A legend that moves inside can change the ticks, and leave the frame where it is.
    frame = qHashMulti(frame, m_yTicks.major.size(), m_yTicks.minor, m_xTicks.major.size(), m_xTicks.minor);
    patches.push_back({cell() + inkMargins, frame});
    return changesBetween(std::exchange(m_patches, patches), patches, plot.top());
}

void PanelPlot::labelAxes(const Panel& panel) {
    const QRectF plot = m_rect->rect();
    TextStyle ofTicks = type(smallType);
    ofTicks.plain = panel.x.labelIsUsers && !panel.x.categories.isEmpty();
    for (const Tick& tick : panel.x.isNumbered ? m_xTicks.major : Ticks().major) {
        const double x = std::min(m_rect->axis(QCPAxis::atBottom)->coordToPixel(tick.value),
                                  cell().right() - widthOf(tick.label, ofTicks) / 2);
        m_lettering->texts.push_back(
            {tick.label, ofTicks, {x, plot.bottom() + 2}, Qt::AlignHCenter | Qt::AlignTop});
    }
    if (panel.x.isNumbered) {
        const double x =
            std::min(plot.center().x(), cell().right() - 2 - widthOf(panel.x.label, m_xLabelStyle) / 2);
        m_lettering->texts.push_back(
            {panel.x.label, m_xLabelStyle, {x, plot.bottom() + 18}, Qt::AlignHCenter | Qt::AlignTop});
    }
    labelVerticalAxis(*m_rect->axis(QCPAxis::atLeft), m_yTicks, panel.y.label, m_yLabelStyle,
                      cell().left() + 14 + extraHeightOf(panel.y.label, m_yLabelStyle) / 2.0);
    if (panel.map)
        labelVerticalAxis(*m_colorScale->axis(), m_colorTicks, panel.map->bar.label,
                          shrunkToFit(panel.map->bar.label, type(axisType), plot.height() + 16),
                          cell().right() - 11);
}

void PanelPlot::labelVerticalAxis(const QCPAxis& axis, const Ticks& ticks, const QString& label,
                                  const TextStyle& style, double labelX) {
    const QRectF plot = axis.axisRect()->rect();
    const bool isLeft = axis.axisType() == QCPAxis::atLeft;
    for (const Tick& tick : ticks.major)
        m_lettering->texts.push_back(
            {tick.label,
             type(smallType),
             {isLeft ? plot.left() - 5 : plot.right() + 4, axis.coordToPixel(tick.value)},
             (isLeft ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter});
    m_lettering->texts.push_back({.text = label,
                                  .style = style,
                                  .anchor = {labelX, plot.center().y()},
                                  .alignment = Qt::AlignCenter,
                                  .vertical = true});
}

/// Text other than on a disc is moved to lie within the plot and clear of earlier text, or else left out.
void PanelPlot::placeLabels(const Panel& panel) {
    const QRectF plot = m_rect->rect();
    QRectF room = plot;
    // A diagram keeps its shape, which leaves room at its sides.
    if (panel.kind == Panel::Kind::Diagram)
        room = QRectF(cell().left(), plot.top(), cell().width(), plot.height());
    std::vector<QRectF> taken;
    std::vector<Label> labels = panel.labels;
    std::stable_partition(labels.begin(), labels.end(),
                          [](const Label& label) { return label.ink != Ink::Muted; });
    for (const Label& label : labels) {
        const bool onDisc = label.backing == Label::Backing::Disc;
        PlacedText text{label.text,
                        {.size = onDisc ? 11 : label.size, .bold = onDisc, .serif = m_setting.options.serif},
                        pixelIn(*m_rect, label.place),
                        label.alignment,
                        label.ink,
                        label.backing};
        if (std::isnan(text.anchor.x() + text.anchor.y()) ||
            !plot.adjusted(-1, -2, 1, 1).contains(text.anchor))
            continue;
        if (!onDisc) {
            text.style = wrappedToFit(text.text, text.style, qFloor(room.width()) - 10);
            if (!moveClear(text, room, taken))
                continue;
        }
        m_lettering->texts.push_back(text);
    }
    const int size = plot.width() > 600 ? 15 : smallType;
    std::ranges::move(placeCurveLabels(panel, *m_rect, type(size, true), taken),
                      std::back_inserter(m_lettering->texts));
}

void PanelPlot::placeAnnotations(const Panel& panel) {
    m_annotations.clear();
    const QRectF plot = m_rect->rect();
    TextStyle style = type(axisType, true);
    style.wrapWidth = std::max(20, m_rect->width() - 2 * inset);
    for (const Annotation& annotation : panel.annotations) {
        PlacedText text{.text = annotation.text,
                        .style = style,
                        .anchor = pixelAt(plot, {annotation.place.x(), 1 - annotation.place.y()}),
                        .alignment = Qt::AlignCenter,
                        .backing = panel.map ? Label::Backing::Paper : Label::Backing::None};
        moveWithin(text, plot);
        m_annotations.push_back(text.box());
        m_lettering->texts.push_back(text);
    }
}

void PanelPlot::placeParagraphs(const Panel& panel) {
    constexpr double gap = 10;
    const auto heightIn = [&](const TextStyle& style) {
        double height = 0;
        for (const QString& paragraph : panel.paragraphs)
            height += gap + typeset(paragraph, style).size().height();
        return height;
    };
    TextStyle style = type(m_setting.options.paper ? axisType : 15);
    style.wrapWidth = std::max(20, cell().width() - 2 * inset);
    while (style.size > 9 && heightIn(style) > m_rect->height())
        --style.size;
    double top = m_rect->top();
    for (const QString& paragraph : panel.paragraphs) {
        m_lettering->texts.push_back({paragraph, style, QPointF(cell().left() + inset, top + gap)});
        top = m_lettering->texts.back().box().bottom();
    }
}

void PanelPlot::placeBoard(const Panel& panel) {
    PlacedBoard placed = placeBestBoard(panel.boards, m_rect->rect().adjusted(inset, 4, -inset, -4),
                                        m_setting.options.serif, m_setting.buttonWidth > 0);
    std::ranges::move(placed.sentences, std::back_inserter(m_lettering->texts));
    m_lettering->formulas = std::move(placed.lines);
    m_termBoxes = std::move(placed.boxes);
    m_boardType = placed.size;
}

} // namespace invmass
