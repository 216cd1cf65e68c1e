#include "ui/render/damage.h"

namespace invmass {
namespace {

constexpr int tileSide = 32;

} // namespace

Damage::Damage(QSize pixels) {
    m_tiles.setZero(pixels.height() / tileSide + 1, pixels.width() / tileSide + 1);
}

void Damage::add(const QRectF& pixels) {
    const auto tileAt = [](double pixel, Eigen::Index tiles) {
        return static_cast<Eigen::Index>(std::clamp(pixel / tileSide, 0.0, static_cast<double>(tiles - 1)));
    };
    const Eigen::Index top = tileAt(pixels.top(), m_tiles.rows());
    const Eigen::Index left = tileAt(pixels.left(), m_tiles.cols());
    m_tiles.block(top, left, tileAt(pixels.bottom(), m_tiles.rows()) - top + 1,
                  tileAt(pixels.right(), m_tiles.cols()) - left + 1) = true;
}

QRegion Damage::region() const {
    std::vector<QRect> runs;
    for (int row = 0; row < m_tiles.rows(); ++row) {
        for (int column = 0; column < m_tiles.cols(); ++column) {
            if (!m_tiles(row, column))
                continue;
            if (column > 0 && m_tiles(row, column - 1))
                runs.back().adjust(0, 0, tileSide, 0);
            else
                runs.emplace_back(column * tileSide, row * tileSide, tileSide, tileSide);
        }
    }
    QRegion region;
    region.setRects(runs.data(), static_cast<int>(runs.size()));
    return region;
}

} // namespace invmass
