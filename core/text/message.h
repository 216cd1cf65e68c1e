#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace invmass {

/// What a language does to a message. As it stands here, it is English.
struct Phrasebook {
    /// The translation of a literal, or nothing. `many` is empty unless the literal has a plural.
    std::function<std::string(const std::string& literal, const std::string& many, std::size_t count)>
        translate;
    std::string digitSeparator = ",";
};

/// A text for the user that is not yet in any language: an English literal, and the values for its %1 to %9.
/// Only literals are ever translated, so a file's name or a cell's content stays as it is.
class Message {
public:
    Message() = default;

    /// Adds the next values: messages, whole numbers, or text that is shown as it is.
    template <typename... Values>
    [[nodiscard]] Message arg(const Values&... values) const {
        Message message = *this;
        (message.m_values.push_back(of(values)), ...);
        return message;
    }

    [[nodiscard]] bool empty() const { return m_kind == Kind::Verbatim && m_text.empty(); }
    [[nodiscard]] std::string english() const { return worded({}); }
    [[nodiscard]] std::string worded(const Phrasebook& book) const;

    bool operator==(const Message& other) const;

    /// One after the other. Join whole sentences or items, never the halves of a sentence.
    Message& operator+=(const Message& next);
    Message& operator+=(std::string_view punctuation) { return *this += of(punctuation); }
    friend Message operator+(Message first, const Message& next) { return first += next; }
    friend Message operator+(Message first, std::string_view punctuation) { return first += punctuation; }
    friend Message operator+(std::string_view text, const Message& next) { return of(text) += next; }

private:
    enum class Kind { Verbatim, Literal, GroupedCount, Sequence };

    Message(Kind kind, std::string_view text, std::string_view many = {}, std::size_t count = 0)
        : m_kind(kind), m_text(text), m_many(many), m_count(count) {}

    static Message of(Message message) { return message; }
    static Message of(std::string_view text) { return {Kind::Verbatim, text}; }
    static Message of(char sign) { return of(std::string_view(&sign, 1)); }
    template <typename Number, typename = std::enable_if_t<std::is_arithmetic_v<Number>>>
    static Message of(Number number) {
        static_assert(std::is_integral_v<Number>, "choose the digits with exactText() or printedText()");
        return of(std::to_string(number));
    }

    [[nodiscard]] std::string filled(std::string_view pattern, const Phrasebook& book) const;

    friend Message verbatim(std::string_view text);
    friend Message phrase(std::string_view literal);
    friend Message plural(std::string_view one, std::string_view many, std::size_t count);
    friend Message groupedCount(std::size_t count);

    Kind m_kind = Kind::Verbatim;
    std::string m_text;
    std::string m_many;
    std::size_t m_count = 0;
    std::vector<Message> m_values;
};

// lupdate collects the literals that stand directly in phrase(), plural() and translatable().

/// `phrase("line %1 is empty").arg(number)`
Message phrase(std::string_view literal);

/// `plural("%n row", "%n rows", count)`. %Ln is the count in groups of three digits.
Message plural(std::string_view one, std::string_view many, std::size_t count);

/// Marks a literal in a table, which reaches phrase() later.
constexpr const char* translatable(const char* literal) {
    return literal;
}

/// The same in every language: a user's text, a name, a number.
Message verbatim(std::string_view text);

/// 1234567 as "1,234,567", or as the language groups digits.
Message groupedCount(std::size_t count);

Message listed(const std::vector<Message>& items, std::string_view separator = ", ");

} // namespace invmass
