#include "ui/export/gif_writer.h"

#include "core/errors.h"
#include "ui/common/files.h"
#include "ui/common/text.h"

#include <gif_lib.h>

#include <array>
#include <span>

namespace invmass {
namespace {

/// The transparent index, which lets the frame before show through and packs well.
constexpr int unchangedIndex = 255;

int colorDistanceSquared(QRgb a, QRgb b) {
    const auto square = [](int difference) { return difference * difference; };
    return square(qRed(a) - qRed(b)) + square(qGreen(a) - qGreen(b)) + square(qBlue(a) - qBlue(b));
}

int appendGifBytes(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<QByteArray*>(file->UserData)->append(reinterpret_cast<const char*>(bytes), count);
    return count;
}

/// Not QImage::convertToFormat(), which copies the whole picture first, and crashes if there is no room to.
QImage inNearestColors(const QImage& image, const QList<QRgb>& colors) {
    QImage indexed(image.size(), QImage::Format_Indexed8);
    if (indexed.isNull())
        throw std::bad_alloc();
    QHash<QRgb, uchar> nearest;
    for (int y = 0; y < image.height(); ++y) {
        const std::span row(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width());
        uchar* const line = indexed.scanLine(y);
        for (auto run = row.begin(); run != row.end();) {
            const QRgb color = *run;
            const auto end = std::find_if(run, row.end(), [color](QRgb next) { return next != color; });
            if (!nearest.contains(color)) {
                const auto distance = [color](QRgb other) { return colorDistanceSquared(color, other); };
                nearest[color] =
                    static_cast<uchar>(std::ranges::min_element(colors, {}, distance) - colors.begin());
            }
            std::fill_n(line + (run - row.begin()), end - run, nearest[color]);
            run = end;
        }
    }
    return indexed;
}

/// Of two indexed images; at least one pixel, since a frame cannot be empty.
QRect changedPart(const QImage& before, const QImage& after) {
    QRect part;
    for (int y = 0; y < after.height(); ++y) {
        const std::span old(before.constScanLine(y), after.width());
        const std::span row(after.constScanLine(y), after.width());
        const auto left = std::mismatch(row.begin(), row.end(), old.begin()).first - row.begin();
        if (left == after.width())
            continue;
        const auto right = row.rend() - std::mismatch(row.rbegin(), row.rend(), old.rbegin()).first;
        part |= QRect(static_cast<int>(left), y, static_cast<int>(right - left), 1);
    }
    return part.isEmpty() ? QRect(0, 0, 1, 1) : part;
}

} // namespace

void GifPalette::count(const QImage& image) {
    for (int y = 0; y < image.height(); ++y) {
        const std::span row(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width());
        for (auto run = row.begin(); run != row.end();) {
            const auto end =
                std::find_if(run, row.end(), [color = *run](QRgb next) { return next != color; });
            m_pixels[*run] += end - run;
            run = end;
        }
    }
}

QList<QRgb> GifPalette::colors() const {
    struct Candidate {
        qint64 error; ///< of all its pixels, with the colours chosen so far
        qint64 pixels;
        QRgb color;
    };
    std::vector<Candidate> candidates;
    for (const auto& [color, pixels] : m_pixels.asKeyValueRange())
        candidates.push_back({pixels * colorDistanceSquared(0x000000, 0xffffff), pixels, color});
    // Each time, the colour that is served worst. Nothing is averaged, so flat areas keep their own.
    QList<QRgb> chosen;
    while (chosen.size() < std::min<qsizetype>(unchangedIndex, m_pixels.size())) {
        chosen << std::max_element(candidates.begin(), candidates.end(), [](const auto& a, const auto& b) {
                      return std::tie(a.error, a.color) < std::tie(b.error, b.color);
                  })->color;
        for (Candidate& other : candidates)
            other.error =
                std::min(other.error, other.pixels * colorDistanceSquared(other.color, chosen.last()));
    }
    return chosen;
}

void GifWriter::Closer::operator()(GifFileType* file) const {
    EGifCloseFile(file, nullptr);
}

GifWriter::GifWriter(QIODevice& device, QSize size, QList<QRgb> colors)
    : m_device(device), m_colors(std::move(colors)), m_file(EGifOpen(&m_pending, appendGifBytes, nullptr)) {
    if (!m_file)
        throw std::bad_alloc();
    std::array<GifColorType, 256> table{};
    std::transform(m_colors.begin(), m_colors.end(), table.begin(), [](QRgb color) {
        return GifColorType{static_cast<GifByteType>(qRed(color)), static_cast<GifByteType>(qGreen(color)),
                            static_cast<GifByteType>(qBlue(color))};
    });
    const ColorMapObject map{.ColorCount = table.size(), .BitsPerPixel = 8, .Colors = table.data()};
    EGifSetGifVersion(m_file.get(), true);
    check(EGifPutScreenDesc(m_file.get(), size.width(), size.height(), 8, 0, &map));
    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    check(EGifPutExtensionLeader(m_file.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(m_file.get(), looping.size(), looping.data()));
    check(EGifPutExtensionBlock(m_file.get(), forEver.size(), forEver.data()));
    check(EGifPutExtensionTrailer(m_file.get()));
}

void GifWriter::add(const QImage& image, int hundredths) {
    const QImage indexed = inNearestColors(image, m_colors);
    const bool isFirst = m_last.isNull();
    const QRect part = isFirst ? indexed.rect() : changedPart(m_last, indexed);
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths,
                                       isFirst ? NO_TRANSPARENT_COLOR : unchangedIndex};
    std::array<GifByteType, 4> packed{};
    EGifGCBToExtension(&control, packed.data());
    check(EGifPutExtension(m_file.get(), GRAPHICS_EXT_FUNC_CODE, packed.size(), packed.data()));
    check(EGifPutImageDesc(m_file.get(), part.x(), part.y(), part.width(), part.height(), false, nullptr));
    std::vector<GifPixelType> line(part.width());
    for (int y = part.top(); y <= part.bottom(); ++y) {
        std::copy_n(indexed.constScanLine(y) + part.x(), line.size(), line.begin());
        if (!isFirst)
            std::transform(line.begin(), line.end(), m_last.constScanLine(y) + part.x(), line.begin(),
                           [](uchar now, uchar before) { return now == before ? unchangedIndex : now; });
        check(EGifPutLine(m_file.get(), line.data(), part.width()));
    }
    m_last = indexed;
    flush();
}

void GifWriter::finish() {
    m_file.reset();
    flush();
}

void GifWriter::check(int status) const {
    if (status == GIF_ERROR)
        throw FileError(tr("cannot make the GIF: %1").arg(GifErrorString(m_file->Error)).toStdString());
}

void GifWriter::flush() {
    writeAll(m_device, std::exchange(m_pending, {}).toStdString());
}

} // namespace invmass
