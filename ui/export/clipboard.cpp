#include "ui/export/clipboard.h"

#include "ui/export/figure_csv.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace invmass {

void copyPicture(const Picture& picture) {
    // A poster may be beyond any bitmap.
    const Page& page = picture.style().page;
    const QSize pixels =
        page.fitsBitmap()
            ? page.pixels()
            : page.vectorSize().scaled(4096, 4096, Qt::KeepAspectRatio).toSize().expandedTo({1, 1});
    auto data = std::make_unique<QMimeData>();
    data->setImageData(picture.image(pixels));
    data->setData("image/svg+xml", picture.svg());
    QGuiApplication::clipboard()->setMimeData(data.release());
}

void copyNumbers(const Figure& figure) {
    QGuiApplication::clipboard()->setText(csvOf(figure).replace(',', '\t'));
}

} // namespace invmass
