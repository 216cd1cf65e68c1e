#include "ui/render/canvas.h"

#include <qcustomplot.h>

namespace invmass {
namespace {

/// Hands QCustomPlot ticks that are already placed.
class PlacedTicker : public QCPAxisTicker {
public:
    explicit PlacedTicker(Ticks ticks) : m_ticks(std::move(ticks)) {}

    void generate(const QCPRange& /*range*/, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* /*labels*/) override {
        ticks.clear();
        for (const Tick& tick : m_ticks.major)
            ticks << tick.place;
        if (subTicks != nullptr)
            *subTicks = {m_ticks.minor.begin(), m_ticks.minor.end()};
    }

private:
    Ticks m_ticks;
};

} // namespace

Canvas::Canvas(QPaintDevice& device, double scale)
    : m_painter(std::make_unique<QCPPainter>(&device)), m_scale(scale) {
    m_painter->setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic | QCPPainter::pmNoCaching);
    m_painter->setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing |
                              QPainter::SmoothPixmapTransform);
    m_painter->scale(scale, scale);
}

Canvas::~Canvas() = default;

QPainter& Canvas::painter() {
    return *m_painter;
}

void Canvas::drawAxes(const QRect& plot, const Ticks& x, const Ticks& y, bool hasVerticalGrid, Theme theme) {
    QCustomPlot axes;
    axes.setBackground(Qt::NoBrush);
    axes.axisRect()->setAutoMargins(QCP::msNone);
    // QCustomPlot's y axis ends a pixel short of its rectangle, and the margin keeps the box unclipped.
    axes.axisRect()->setMargins({2, 3, 2, 1});
    // Thin lines are crisp only on whole pixels.
    if (m_scale * m_painter->device()->devicePixelRatioF() < 1.2)
        axes.setNotAntialiasedElements(QCP::aeAll);
    else
        axes.setAntialiasedElements(QCP::aeAll);
    const QPen pen(colorOf(Ink::Muted, theme), 1);
    for (QCPAxis* axis : {axes.xAxis, axes.yAxis, axes.xAxis2, axes.yAxis2}) {
        axis->setVisible(true);
        axis->setRange(0, 1);
        axis->setTicker(QSharedPointer<PlacedTicker>::create(axis->orientation() == Qt::Horizontal ? x : y));
        axis->setTicks(axis == axes.xAxis || axis == axes.yAxis);
        axis->setTickLabels(false);
        axis->setBasePen(pen);
        axis->setTickPen(pen);
        axis->setSubTickPen(pen);
        axis->grid()->setPen(QPen(colorOf(Ink::Grid, theme), 1));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    axes.xAxis->grid()->setVisible(hasVerticalGrid);
    m_painter->save();
    m_painter->translate(plot.topLeft() - QPoint(2, 2));
    axes.toPainter(m_painter.get(), plot.width() + 4, plot.height() + 4);
    m_painter->restore();
}

QImage colorImage(const Eigen::ArrayXXd& levels) {
    // Nine even stops of viridis (van der Walt, Smith and Firing; CC0).
    constexpr std::array<QRgb, 9> viridis{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                          0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
    QCPColorGradient gradient;
    for (std::size_t stop = 0; stop < viridis.size(); ++stop)
        gradient.setColorStopAt(static_cast<double>(stop) / 8, QColor::fromRgb(viridis.at(stop)));
    const auto rows = static_cast<int>(levels.rows());
    QImage image(static_cast<int>(levels.cols()), rows, QImage::Format_RGB32);
    for (int row = 0; row < rows; ++row)
        gradient.colorize(&levels(row, 0), QCPRange(0, 1),
                          reinterpret_cast<QRgb*>(image.scanLine(rows - 1 - row)), image.width(), rows);
    return image;
}

} // namespace invmass
