#include "ui/controls/search_list.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace invmass {
namespace {

constexpr int keyRole = Qt::UserRole;
constexpr int entryRole = Qt::UserRole + 1; // the index of its entry; a heading has none

/// Without accents, so that "Zerfall" finds "Zerfälle", and with plain digits for raised and lowered ones.
QString plainLetters(const QString& text) {
    static const QRegularExpression accents(R"(\p{M})");
    return text.normalized(QString::NormalizationForm_KD).remove(accents);
}

bool hasWord(const SearchList::Entry& entry, const QString& word) {
    const QString text = QStringList{entry.key, entry.group, entry.title, entry.detail}.join(' ');
    return word.isEmpty() ||
           plainLetters(text).replace(u'Δ', "delta Δ").contains(plainLetters(word), Qt::CaseInsensitive);
}

/// The indices of those that have every word, or if there are none, of those that have one of the longer
/// words.
std::vector<int> matchesOf(const std::vector<SearchList::Entry>& entries, const QString& search) {
    static const QRegularExpression longWord(R"(^\p{L}{4,}$)");
    const QStringList words = search.split(' ');
    std::vector<int> withAll;
    std::vector<int> withOne;
    for (int i = 0; i < std::ssize(entries); ++i) {
        const auto has = std::bind_front(hasWord, std::cref(entries[i]));
        if (entries[i].isPinned || std::ranges::all_of(words, has))
            withAll.push_back(i);
        if (std::ranges::any_of(words.filter(longWord), has))
            withOne.push_back(i);
    }
    return withAll.empty() ? withOne : withAll;
}

} // namespace

class SearchList::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(SearchList& owner) : QStyledItemDelegate(&owner), m_owner(owner) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme theme = themeOf(m_owner.palette());
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setClipRect(option.rect);
        if (index.data(entryRole).isValid()) {
            paintEntry(*painter, option, index, theme);
        } else {
            const Typeset text = typeset(index.data().toString(), {.size = 13, .bold = true});
            painter->setPen(colorOf(Ink::Muted, theme));
            text.draw(*painter, option.rect.bottomLeft() + QPointF(6, -text.size().height() - 1));
        }
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& index) const override {
        const QSize entry = m_owner.m_look.entry;
        const int row = m_owner.m_list->viewport()->width() - 2;
        if (!index.data(entryRole).isValid())
            return {row, 26};
        return {entry.width() > 0 ? entry.width() : row, entry.height()};
    }

    bool editorEvent(QEvent* event, QAbstractItemModel* /*model*/, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override {
        if (event->type() != QEvent::MouseButtonRelease || !index.data(entryRole).isValid())
            return false;
        const auto* mouse = static_cast<QMouseEvent*>(event);
        const QString key = index.data(keyRole).toString();
        const bool isOnTick =
            QRect(option.rect.topLeft(), QSize(tickRoom + 4, tickRoom + 6)).contains(mouse->pos());
        if (mouse->button() != Qt::LeftButton)
            return false;
        if (m_owner.m_look.hasTicks && (isOnTick || mouse->modifiers().testFlag(Qt::ControlModifier)))
            emit m_owner.ticked(key);
        else
            emit m_owner.picked(key, false);
        return true;
    }

private:
    void paintEntry(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index,
                    Theme theme) const {
        const Look& look = m_owner.m_look;
        const Entry& entry = m_owner.m_entries.at(index.data(entryRole).toInt());
        const bool isChosen = m_owner.m_chosen.contains(entry.key);
        const bool isCard = look.entry.width() > 0;
        const bool hasKeys =
            index == m_owner.m_list->currentIndex() && m_owner.isAncestorOf(QApplication::focusWidget());
        const QRect box = isCard ? option.rect.adjusted(3, 3, -3, -3) : option.rect.adjusted(1, 1, -1, -1);
        const float tint = option.state.testFlag(QStyle::State_MouseOver) ? 0.07F : 0;
        painter.setBrush(colorOf(Ink::Accent, theme, isChosen ? 0.18F : tint));
        painter.setPen(hasKeys ? QPen(colorOf(Ink::Accent, theme), 2)
                               : QPen(colorOf(Ink::Grid, theme, isCard ? 1 : 0)));
        painter.drawRoundedRect(box, 4, 4);
        if (look.hasTicks) {
            QStyleOptionButton tick;
            tick.initFrom(&m_owner);
            tick.rect = QRect(box.topLeft() + QPoint(6, 7), QSize(16, 16));
            tick.state = QStyle::State_Enabled | (isChosen ? QStyle::State_On : QStyle::State_Off);
            m_owner.style()->drawPrimitive(QStyle::PE_IndicatorCheckBox, &tick, &painter, &m_owner);
        }
        painter.setPen(colorOf(Ink::Text, theme));
        look.paint(painter, box, entry);
    }

    SearchList& m_owner;
};

