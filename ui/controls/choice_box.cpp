#include "ui/controls/choice_box.h"

#include "ui/controls/math_label.h"

#include <QAbstractItemView>
#include <QStylePainter>
#include <QStyledItemDelegate>
#include <QWheelEvent>

namespace invmass {
namespace {

void drawItemText(QPainter& painter, const Typeset& text, const QRect& box) {
    text.draw(painter,
              QPointF(box.left() + 3, box.top() + std::round((box.height() - text.size().height()) / 2)));
}

class ChoiceDelegate : public QStyledItemDelegate {
public:
    explicit ChoiceDelegate(ChoiceBox* box) : QStyledItemDelegate(box), m_box(box) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        painter->fillRect(option.rect, selected ? option.palette.highlight() : option.palette.base());
        painter->setPen(option.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        drawItemText(*painter, m_box->itemTypeset(index.row()), option.rect.adjusted(2, 0, 0, 0));
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& index) const override {
        return m_box->itemTypeset(index.row()).size().toSize() + QSize(16, 5);
    }

private:
    ChoiceBox* m_box;
};

} // namespace

ChoiceBox::ChoiceBox(const QString& name, const QString& description) {
    setObjectName(name);
    setAccessibleName(description);
    setToolTip(description);
    setFocusPolicy(Qt::StrongFocus);
    setMaxVisibleItems(24);
}

void ChoiceBox::present(const QStringList& items, int current) {
    if (items != m_items) {
        m_items = items;
        clear();
        addItems(items);
        updateGeometry();
    }
    if (current != currentIndex())
        setCurrentIndex(current);
}

Typeset ChoiceBox::itemTypeset(int item) const {
    const QString text = itemText(item);
    return typeset(text,
                   {.size = qRound(TextStyle().size * zoomOf(*this)), .plain = m_usersWords.contains(text)});
}

QSize ChoiceBox::sizeHint() const {
    double widest = 0;
    for (int item = 0; item < m_items.size(); ++item)
        widest = std::max(widest, itemTypeset(item).size().width());
    return {qRound(std::min(widest, 190 * zoomOf(*this))) + 30, qRound(17 * zoomOf(*this)) + 6};
}

void ChoiceBox::showPopup() {
    // Set here, since the list is costly to make and most are never opened.
    if (dynamic_cast<ChoiceDelegate*>(itemDelegate()) == nullptr)
        setItemDelegate(new ChoiceDelegate(this));
    QComboBox::showPopup();
}

void ChoiceBox::paintEvent(QPaintEvent* /*event*/) {
    QStylePainter painter(this);
    QStyleOptionComboBox option;
    initStyleOption(&option);
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    painter.setPen(palette().color(QPalette::ButtonText));
    painter.setClipRect(rect().adjusted(0, 0, -18, 0));
    drawItemText(painter, itemTypeset(currentIndex()), rect().adjusted(3, 0, 0, 0));
}

void ChoiceBox::wheelEvent(QWheelEvent* event) {
    if (hasFocus())
        QComboBox::wheelEvent(event);
    else
        event->ignore();
}

} // namespace invmass
