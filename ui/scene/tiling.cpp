#include "ui/scene/tiling.h"

#include <array>

namespace invmass {

std::vector<QRectF> Tiling::cells(qsizetype count, const QRectF& whole) const {
    constexpr auto usual = std::to_array<std::string_view>({"aaaa", "abab", "abac", "abcd"});
    const std::string_view owners = quarters.empty() ? usual.at(count - 1) : quarters;
    const std::array xs{whole.left(), whole.left() + left * whole.width(), whole.right()};
    const std::array ys{whole.top(), whole.top() + top * whole.height(), whole.bottom()};
    std::vector<QRectF> result(count);
    for (std::size_t i = 0; i < owners.size(); ++i)
        result.at(owners[i] - 'a') |=
            QRectF(QPointF(xs.at(i % 2), ys.at(i / 2)), QPointF(xs.at(i % 2 + 1), ys.at(i / 2 + 1)));
    return result;
}

} // namespace invmass
