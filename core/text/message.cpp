#include "core/text/message.h"

#include "core/text/number_format.h"
#include "core/text/strings.h"

namespace invmass {

std::string Message::worded(const Phrasebook& book) const {
    switch (m_kind) {
    case Kind::Verbatim:
        return m_text;
    case Kind::GroupedCount:
        return replaced(countText(m_count), ",", book.digitSeparator);
    case Kind::Sequence: {
        std::string text;
        for (const Message& part : m_values)
            text += part.worded(book);
        return text;
    }
    case Kind::Literal:
        break;
    }
    const std::string translation = book.translate ? book.translate(m_text, m_many, m_count) : "";
    if (!translation.empty())
        return filled(translation, book);
    return filled(m_many.empty() || m_count == 1 ? m_text : m_many, book);
}

/// In one pass, so that a %2 inside a value stays as it is.
std::string Message::filled(std::string_view pattern, const Phrasebook& book) const {
    std::string text;
    while (!pattern.empty()) {
        std::size_t taken = 2;
        if (pattern.size() > 1 && pattern[0] == '%' && pattern[1] >= '1' && pattern[1] <= '9' &&
            pattern[1] - '0' <= std::ssize(m_values)) {
            text += m_values[pattern[1] - '1'].worded(book);
        } else if (!m_many.empty() && pattern.starts_with("%n")) {
            text += std::to_string(m_count);
        } else if (!m_many.empty() && pattern.starts_with("%Ln")) {
            text += groupedCount(m_count).worded(book);
            taken = 3;
        } else {
            text += pattern.front();
            taken = 1;
        }
        pattern.remove_prefix(taken);
    }
    return text;
}

bool Message::operator==(const Message& other) const {
    return m_kind == other.m_kind && m_text == other.m_text && m_many == other.m_many &&
           m_count == other.m_count && m_values == other.m_values;
}

Message& Message::operator+=(const Message& next) {
    if (empty())
        return *this = next;
    if (m_kind != Kind::Sequence)
        *this = Message(Kind::Sequence, {}).arg(*this, next);
    else
        m_values.push_back(next);
    return *this;
}

Message phrase(std::string_view literal) {
    return literal.empty() ? Message() : Message(Message::Kind::Literal, literal);
}

Message plural(std::string_view one, std::string_view many, std::size_t count) {
    return {Message::Kind::Literal, one, many, count};
}

Message verbatim(std::string_view text) {
    return Message::of(text);
}

Message groupedCount(std::size_t count) {
    return {Message::Kind::GroupedCount, {}, {}, count};
}

Message listed(const std::vector<Message>& items, std::string_view separator) {
    Message list;
    for (const Message& item : items) {
        if (&item != items.data())
            list += separator;
        list += item;
    }
    return list;
}

} // namespace invmass
