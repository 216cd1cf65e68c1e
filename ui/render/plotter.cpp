#include "ui/render/plotter.h"

#include "ui/render/panel_plot.h"

namespace invmass {
namespace {

/// What cannot change without a new layout.
using Arrangement = std::vector<std::tuple<QRectF, Panel::Kind, bool>>;

Arrangement arrangementOf(const Figure& figure) {
    Arrangement cells;
    for (const Panel& panel : figure.panels)
        cells.emplace_back(panel.cell, panel.kind, panel.map.has_value());
    return cells;
}

/// Returns the room that they take above and below the panels.
QMargins setTitleAndCaption(Lettering& lettering, const Figure& figure, QSize size) {
    constexpr int longestTitle = 300;
    const int width = std::max(20, size.width() - 16);
    QMargins room;
    lettering.texts.clear();
    if (!figure.title.isEmpty()) {
        const QString title =
            figure.title.size() > longestTitle ? figure.title.left(longestTitle) + "…" : figure.title;
        lettering.texts.push_back({title.simplified(),
                                   {.size = figure.options.paper ? 14 : 17,
                                    .bold = true,
                                    .plain = true,
                                    .wrapWidth = width,
                                    .serif = figure.options.serif,
                                    .formulas = true},
                                   {8, 6}});
        room.setTop(std::min(size.height() / 2, qRound(lettering.texts.back().box().bottom()) + 2));
    }
    if (!figure.caption.isEmpty()) {
        PlacedText caption{figure.caption,
                           {.size = 12, .wrapWidth = width, .serif = figure.options.serif},
                           QPointF(8, size.height() - 5),
                           Qt::AlignLeft | Qt::AlignBottom,
                           Ink::Muted};
        while (caption.style.size > 5 && caption.box().height() > size.height() / 4.0)
            --caption.style.size;
        room.setBottom(qRound(caption.box().height()) + 7);
        lettering.texts.push_back(caption);
    }
    return room;
}

} // namespace

class Plotter::Live : public QCustomPlot {
public:
    explicit Live(const Figure& figure) : arrangement(arrangementOf(figure)) {
        // This widget is never shown, so a replot would only fill a buffer that nobody sees.
        mReplotting = true;
        setBackground(Qt::NoBrush);
        setAutoAddPlottableToLegend(false);
        setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
        plotLayout()->clear();
        moveLayer(layer("axes"), layer("main"), limBelow);
        addLayer("shades", layer("axes"), limBelow);
        addLayer("marker", layer("main"), limBelow);
        addLayer("arrows", layer("main"), limAbove);
        addLayer("lettering", layer("legend"), limBelow);
        plotLayout()->addElement(0, 0, cells);
        // A group lines up each side apart from the others, so a row and a column can share one.
        std::map<std::pair<double, double>, QCPMarginGroup*> groups;
        for (const Panel& panel : figure.panels) {
            const auto groupOf = [&](double start, double length) -> QCPMarginGroup* {
                QCPMarginGroup*& group = groups[{start, length}];
                if (group == nullptr)
                    group = new QCPMarginGroup(this);
                return panel.kind == Panel::Kind::Plot ? group : nullptr;
            };
            panels.push_back(std::make_unique<PanelPlot>(*cells, panel,
                                                         groupOf(panel.cell.top(), panel.cell.height()),
                                                         groupOf(panel.cell.left(), panel.cell.width())));
        }
        lettering = new Lettering(this);
    }

    void prepare(QCPPainter& painter, double scale) {
        // Thin lines are crisp only on whole pixels.
        const bool isRaster = painter.paintEngine()->type() == QPaintEngine::Raster;
        const bool isCoarse = isRaster && scale * painter.device()->devicePixelRatioF() < 1.2;
        setAntialiasedElements(isCoarse ? QCP::aeNone : QCP::aeAxes | QCP::aeGrid);
        painter.scale(scale, scale);
    }

    /// Once for each figure, and not again for each drawing.
    void layOut() { QCustomPlot::updateLayout(); }
    void updateLayout() override {}

    using QCustomPlot::draw;
    using QCustomPlot::mouseMoveEvent;
    using QCustomPlot::mousePressEvent;
    using QCustomPlot::wheelEvent;

    Arrangement arrangement;
    QCPLayoutInset* cells = new QCPLayoutInset;
    std::vector<std::unique_ptr<PanelPlot>> panels;
    Lettering* lettering = nullptr;
    std::optional<std::vector<Patch>> words; ///< of the lettering; none before the first figure
};

Plotter::Plotter() = default;
Plotter::~Plotter() = default;

QRegion Plotter::show(const Figure& figure, QSize size, Theme theme, int buttonWidth) {
    if (!m_live || m_live->arrangement != arrangementOf(figure))
        m_live = std::make_unique<Live>(figure);
    const QRect canvas({}, size.expandedTo({1, 1}));
    m_live->setViewport(canvas);
    m_live->lettering->theme = theme;
    QMargins room = setTitleAndCaption(*m_live->lettering, figure, canvas.size());
    if (m_keepsRoom)
        room = room | m_live->cells->minimumMargins();
    m_live->cells->setMinimumMargins(room);
    const QSizeF area = canvas.marginsRemoved(room).size();
    const Setting setting{theme, buttonWidth, figure.plotCount() > 1, m_keepsRoom, figure.options};
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        const Panel& panel = figure.panels[i];
        m_live->panels[i]->show(
            panel, {qFloor(panel.cell.width() * area.width()), qFloor(panel.cell.height() * area.height())},
            setting);
    }
    m_live->layOut();
    QRegion changed;
    for (std::size_t i = 0; i < figure.panels.size(); ++i)
        changed += m_live->panels[i]->place(figure.panels[i]);
    std::vector<Patch> words;
    for (const PlacedText& text : m_live->lettering->texts)
        words.push_back(text.patch());
    return std::exchange(m_live->words, words) == words ? changed : canvas;
}

