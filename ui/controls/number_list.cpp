#include "ui/controls/number_list.h"

#include "core/errors.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/language/language.h"

#include <QLineEdit>
#include <QPainter>

namespace invmass {
namespace {

void paintNumber(QPainter& painter, const QRect& box, const SearchList::Entry& entry) {
    constexpr int symbolRoom = 82; // pixels
    const auto draw = [&](const QString& text, const TextStyle& style, int left) {
        const Typeset set = typeset(text, style);
        set.draw(
            painter,
            QPointF(left, box.top() + std::max(0.0, std::floor((box.height() - set.size().height()) / 2))));
    };
    const int room = entry.detail.isEmpty() ? box.width() : symbolRoom;
    const bool isLong = typeset(entry.title, {14}).size().width() > room - 6;
    draw(entry.title, {.size = isLong ? 11 : 14, .wrapWidth = room - 6}, box.left());
    draw(entry.detail, {.size = 12, .wrapWidth = std::max(20, box.width() - room)}, box.left() + room);
}

SearchList::Look numberLook(bool hasTicks) {
    return {
        {0, 36}, hasTicks, [hasTicks](QPainter& painter, const QRect& box, const SearchList::Entry& entry) {
            paintNumber(painter, box.adjusted(hasTicks ? SearchList::tickRoom : 6, 0, 0, 0), entry);
        }};
}

} // namespace

NumberList::NumberList(const QString& name, const QString& description, int particles, int most,
                       std::vector<Entry> first, QStringList leftOut)
    : SearchList(name, description, numberLook(most > 1)), m_particles(particles), m_most(most),
      m_first(std::move(first)), m_leftOut(std::move(leftOut)),
      m_message(named(name + "-message", smallPrint(Ink::Orange))) {
    layout()->addWidget(m_message);
    field().setPlaceholderText(tr("Search, or type an expression such as %1").arg("E1/p1"));
    connect(&field(), &QLineEdit::textChanged, this, &NumberList::listEntries);
    connect(this, &SearchList::picked, this, &NumberList::pick);
    connect(this, &SearchList::ticked, this, &NumberList::toggle);
    listEntries();
}

void NumberList::choose(const QStringList& keys, bool isPreset) {
    m_isPreset = isPreset;
    setChosen(keys);
    listEntries();
}

void NumberList::listEntries() {
    std::vector<Entry> entries = m_first;
    for (const Number& number : numbersOf(m_particles)) {
        if (!m_leftOut.contains(number.name) || chosen().contains(number.name))
            entries.push_back(
                {number.name, number.groupLabel(), translated(number.symbol), translated(number.meaning)});
    }
    const auto addExpression = [&](const QString& text, bool isPinned) {
        auto entry = std::ranges::find(entries, text, &Entry::key);
        const auto expression = Expression::ifValid(text, m_particles);
        if (entry == entries.end())
            entry = entries.insert(entries.begin(),
                                   {text, tr("Your expressions"), expression ? expression->symbol() : text});
        entry->isPinned = isPinned;
    };
    for (const QString& key : chosen())
        addExpression(key, false);
    const QString typed = field().text().trimmed();
    QString fault;
    try {
        const Expression expression(typed, m_particles);
        const Number* bare = expression.bareNumber();
        addExpression(bare != nullptr ? bare->name : typed, true);
    } catch (const InputError& error) {
        fault = translated(error.message());
    }
    setEntries(std::move(entries));
    if (const Number* bare = findNumber(m_particles, typed))
        goTo(bare->name);
    else if (typed.isEmpty() && !chosen().isEmpty())
        goTo(chosen().first());
    say(current().isEmpty() ? fault : QString());
}

void NumberList::takeWhatIsTyped() {
    const QString typed = field().text().trimmed();
    const QString match = current();
    if (typed.isEmpty() || !field().isModified() || chosen().contains(match))
        return;
    const auto expression =
        match.isEmpty() ? Expression(typed, m_particles) : Expression::ifValid(typed, m_particles);
    // A single choice that the search has hidden is not the one that is meant.
    if (expression || (m_most == 1 && !goTo(chosen().value(0))))
        pick(match, false);
}

void NumberList::pick(const QString& key, bool byEnter) {
    if (byEnter && chosen().contains(key)) {
        emit confirmed();
    } else if (chosen().size() > 1 && !chosen().contains(key)) {
        toggle(key);
    } else {
        take({key});
    }
}

void NumberList::toggle(const QString& key) {
    // What a new graph starts with gives way if the search has hidden it.
    QStringList keys = m_isPreset && !field().text().isEmpty() ? QStringList() : chosen();
    if (keys.removeAll(key) == 0)
        keys << key;
    if (keys.size() > m_most)
        say(tr("Untick one first: %1 is the limit.").arg(m_most));
    else
        take(keys);
}

void NumberList::take(const QStringList& keys) {
    m_isPreset = false;
    field().setModified(false);
    setChosen(keys);
    say({});
    emit changed();
}

void NumberList::say(const QString& message) {
    QStringList symbols;
    for (const QString& key : m_most > 1 ? chosen() : QStringList()) {
        const auto expression = Expression::ifValid(key, m_particles);
        symbols << (expression ? expression->symbol() : key).left(30);
    }
    // Ticks may be out of sight.
    m_message->setText(!message.isEmpty() || symbols.isEmpty() ? message
                                                               : tr("Ticked: %1").arg(symbols.join(", ")));
    m_message->setPlain(!message.isEmpty());
    m_message->setInk(message.isEmpty() ? Ink::Text : Ink::Orange);
    field().setAccessibleDescription(message);
}

} // namespace invmass
