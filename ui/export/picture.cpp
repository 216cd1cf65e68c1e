#include "ui/export/picture.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/export/svg_writer.h"
#include "ui/figures/views.h"
#include "ui/math/math_text.h"

#include <QBuffer>
#include <QImageWriter>
#include <QPdfWriter>

#include <qcustomplot.h>

namespace invmass {
namespace {

constexpr double pointsUnscaled = 9; // of the tick labels: 12 logical pixels at 96 to the inch
constexpr double mostLogicalPixels = 20'000;

/// Type grows with a large canvas; on a small one it keeps a readable size while the plots have room.
double fittingScale(const Figure& figure, const FigureStyle& style) {
    const QSizeF size = style.canvas.vectorSize();
    const double inPrint = style.paper ? 8 / pointsUnscaled : 0.85;
    const double readable = style.canvas.unit == Canvas::Unit::Pixels ? 1 : inPrint;
    const bool hasSteps = std::ranges::any_of(
        figure.panels, [](const Panel& panel) { return !panel.boards.empty() && panel.boards[0].steps > 0; });
    const QSizeF whole = figure.panels.size() > 2 || hasSteps ? QSizeF(960, 580) : QSizeF(720, 440);
    const double roomy = std::min(size.width() / whole.width(), size.height() / whole.height());
    // With no headings and the legends inside, a plot needs less.
    const QSizeF panel =
        (style.paper ? QSizeF(300, 190) : QSizeF(340, 220)) + QSizeF(0, figure.caption.isEmpty() ? 0 : 30);
    return std::min(std::max(roomy, readable), scaleForPanels(figure, size, panel));
}

/// For a file's title. A bare plot is named for its view.
QString nameOf(const Figure& figure) {
    const Panel& first = figure.panels.front();
    if (!figure.title.isEmpty())
        return withPlainFormulas(figure.title);
    return first.title.isEmpty() ? viewLabel(first.name) : first.title;
}

} // namespace

QSizeF logicalSize(const Figure& figure, const FigureStyle& style) {
    const QSizeF size = style.canvas.vectorSize();
    const double least = std::max(size.width(), size.height()) / mostLogicalPixels;
    if (!style.fontSize)
        return size / std::max(fittingScale(figure, style), least);
    const double scale = *style.fontSize / pointsUnscaled;
    const double most = scaleForPanels(figure, size, {100, 80});
    if (scale > most)
        throw InputError(
            tr("type of %1 pt leaves the plots no room on this page; use at most %2 pt, or a larger page")
                .arg(printed(*style.fontSize, 6), printed(std::floor(10 * most * pointsUnscaled) / 10, 6))
                .toStdString());
    if (scale < least)
        throw InputError(tr("type of %1 pt is too small for this page; use at least %2 pt")
                             .arg(printed(*style.fontSize, 6), printed(std::ceil(least * pointsUnscaled), 6))
                             .toStdString());
    return size / scale;
}

Theme themeOf(const FigureStyle& style) {
    return style.dark ? Theme::Dark : Theme::Light;
}

Picture::Picture(Figure figure, FigureStyle style, QSizeF logicalSize)
    : m_style(std::move(style)), m_size(logicalSize), m_plotter(std::make_unique<Plotter>()) {
    m_plotter->keepRoom();
    show(std::move(figure));
}

void Picture::show(Figure figure) {
    m_figure = std::move(figure);
    m_plotter->show(m_figure, m_size.toSize(), themeOf(m_style));
}

double Picture::typeSize() const {
    constexpr double tickType = 12; // logical pixels
    double least = tickType;
    for (std::size_t i = 0; i < m_figure.panels.size(); ++i) {
        if (const int size = m_plotter->boardType(i); size > 0)
            least = std::min<double>(least, size);
    }
    return pointsUnscaled * least / tickType * m_style.canvas.vectorSize().width() / m_size.width();
}

QString Picture::warning() const {
    if (typeSize() >= 5.95)
        return {};
    return (m_style.fontSize
                ? tr("The text is only %1 pt; print needs 6 pt or more.")
                : tr("The text is only %1 pt; print needs 6 pt or more. Choose one plot or a larger size."))
        .arg(printed(typeSize(), 2));
}

void Picture::paint(QCPPainter& painter, QSizeF canvas) const {
    if (!m_style.transparent)
        painter.fillRect(QRectF({}, canvas), colorOf(Ink::Paper, themeOf(m_style)));
    m_plotter->paintForExport(painter, std::max(canvas.width() / m_size.width(), 1e-6));
}

QImage Picture::image(QSize pixels) const {
    if (pixels.isEmpty())
        pixels = m_style.canvas.pixels();
    // Qt crashes if memory runs out while it paints, so the picture must leave some.
    QByteArray roomForPainting(16 << 20, Qt::Uninitialized);
    QImage image(pixels, m_style.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    roomForPainting.clear();
    if (image.isNull())
        throw FileError(tr("there is not enough memory for a picture of %1x%2 pixels")
                            .arg(pixels.width())
                            .arg(pixels.height())
                            .toStdString());
    image.fill(Qt::transparent);
    {
        QCPPainter painter(&image);
        paint(painter, pixels);
    }
    const int dotsPerMetre = qRound(m_style.canvas.dpi / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray Picture::png() const {
    // Through memory, since libpng prints its own complaint about a full disk and loses the reason.
    QBuffer buffer;
    QImageWriter writer(&buffer, "png");
    if (!writer.write(image()))
        throw FileError(tr("cannot make the picture: %1").arg(writer.errorString()).toStdString());
    return buffer.data();
}

QByteArray Picture::svg() const {
    const Canvas& canvas = m_style.canvas;
    SvgWriter writer({m_size, qString(exactText(canvas.size.width())) + canvas.unitName(),
                      qString(exactText(canvas.size.height())) + canvas.unitName(), nameOf(m_figure)});
    QCPPainter painter(&writer);
    paint(painter, m_size);
    painter.end();
    return writer.file();
}

PdfPages::PdfPages(QIODevice& device, const Canvas& canvas, const QString& title)
    : m_writer(std::make_unique<QPdfWriter>(&device)) {
    m_writer->setResolution(96);
    m_writer->setPageSize(QPageSize((canvas.vectorSize() * 0.75).expandedTo({1, 1}), QPageSize::Point, {},
                                    QPageSize::ExactMatch));
    m_writer->setPageMargins({});
    m_writer->setCreator("Invariant Mass Explorer");
    m_writer->setTitle(withPlainFormulas(title));
}

PdfPages::~PdfPages() = default;

void PdfPages::add(const Picture& picture) {
    if (m_painter) {
        m_writer->newPage();
    } else {
        m_painter = std::make_unique<QCPPainter>(m_writer.get());
        m_painter->setRenderHint(QPainter::LosslessImageRendering);
    }
    // The page is a whole number of points, which the figure must not overrun.
    picture.paint(*m_painter, QSizeF(m_writer->pageLayout().fullRectPoints().size()) / 0.75);
}

} // namespace invmass
