#include "core/events/particles/event_key.h"

#include "core/text/strings.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace invmass {
namespace {

int columnNamed(const Header& header, std::string_view names) {
    for (const std::string_view name : split(names, ' ')) {
        const auto found = std::ranges::find(header.names, name, &ColumnName::compact);
        if (found != header.names.end())
            return static_cast<int>(found - header.names.begin());
    }
    return noColumn;
}

template <typename Value>
void removeAt(std::vector<Value>& values, std::size_t events, std::span<const std::size_t> places) {
    const std::size_t each = values.size() / events;
    std::size_t kept = 0;
    for (std::size_t event = 0; event < events; ++event) {
        if (!places.empty() && places.front() == event) {
            places = places.subspan(1);
            continue;
        }
        for (std::size_t i = 0; i < each; ++i)
            values[kept++] = values[event * each + i];
    }
    values.resize(kept);
}

} // namespace

EventKey::EventKey(const Header& header)
    : event(columnNamed(header, "entry event eventnumber eventnum eventno eventnr eventid eventindex evt "
                                "evtnumber evtnum evtno evtid ievent ievt")),
      run(columnNamed(header, "run runnumber runnum runno runid")),
      place(columnNamed(header, "subentry instance")) {
    if (event == noColumn && place != noColumn)
        event = columnNamed(header, "row");
}

EventKey EventKey::ofCollisions(const Header& header) {
    Header rest{.names = header.names};
    // An entry only counts the rows of a tree, and starts anew in each.
    for (ColumnName& name : rest.names) {
        if (name.compact == "entry")
            name.compact.clear();
    }
    return EventKey(rest);
}

std::string_view EventKey::cell(const Cells& cells, int column) {
    return column == noColumn ? std::string_view() : trimmed(cells[column]);
}

bool EventKey::continues(const Cells& first, const Cells& row) const {
    const auto agrees = [&](int column) {
        return cell(row, column).empty() || cell(row, column) == cell(first, column);
    };
    return cell(row, place) != "0" && agrees(event) && agrees(run);
}

std::uint64_t EventKey::of(const Cells& row) const {
    const std::string_view number = cell(row, event);
    const std::hash<std::string_view> hash;
    return number.empty() ? 0 : hash(number) + 3 * hash(cell(row, run));
}

bool lostItsLastDigits(std::string_view number) {
    const auto mark = number.find_first_of("eE");
    const auto exponent =
        mark == std::string_view::npos ? std::nullopt : cellNumber(number.substr(mark + 1), '.');
    constexpr double spreadsheetDigits = 6;
    return exponent && *exponent >= spreadsheetDigits &&
           static_cast<double>(std::ranges::count_if(number.substr(0, mark), isDigit)) <= *exponent;
}

bool SeenEvents::insert(std::uint64_t key) {
    const std::size_t mask = m_slots.size() - 1;
    std::size_t slot = key & mask;
    while (m_slots[slot] != 0 && m_slots[slot] != key)
        slot = (slot + 1) & mask;
    return std::exchange(m_slots[slot], key) == 0;
}

std::vector<std::size_t> SeenEvents::add(std::span<const std::uint64_t> keys) {
    if (const std::size_t most = m_count + keys.size(); 4 * most > 3 * m_slots.size()) {
        const std::size_t slots = std::bit_ceil(std::max(2 * most, m_expected * 4 / 3));
        const auto old = std::exchange(m_slots, std::vector<std::uint64_t>(slots));
        for (const std::uint64_t key : old) {
            if (key != 0)
                insert(key);
        }
    }
    std::vector<std::size_t> repeats;
    for (std::size_t i = 0; i < keys.size(); ++i) {
#ifdef __GNUC__
        if (constexpr std::size_t ahead = 16; i + ahead < keys.size())
            __builtin_prefetch(&m_slots[keys[i + ahead] & (m_slots.size() - 1)]);
#endif
        if (keys[i] == 0)
            continue;
        if (insert(keys[i]))
            ++m_count;
        else
            repeats.push_back(i);
    }
    return repeats;
}

void removeEvents(EventBlock& block, std::span<const std::size_t> places) {
    if (places.empty())
        return;
    const std::size_t events = block.size();
    removeAt(block.momenta, events, places);
    removeAt(block.ownMasses, events, places);
    removeAt(block.fileMasses, events, places);
    removeAt(block.lines, events, places);
    removeAt(block.charges, events, places);
    for (std::vector<double>& column : block.kept)
        removeAt(column, events, places);
    for (std::vector<std::string>& column : block.keptTexts)
        removeAt(column, events, places);
    removeAt(block.ownCharges, events, places);
}

} // namespace invmass
