#pragma once

#include <QPaintDevice>
#include <QSizeF>
#include <QString>

#include <memory>

namespace invmass {

/// A paint device that writes SVG, with true clips, real text and named groups.
class SvgWriter : public QPaintDevice {
public:
    struct Sheet {
        QSizeF units;  ///< in which the painter draws
        QString width; ///< on the canvas, with its unit
        QString height;
        QString title; ///< any text
    };

    explicit SvgWriter(Sheet sheet);
    ~SvgWriter() override;
    Q_DISABLE_COPY_MOVE(SvgWriter)

    /// The whole file, once the painter has ended.
    [[nodiscard]] QByteArray file() const;
    [[nodiscard]] QPaintEngine* paintEngine() const override;

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override;

private:
    class Engine;
    Sheet m_sheet;
    std::unique_ptr<Engine> m_engine;
};

} // namespace invmass
