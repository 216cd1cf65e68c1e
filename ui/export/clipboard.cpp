#include "ui/export/clipboard.h"

#include "ui/export/figure_csv.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>
#include <QLocale>
#include <QMimeData>
#include <QPainter>

#if defined(Q_OS_MACOS) && QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
#include <QUtiMimeConverter>
#endif

namespace invmass {
namespace {

#if defined(Q_OS_MACOS) && QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
/// Left to itself, Qt puts SVG on the pasteboard under a type that only Qt knows.
class SvgConverter : public QUtiMimeConverter {
public:
    QString mimeForUti(const QString& uti) const override { return uti == svgUti ? svgMime : ""; }
    QString utiForMime(const QString& mime) const override { return mime == svgMime ? svgUti : ""; }
    QList<QByteArray> convertFromMime(const QString&, const QVariant& data, const QString&) const override {
        return {data.toByteArray()};
    }
    QVariant convertToMime(const QString&, const QList<QByteArray>& data, const QString&) const override {
        return data.value(0);
    }

private:
    static constexpr const char* svgUti = "public.svg-image";
    static constexpr const char* svgMime = "image/svg+xml";
};

void offerSvgToOtherPrograms() {
    [[maybe_unused]] static const auto* const converter = new SvgConverter; // Qt owns it
}
#else
void offerSvgToOtherPrograms() {}
#endif

/// Windows's usual bitmap has no transparency, and would turn black. There it gets the paper's colour, and
/// the transparent picture goes beside it as PNG, which the office programs prefer.
void setBitmap(QMimeData& data, const QImage& image, const QColor& paper) {
    if (QSysInfo::kernelType() != "winnt" || !image.hasAlphaChannel()) {
        data.setImageData(image);
        return;
    }
    QImage opaque = image.convertToFormat(QImage::Format_RGB32);
    opaque.fill(paper);
    QPainter(&opaque).drawImage(0, 0, image);
    data.setImageData(opaque);
    QBuffer png;
    image.save(&png, "png");
    data.setData("PNG", png.data()); // Qt registers a format that it does not know under this very name
}

} // namespace

void copyPicture(const Picture& picture) {
    // A poster may be beyond any bitmap.
    const Canvas& canvas = picture.style().canvas;
    const QSize pixels =
        canvas.fitsBitmap()
            ? canvas.pixels()
            : canvas.vectorSize().scaled(4096, 4096, Qt::KeepAspectRatio).toSize().expandedTo({1, 1});
    auto data = std::make_unique<QMimeData>();
    setBitmap(*data, picture.image(pixels), colorOf(Ink::Paper, themeOf(picture.style())));
    offerSvgToOtherPrograms();
    data->setData("image/svg+xml", picture.svg());
    QGuiApplication::clipboard()->setMimeData(data.release());
}

void copyNumbers(const Figure& figure) {
    // A spreadsheet reads what is pasted by the regional format, whatever the language.
    QGuiApplication::clipboard()->setText(QString::fromUtf8(csvOf(figure, '\t', QLocale().decimalPoint())));
}

} // namespace invmass
