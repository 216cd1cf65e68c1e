#include "ui/controls/flow_layout.h"

namespace invmass {

QLayoutItem* FlowLayout::itemAt(int index) const {
    return index >= 0 && index < count() ? m_items[index].get() : nullptr;
}

QLayoutItem* FlowLayout::takeAt(int index) {
    if (itemAt(index) == nullptr)
        return nullptr;
    QLayoutItem* item = m_items[index].release();
    m_items.erase(m_items.begin() + index);
    return item;
}

QSize FlowLayout::minimumSize() const {
    QSize size(0, 0);
    for (const auto& item : m_items)
        size = size.expandedTo(item->minimumSize());
    return size;
}

void FlowLayout::setGeometry(const QRect& area) {
    QLayout::setGeometry(area);
    arrange(area, true);
}

int FlowLayout::arrange(const QRect& area, bool moves) const {
    constexpr int rowGap = 3;
    const QRect inner = area.marginsRemoved(contentsMargins());
    QPoint next = inner.topLeft();
    int rowHeight = 0;
    for (const auto& item : m_items) {
        if (item->isEmpty())
            continue;
        QSize size = item->sizeHint();
        if (item->hasHeightForWidth())
            size.setHeight(item->heightForWidth(size.width()));
        if (rowHeight > 0 && next.x() + size.width() > inner.right() + 1)
            next = {inner.left(), next.y() + std::exchange(rowHeight, 0) + rowGap};
        if (moves)
            item->setGeometry({next, size});
        next.rx() += size.width() + spacing();
        rowHeight = std::max(rowHeight, size.height());
    }
    return rowHeight == 0 ? 0 : next.y() + rowHeight - area.top() + contentsMargins().bottom();
}

} // namespace invmass
