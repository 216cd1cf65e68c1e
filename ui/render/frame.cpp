#include "ui/render/frame.h"

#include "ui/render/changes.h"

namespace invmass {
namespace {

// In a fixed order: that of QCPAxisRect::axes() follows a hash, and would make each run's file differ.
constexpr std::array frameSides{QCPAxis::atTop, QCPAxis::atRight, QCPAxis::atBottom, QCPAxis::atLeft};

/// Hands QCustomPlot the ticks whose labels have been measured.
class ChosenTicker : public QCPAxisTicker {
public:
    explicit ChosenTicker(const Ticks& ticks) : m_ticks(ticks) {}

    void generate(const QCPRange& /*range*/, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* /*labels*/) override {
        ticks.clear();
        for (const Tick& tick : m_ticks.major)
            ticks << tick.value;
        if (subTicks != nullptr)
            *subTicks = m_ticks.minor;
    }

private:
    const Ticks& m_ticks;
};

class FrameGrid : public Confined<QCPGrid> {
public:
    using Confined::Confined;

protected:
    [[nodiscard]] QRect clipRect() const override { return mParentAxis->axisRect()->rect() + inkMargins; }
};

class FrameAxis : public Confined<QCPAxis> {
public:
    FrameAxis(QCPAxisRect* frame, AxisType side) : Confined(frame, side) {
        delete std::exchange(mGrid, new FrameGrid(this));
        mGrid->setVisible(false);
    }

protected:
    [[nodiscard]] QRect clipRect() const override {
        const QRect plot = axisRect()->rect();
        const QRect side(axisType() == atRight    ? plot.topRight()
                         : axisType() == atBottom ? plot.bottomLeft()
                                                  : plot.topLeft(),
                         orientation() == Qt::Horizontal ? QSize(plot.width(), 1) : QSize(1, plot.height()));
        return (side + (inkMargins + tickLengthIn())) & (plot + inkMargins);
    }
};

void setUpAxis(QCPAxis& axis, const Ticks& ticks) {
    axis.setTicker(QSharedPointer<ChosenTicker>::create(ticks));
    axis.setTickLabels(false);
    axis.setPadding(0);
    axis.setLayer("axes");
    axis.grid()->setLayer("grid");
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

} // namespace

QCPAxisRect* newFrame(QCustomPlot& plot, const Ticks& x, const Ticks& y) {
    auto* const frame = new QCPAxisRect(&plot, false);
    for (const auto side : frameSides)
        setUpAxis(*frame->addAxis(side, new FrameAxis(frame, side)),
                  QCPAxis::orientation(side) == Qt::Horizontal ? x : y);
    frame->setMinimumSize(1, 1);
    frame->setRangeDragAxes(frame->axis(QCPAxis::atBottom), frame->axis(QCPAxis::atLeft));
    frame->setRangeZoomAxes(frame->axis(QCPAxis::atBottom), frame->axis(QCPAxis::atLeft));
    frame->setRangeZoomFactor(0.8);
    return frame;
}

QCPColorScale* newColorScale(QCustomPlot& plot, const Ticks& ticks) {
    auto* const scale = new QCPColorScale(&plot);
    scale->setLayer("shades"); // under its axes, so that their ticks show
    scale->setBarWidth(14);
    scale->setGradient(mapColors());
    for (const auto side : frameSides)
        setUpAxis(*scale->axis()->axisRect()->axis(side), ticks);
    return scale;
}

void setScale(QCPAxis& axis, const Scale& scale) {
    axis.setScaleType(scale.log ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setRange(scale.low, scale.high);
}

void setPens(QCPAxisRect& frame, const RenderOptions& options, Theme theme) {
    const QPen pen(colorOf(options.paper ? Ink::Text : Ink::Muted, theme), options.paper ? 0.75 : 1);
    for (QCPAxis* axis : frame.axes()) {
        axis->setBasePen(pen);
        axis->setTickPen(pen);
        axis->setSubTickPen(pen);
        axis->grid()->setPen(QPen(colorOf(Ink::Grid, theme), pen.widthF()));
    }
}

const QCPColorGradient& mapColors() {
    static const QCPColorGradient gradient = [] {
        // Nine even stops of viridis (van der Walt, Smith and Firing; CC0).
        constexpr std::array<QRgb, 9> viridis{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                              0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
        QCPColorGradient colors;
        for (std::size_t stop = 0; stop < viridis.size(); ++stop)
            colors.setColorStopAt(static_cast<double>(stop) / 8, QColor::fromRgb(viridis.at(stop)));
        return colors;
    }();
    return gradient;
}

QPointF pixelIn(const QCPAxisRect& frame, QPointF point) {
    return {frame.axis(QCPAxis::atBottom)->coordToPixel(point.x()),
            frame.axis(QCPAxis::atLeft)->coordToPixel(point.y())};
}

} // namespace invmass
