#pragma once

#include "ui/export/page.h"
#include "ui/figures/figure.h"
#include "ui/render/theme.h"

#include <QImage>

#include <memory>

class QCPPainter;
class QIODevice;
class QPdfWriter;

namespace invmass {

struct PictureOptions {
    Page page;
    Theme theme = Theme::Light;
    bool transparent = false;
};

/// The size of tick labels and legends on the page, in points.
double smallTypeSize(const Figure& figure, const Page& page);

/// At the page's pixel size, or `pixels` for a preview. Throws FileError if there is no memory for it.
QImage renderImage(const Figure& figure, const PictureOptions& options, QSize pixels = {});
void writePng(const Figure& figure, const PictureOptions& options, QIODevice& device);
QByteArray svgOf(const Figure& figure, const PictureOptions& options);

/// A PDF that is complete when this is destroyed.
class PdfPages {
public:
    PdfPages(QIODevice& device, const PictureOptions& options, const QString& title);
    ~PdfPages();
    Q_DISABLE_COPY_MOVE(PdfPages)

    void add(const Figure& figure);

private:
    PictureOptions m_options;
    std::unique_ptr<QPdfWriter> m_writer;
    std::unique_ptr<QCPPainter> m_painter;
};

} // namespace invmass
