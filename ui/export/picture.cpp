#include "ui/export/picture.h"

#include "core/errors.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/export/svg_writer.h"
#include "ui/render/plotter.h"

#include <QBuffer>
#include <QImageWriter>
#include <QPdfWriter>

#include <qcustomplot.h>

namespace invmass {
namespace {

/// The figure's size in logical pixels, which is the same in every format. Type grows with a large
/// page; on a small one it keeps a readable size for as long as the plots have room.
QSizeF logicalSize(const Figure& figure, const Page& page) {
    const QSizeF size = page.vectorSize();
    const double readable = page.unit == Page::Unit::Pixels ? 1 : 0.85; // 8 pt on paper
    const QSizeF whole = figure.panels.size() > 2 ? QSizeF(960, 580) : QSizeF(720, 440);
    const double roomy = std::min(size.width() / whole.width(), size.height() / whole.height());
    const double tight =
        scaleForPanels(figure, size, figure.caption.isEmpty() ? QSizeF(340, 220) : QSizeF(340, 250));
    constexpr double longestSide = 20'000; // of a page as thin as a thread
    return size / std::max({std::min(std::max(roomy, readable), tight),
                            std::max(size.width(), size.height()) / longestSide});
}

/// `page` is in the painter's units.
void paintPage(QCPPainter& painter, const Figure& figure, const PictureOptions& options, QSizeF page) {
    const QSizeF size = logicalSize(figure, options.page);
    const double scale = std::max(page.width() / size.width(), 1e-6);
    if (!options.transparent)
        painter.fillRect(QRectF({}, page), colorOf(Ink::Paper, options.theme));
    Plotter plotter;
    plotter.show(figure, size.toSize(), options.theme);
    plotter.paintForExport(painter, scale);
}

} // namespace

double smallTypeSize(const Figure& figure, const Page& page) {
    constexpr double unscaled = 9; // 12 logical pixels at 96 to the inch
    return unscaled * page.vectorSize().width() / logicalSize(figure, page).width();
}

QImage renderImage(const Figure& figure, const PictureOptions& options, QSize pixels) {
    if (pixels.isEmpty())
        pixels = options.page.pixels();
    QImage image(pixels, options.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull())
        throw FileError(tr("there is not enough memory for a picture of %1x%2 pixels")
                            .arg(pixels.width())
                            .arg(pixels.height())
                            .toStdString());
    image.fill(Qt::transparent);
    {
        QCPPainter painter(&image);
        paintPage(painter, figure, options, pixels);
    }
    const int dotsPerMetre = qRound(options.page.dpi / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

void writePng(const Figure& figure, const PictureOptions& options, QIODevice& device) {
    // Through memory, since libpng prints its own complaint about a full disk and loses the reason.
    QBuffer buffer;
    QImageWriter writer(&buffer, "png");
    if (!writer.write(renderImage(figure, options)))
        throw FileError(tr("cannot make the picture: %1").arg(writer.errorString()).toStdString());
    writeAll(device, {buffer.data().constData(), static_cast<std::size_t>(buffer.size())});
}

QByteArray svgOf(const Figure& figure, const PictureOptions& options) {
    const Page& page = options.page;
    const QSizeF size = logicalSize(figure, page);
    SvgWriter writer({size, qString(exactText(page.size.width())) + page.unitName(),
                      qString(exactText(page.size.height())) + page.unitName(),
                      figure.title.isEmpty() ? figure.panels.front().title : figure.title});
    QCPPainter painter(&writer);
    paintPage(painter, figure, options, size);
    painter.end();
    return writer.file();
}

PdfPages::PdfPages(QIODevice& device, const PictureOptions& options, const QString& title)
    : m_options(options), m_writer(std::make_unique<QPdfWriter>(&device)) {
    m_writer->setResolution(96);
    m_writer->setPageSize(QPageSize((options.page.vectorSize() * 0.75).expandedTo({1, 1}), QPageSize::Point,
                                    {}, QPageSize::ExactMatch));
    m_writer->setPageMargins({});
    m_writer->setCreator("Invariant Mass Explorer");
    m_writer->setTitle(title);
}

PdfPages::~PdfPages() = default;

void PdfPages::add(const Figure& figure) {
    if (m_painter) {
        m_writer->newPage();
    } else {
        m_painter = std::make_unique<QCPPainter>(m_writer.get());
        m_painter->setRenderHint(QPainter::LosslessImageRendering);
    }
    // The page is a whole number of points, which the figure must not overrun.
    paintPage(*m_painter, figure, m_options, QSizeF(m_writer->pageLayout().fullRectPoints().size()) / 0.75);
}

} // namespace invmass