void Plotter::paintOnScreen(QPaintDevice& device, double scale) {
    QCPPainter painter(&device);
    // Without this, Qt may shift the scaled colour bar by a pixel when the area to paint is ragged.
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    m_live->prepare(painter, scale);
    m_live->draw(&painter);
}

void Plotter::paintMarks(QPaintDevice& device, double scale) {
    const auto showRest = [this](bool shown) {
        for (const char* name : {"legend", "grid"})
            m_live->layer(name)->setVisible(shown);
    };
    showRest(false);
    paintOnScreen(device, scale);
    showRest(true);
}

void Plotter::paintForExport(QCPPainter& painter, double scale) {
    painter.save();
    m_live->prepare(painter, scale);
    m_live->toPainter(&painter, m_live->viewport().width(), m_live->viewport().height());
    painter.restore();
}

QRectF Plotter::cell(std::size_t panel) const {
    return m_live->panels.at(panel)->cell();
}

QRectF Plotter::plot(std::size_t panel) const {
    // QCustomPlot's vertical axis runs from the row above its rectangle to the last row in it.
    return m_live->panels.at(panel)->rect().rect().translated(0, -1);
}

QPointF Plotter::pixelOf(std::size_t panel, QPointF point) const {
    return pixelIn(m_live->panels.at(panel)->rect(), point);
}

QPointF Plotter::pointAt(std::size_t panel, QPointF pixel) const {
    const QCPAxisRect& rect = m_live->panels.at(panel)->rect();
    return {rect.axis(QCPAxis::atBottom)->pixelToCoord(pixel.x()),
            rect.axis(QCPAxis::atLeft)->pixelToCoord(pixel.y())};
}

QPointF Plotter::nearestPoint(std::size_t panel, QPointF pixel) const {
    const auto [x, y] = ranges(panel);
    const QPointF point = pointAt(panel, pixel);
    return {std::clamp(point.x(), x.low, x.high), std::clamp(point.y(), y.low, y.high)};
}

std::vector<std::pair<QString, QRect>> Plotter::legend(std::size_t panel) const {
    return m_live->panels.at(panel)->legend().boxes();
}

std::vector<std::pair<QString, QRect>> Plotter::keyedBoxes(std::size_t panel) const {
    auto boxes = legend(panel);
    std::ranges::copy(m_live->panels.at(panel)->termBoxes(), std::back_inserter(boxes));
    return boxes;
}

QRect Plotter::legendBox(std::size_t panel) const {
    return m_live->panels.at(panel)->legend().outerRect();
}

QRect Plotter::statementBox(std::size_t panel) const {
    return m_live->panels.at(panel)->statement().outerRect();
}

QRect Plotter::legendRoom(std::size_t panel) const {
    return m_live->panels.at(panel)->legendRoom();
}

QSize Plotter::legendSize(std::size_t panel, int columns) {
    const PanelPlot& plot = *m_live->panels.at(panel);
    return plot.arrange(plot.legend(), columns);
}

std::vector<QRectF> Plotter::annotations(std::size_t panel) const {
    return m_live->panels.at(panel)->annotations();
}

QStringList Plotter::texts(std::size_t panel) const {
    QStringList all;
    for (const PlacedText& placed : m_live->panels.at(panel)->lettering().texts)
        all << placed.text;
    for (const PlacedMath& placed : m_live->panels.at(panel)->lettering().formulas)
        all << placed.text;
    return all;
}

int Plotter::boardType(std::size_t panel) const {
    return m_live->panels.at(panel)->boardType();
}

Plotter::Ranges Plotter::ranges(std::size_t panel) const {
    const auto of = [&](QCPAxis::AxisType side) {
        const QCPRange range = m_live->panels.at(panel)->rect().axis(side)->range();
        return Range{range.lower, range.upper};
    };
    return {of(QCPAxis::atBottom), of(QCPAxis::atLeft)};
}

void Plotter::beginPan(QPointF pixel) {
    QMouseEvent press(QEvent::MouseButtonPress, pixel, pixel, Qt::LeftButton, Qt::LeftButton, {});
    m_live->mousePressEvent(&press);
}

Plotter::Ranges Plotter::panTo(std::size_t panel, QPointF pixel) {
    QMouseEvent move(QEvent::MouseMove, pixel, pixel, Qt::NoButton, Qt::LeftButton, {});
    m_live->mouseMoveEvent(&move);
    return ranges(panel);
}

Plotter::Ranges Plotter::zoom(std::size_t panel, QPointF pixel, double notches) {
    const QRectF inner = plot(panel).adjusted(1, 2, -1, -1);
    const QPointF within(std::max(inner.left(), std::min(pixel.x(), inner.right())),
                         std::max(inner.top(), std::min(pixel.y(), inner.bottom())));
    QWheelEvent wheel(within, within, {}, {0, qRound(notches * int{QWheelEvent::DefaultDeltasPerStep})}, {},
                      {}, Qt::NoScrollPhase, false);
    m_live->wheelEvent(&wheel);
    return ranges(panel);
}

double scaleForPanels(const Figure& figure, QSizeF deviceSize, QSizeF panelSize) {
    double scale = std::min(deviceSize.width() / panelSize.width(), deviceSize.height() / panelSize.height());
    for (const Panel& panel : figure.panels) {
        // A formula sizes its own type, and pulls need only a strip.
        if (panel.name.isEmpty() ||
            (panel.followsAnother && figure.options.paper && figure.panels.size() > 1) ||
            panel.kind == Panel::Kind::Formula)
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

} // namespace invmass
