#include "ui/export/picture.h"

#include "core/errors.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/render/painting.h"

#include <QBuffer>
#include <QImageWriter>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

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

void paintPage(Canvas& canvas, const Figure& figure, const PictureOptions& options, QSizeF size) {
    if (!options.transparent)
        canvas.painter().fillRect(QRectF({}, size).adjusted(0, 0, 2, 2), colorOf(Ink::Paper, options.theme));
    paintFigure(canvas, figure, size, options.theme);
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
    image.fill(options.transparent ? QColor(Qt::transparent) : colorOf(Ink::Paper, options.theme));
    const QSizeF size = logicalSize(figure, options.page);
    {
        Canvas canvas(image, pixels.width() / size.width());
        paintFigure(canvas, figure, size, options.theme);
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
    const QSizeF size = logicalSize(figure, options.page);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF({}, size));
    // Qt 6.4 does not escape the title, so the user's stays out of it.
    generator.setTitle("Invariant Mass Explorer");
    generator.setDescription("Invariant mass and its massless approximation");
    {
        Canvas canvas(generator, 1);
        paintPage(canvas, figure, options, size);
    }
    QString svg = QString::fromUtf8(buffer.data());
    // QSvgGenerator states the size in whole pixels.
    const Page& page = options.page;
    const auto stated = QRegularExpression(R"(<svg width="[^"]*" height="[^"]*")").match(svg);
    svg.replace(stated.capturedStart(), stated.capturedLength(),
                QString(R"(<svg width="%1%3" height="%2%3")")
                    .arg(qString(exactText(page.size.width())), qString(exactText(page.size.height())),
                         page.unitName()));
    // Arial has the same widths. Windows and macOS have it, and Linux maps it back to Liberation Sans.
    return svg.replace(R"(font-family="Liberation Sans")", R"(font-family="Arial")").toUtf8();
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
    const QSizeF size = logicalSize(figure, m_options.page);
    if (m_canvas) {
        m_writer->newPage();
    } else {
        // The page is a whole number of points, which the figure must not overrun.
        const QSizeF page = QSizeF(m_writer->pageLayout().fullRectPoints().size()) / 0.75;
        m_canvas = std::make_unique<Canvas>(*m_writer, std::max(page.width() / size.width(), 1e-6));
        m_canvas->painter().setRenderHint(QPainter::LosslessImageRendering);
    }
    paintPage(*m_canvas, figure, m_options, size);
}

} // namespace invmass