SearchList::SearchList(const QString& name, const QString& description, Look look)
    : m_look(std::move(look)), m_field(named(name + "-search", new QLineEdit)),
      m_list(named(name, new QListWidget)) {
    setLayout(columnOf({m_field, m_list}));
    setFocusProxy(m_field);
    m_field->setAccessibleName(tr("Search") + ": " + description);
    m_field->setClearButtonEnabled(true);
    m_list->setAccessibleName(description);
    m_list->setItemDelegate(new Delegate(*this));
    m_list->setMouseTracking(true);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->verticalScrollBar()->setSingleStep(20);
    if (m_look.entry.width() > 0) {
        m_list->setFlow(QListView::LeftToRight);
        m_list->setWrapping(true);
    }
    m_field->installEventFilter(this);
    m_list->installEventFilter(this);
    connect(m_field, &QLineEdit::textChanged, this, &SearchList::listMatches);
}

void SearchList::setEntries(std::vector<Entry> entries) {
    m_list->clear();
    m_entries = std::move(entries);
    listMatches();
}

void SearchList::listMatches() {
    const QString search = m_field->text().trimmed();
    m_list->clear();
    QString group;
    QListWidgetItem* best = nullptr;
    for (const int i : matchesOf(m_entries, search)) {
        const Entry& entry = m_entries[i];
        if (std::exchange(group, entry.group) != entry.group)
            (new QListWidgetItem(entry.group, m_list))->setFlags(Qt::NoItemFlags);
        auto* item = new QListWidgetItem(entry.title + ": " + entry.detail, m_list);
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        item->setData(keyRole, entry.key);
        item->setData(entryRole, i);
        const auto isSearched = [&](const QString& text) {
            return text.compare(search, Qt::CaseInsensitive) == 0;
        };
        if (best == nullptr || isSearched(entry.key) || isSearched(entry.title))
            best = item;
    }
    if (best == nullptr)
        (new QListWidgetItem(tr("Nothing matches"), m_list))->setFlags(Qt::NoItemFlags);
    m_list->setCurrentItem(best);
    setChosen(m_chosen);
}

void SearchList::setChosen(const QStringList& keys) {
    m_chosen = keys;
    // For screen readers.
    for (int row = 0; row < m_list->count(); ++row) {
        if (QListWidgetItem* item = m_list->item(row); item->data(entryRole).isValid())
            item->setCheckState(keys.contains(item->data(keyRole).toString()) ? Qt::Checked : Qt::Unchecked);
    }
    m_list->viewport()->update();
}

bool SearchList::goTo(const QString& key) {
    for (int row = 0; row < m_list->count(); ++row) {
        if (m_list->item(row)->data(keyRole) == key) {
            m_list->setCurrentRow(row);
            m_list->scrollToItem(m_list->item(row));
            return true;
        }
    }
    return false;
}

QString SearchList::current() const {
    return m_list->currentIndex().data(keyRole).toString();
}

bool SearchList::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut)
        m_list->viewport()->update();
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto* press = static_cast<QKeyEvent*>(event);
    const int key = press->key();
    const QString entry = current();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        if (!entry.isEmpty())
            emit picked(entry, true);
    } else if (watched == m_field) {
        if (key != Qt::Key_Down)
            return false;
        m_list->setFocus();
    } else if (key == Qt::Key_Space) {
        if (!entry.isEmpty() && m_look.hasTicks)
            emit ticked(entry);
        else if (!entry.isEmpty())
            emit picked(entry, false);
    } else if (!press->text().isEmpty() && (press->text().front().isPrint() || key == Qt::Key_Backspace)) {
        // Typing goes on with the search.
        m_field->setFocus();
        QCoreApplication::sendEvent(m_field, event);
    } else {
        return false;
    }
    return true;
}

} // namespace invmass
