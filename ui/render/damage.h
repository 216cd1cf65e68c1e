#pragma once

#include <QRegion>

#include <Eigen/Core>

namespace invmass {

/// The parts of a picture that have been drawn on, to the nearest tile.
class Damage {
public:
    explicit Damage(QSize pixels = {0, 0});

    void add(const QRectF& pixels);
    [[nodiscard]] QRegion region() const;

private:
    Eigen::Array<bool, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> m_tiles;
};

} // namespace invmass
