#pragma once

#include <QHash>
#include <QImage>

#include <memory>

class QIODevice;
struct GifFileType;

namespace invmass {

/// Chooses a GIF's colours from some of its frames. One table for all of them keeps what stands still from
/// flickering.
class GifPalette {
public:
    /// `image` is Format_RGB32.
    void count(const QImage& image);
    /// At most 255. Those of the ground and the curves are kept exactly.
    [[nodiscard]] QList<QRgb> colors() const;

private:
    QHash<QRgb, qint64> m_pixels;
};

/// Writes a looping GIF frame by frame, and holds only the last. Throws FileError.
class GifWriter {
public:
    GifWriter(QIODevice& device, QSize size, QList<QRgb> colors);
    Q_DISABLE_COPY_MOVE(GifWriter)

    void add(const QImage& image, int hundredths);
    void finish();

private:
    struct Closer {
        void operator()(GifFileType* file) const;
    };

    void check(int status) const;
    void flush();

    QIODevice& m_device;
    QList<QRgb> m_colors;
    QImage m_last;
    QByteArray m_pending; ///< giflib writes here, since no exception may pass through it
    std::unique_ptr<GifFileType, Closer> m_file;
};

} // namespace invmass
