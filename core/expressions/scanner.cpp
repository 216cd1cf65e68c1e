#include "core/errors.h"
#include "core/events/particles/column_names.h"
#include "core/expressions/tokens.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/power_of_ten.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

// Reads a text into its tokens.
namespace invmass {
namespace {

struct Sign {
    std::string_view typed;
    Token::Kind kind;
    std::string_view meant;
};

/// Each comes before those that it begins with.
constexpr auto knownSigns = [] {
    using enum Token::Kind;
    return std::to_array<Sign>({{"<=", Comparison, "<="}, {">=", Comparison, ">="}, {"==", Comparison, "=="},
                                {"!=", Comparison, "!="}, {"≤", Comparison, "<="},  {"≥", Comparison, ">="},
                                {"≠", Comparison, "!="},  {"<", Comparison, "<"},   {">", Comparison, ">"},
                                {"=", Comparison, "=="},  {"&&", And, "&&"},        {"&", And, "&&"},
                                {"||", Or, "||"},         {"|", Or, "||"},          {"!", Not, "!"},
                                {"**", Arithmetic, "^"},  {"^", Arithmetic, "^"},   {"*", Arithmetic, "*"},
                                {"/", Arithmetic, "/"},   {"+", Arithmetic, "+"},   {"-", Arithmetic, "-"},
                                {"−", Arithmetic, "-"},   {"×", Arithmetic, "*"},   {",", Comma, ","}});
}();

constexpr auto knownFunctions =
    std::to_array<std::string_view>({"abs", "sqrt", "exp", "ln", "log", "log10", "sin", "cos", "tan", "asin",
                                     "acos", "atan", "atan2", "sinh", "cosh", "tanh", "min", "max", "pow"});

/// As muParser spells it, also from the spellings of C and ROOT. Empty if the word is no function.
std::string functionNamed(std::string_view word) {
    if (word == "tmath::power")
        return "pow";
    for (const std::string_view prefix : {"std::", "tmath::"}) {
        if (word.starts_with(prefix))
            word.remove_prefix(prefix.size());
    }
    if (word == "fabs" || word == "fmin" || word == "fmax")
        word.remove_prefix(1);
    if (std::ranges::count(knownFunctions, word) == 0)
        return {};
    return std::string(word == "log" ? "ln" : word);
}

bool spellsPi(std::string_view word) {
    const std::string plain = lowered(word);
    return plain == "pi" || plain == "π" || plain == "tmath::pi()";
}

const Sign* signAtStartOf(std::string_view text) {
    const auto* const found =
        std::ranges::find_if(knownSigns, [&](const Sign& sign) { return text.starts_with(sign.typed); });
    return found != knownSigns.end() ? found : nullptr;
}

std::optional<Token::Kind> logicalWord(std::string_view word) {
    const std::string plain = lowered(word);
    if (plain == "and" || plain == "or")
        return plain == "or" ? Token::Kind::Or : Token::Kind::And;
    return plain == "not" ? std::optional(Token::Kind::Not) : std::nullopt;
}

class Scanner {
public:
    explicit Scanner(std::string_view expression) : m_text(expression) {}

    std::vector<Token> scan() {
        while ((m_at = afterBlanks(m_at)) < m_text.size())
            takeToken();
        if (!m_open.empty())
            throw TokenError(phrase("its brackets do not match"), m_text.substr(m_text.size()));
        return std::move(m_tokens);
    }

private:
    using Kind = Token::Kind;

    [[nodiscard]] char charAt(std::size_t at) const { return at < m_text.size() ? m_text[at] : '\0'; }
    [[nodiscard]] std::string_view upTo(std::size_t end) const { return m_text.substr(m_at, end - m_at); }
    [[nodiscard]] std::size_t afterBlanks(std::size_t at) const {
        while (isSpace(charAt(at)))
            ++at;
        return at;
    }
    [[nodiscard]] std::size_t endOfWord(std::size_t at) const {
        while (at < m_text.size() && !isSpace(m_text[at]) && m_text[at] != '(' && m_text[at] != ')' &&
               signAtStartOf(m_text.substr(at)) == nullptr)
            at = m_text[at] == '[' ? std::min(m_text.find(']', at), m_text.size() - 1) + 1 : at + 1;
        return at;
    }
    [[nodiscard]] bool followsValue() const {
        return !m_tokens.empty() &&
               (m_tokens.back().kind <= Kind::Number || m_tokens.back().kind == Kind::Close);
    }

    void add(Kind kind, std::string_view text, std::size_t end) {
        m_tokens.push_back({kind, std::string(text), upTo(end)});
        m_at = end;
    }
    void open(const std::string& text, std::size_t end) {
        m_open.push_back(charAt(m_at) == '|' ? "|" : text);
        add(Kind::Open, text, end);
    }

    void takeToken() {
        const char first = m_text[m_at];
        const bool isInBars = !m_open.empty() && m_open.back() == "|";
        if (first == '"' || first == '\'') {
            const std::size_t close = m_text.find(first, m_at + 1);
            if (close == std::string_view::npos)
                throw TokenError(phrase("a quotation mark is not closed"), upTo(m_at + 1));
            add(first == '"' ? Kind::Quoted : Kind::Text, upTo(close).substr(1), close + 1);
        } else if (first == '(' || (first == '|' && !followsValue())) {
            open(first == '(' ? "(" : "abs(", m_at + 1);
        } else if (first == ')' || (first == '|' && isInBars)) {
            if (m_open.empty() || isInBars != (first == '|'))
                throw TokenError(phrase("its brackets do not match"), upTo(m_at + 1));
            m_open.pop_back();
            add(Kind::Close, ")", m_at + 1);
        } else if (const Sign* sign = signAtStartOf(m_text.substr(m_at))) {
            add(sign->kind, sign->meant, m_at + sign->typed.size());
        } else if (!takeNumber()) {
            takeName();
        }
    }

    [[nodiscard]] std::size_t endOfDigits() const {
        // In max(1,5) the comma parts two numbers.
        const bool takesComma = m_open.empty() || (m_open.back() != "min(" && m_open.back() != "max(" &&
                                                   m_open.back() != "atan2(" && m_open.back() != "pow(");
        std::size_t end = m_at;
        while (isDigit(charAt(end)) || charAt(end) == '.' ||
               (takesComma && charAt(end) == ',' && isDigit(charAt(end + 1))))
            ++end;
        const std::size_t power = end + (charAt(end + 1) == '-' || charAt(end + 1) == '+' ? 2 : 1);
        if (end > m_at && (charAt(end) == 'e' || charAt(end) == 'E') && isDigit(charAt(power)))
            end = std::min(m_text.find_first_not_of("0123456789", power), m_text.size());
        return end;
    }

    /// Of a power such as ^-3 or ⁻³ that begins at `at`. If there is none, `at`.
    [[nodiscard]] std::size_t endOfPower(std::size_t at) const {
        std::size_t end = at;
        if (charAt(at) == '^') {
            const std::size_t digits = at + (charAt(at + 1) == '-' ? 2 : 1);
            end = std::min(m_text.find_first_not_of("0123456789", digits), m_text.size());
            return end > digits ? end : at;
        }
        for (std::size_t before = std::string_view::npos; std::exchange(before, end) != end;) {
            for (const std::string_view digit : superscriptDigits)
                end += m_text.substr(end).starts_with(digit) ? digit.size() : 0;
            end += m_text.substr(end).starts_with("⁻") ? std::string_view("⁻").size() : 0;
        }
        return end;
    }

    /// The longest unit that begins at `at`, and its end. In 9 GeV^2 the power is the unit's, not the
    /// number's.
    [[nodiscard]] std::pair<std::optional<TypedUnit>, std::size_t> unitAt(std::size_t at) const {
        constexpr std::size_t longest = 12;
        for (std::size_t end = std::min(at + longest, m_text.size()); end > at; --end) {
            if (const auto unit = typedUnitNamed(lowered(m_text.substr(at, end - at)));
                unit && endOfWord(end) == end)
                return {unit, end};
        }
        return {std::nullopt, at};
    }

    /// With the power of ten in 2×10^3 or 10³, and in 10^3 MeV, where the unit is not the exponent's.
    [[nodiscard]] std::size_t endOfNumber() const {
        const std::size_t end = endOfDigits();
        std::size_t ten = upTo(end) == "10" ? m_at : std::string_view::npos;
        for (const std::string_view times : {"×", "x"}) {
            if (end > m_at && m_text.substr(afterBlanks(end)).starts_with(times))
                ten = afterBlanks(afterBlanks(end) + times.size());
        }
        if (ten == std::string_view::npos || !m_text.substr(ten).starts_with("10"))
            return end;
        const std::size_t power = endOfPower(ten + 2);
        const bool isArithmetic = ten == m_at && charAt(ten + 2) == '^';
        const bool isWhole = power > ten + 2 && charAt(power) != '.' && charAt(power) != ',';
        return isWhole && (!isArithmetic || unitAt(afterBlanks(power)).first) ? power : end;
    }

    void addNumber(double value, std::size_t end, std::optional<TypedUnit> unit = {}) {
        add(Kind::Number, exactText(value), end);
        m_tokens.back().value = value;
        m_tokens.back().unit = unit;
    }

    /// False for a name, even one that begins with a digit, as 2e2mu does.
    bool takeNumber() {
        const std::size_t end = endOfNumber();
        if (end == m_at)
            return false;
        const auto [unit, unitEnd] = unitAt(afterBlanks(end));
        if (!unit && endOfWord(end) > end)
            return false;
        try {
            addNumber(parseNumber(upTo(end)) * unit.value_or(TypedUnit()).factor, unit ? unitEnd : end, unit);
        } catch (const InputError& error) {
            throw TokenError(error.message(), upTo(end));
        }
        return true;
    }

    void takeName() {
        std::size_t end = endOfWord(m_at);
        const std::string word = lowered(upTo(end));
        if (const auto logic = logicalWord(word)) {
            add(*logic, word, end);
            return;
        }
        if (charAt(afterBlanks(end)) == '(' && !functionNamed(word).empty()) {
            open(functionNamed(word) + '(', afterBlanks(end) + 1);
            return;
        }
        // A heading may have several words, and end in its unit.
        for (std::size_t next = afterBlanks(end), nextEnd = endOfWord(next);
             nextEnd > next && !logicalWord(m_text.substr(next, nextEnd - next));
             next = afterBlanks(end), nextEnd = endOfWord(next))
            end = nextEnd;
        if (const auto close = m_text.find(')', end);
            charAt(afterBlanks(end)) == '(' && close < m_text.size())
            end = close + 1;
        if (spellsPi(upTo(end)))
            addNumber(std::numbers::pi, end);
        else
            add(Kind::Name, upTo(end), end);
    }

    std::string_view m_text;
    std::size_t m_at = 0;
    std::vector<std::string> m_open; ///< "(", "|" or a function with its bracket
    std::vector<Token> m_tokens;
};

} // namespace

std::optional<TypedUnit> typedUnitNamed(std::string_view name) {
    // The c of GeV/c^2 is not the one that is squared.
    if (const auto exponent = energyUnitExponent(name))
        return TypedUnit{1, powerOfTen(*exponent)};
    for (const std::string_view square : {"^2", "**2", "²", "^2/c^4", "²/c⁴"}) {
        const auto exponent = energyUnitExponent(name.substr(0, name.size() - square.size()));
        if (name.ends_with(square) && exponent)
            return TypedUnit{2, powerOfTen(2 * *exponent)};
    }
    const bool isOneWord = name.find_first_of(" ()[]{}") == std::string_view::npos;
    const auto factor = isOneWord ? angleFactor(unitIn(name == "º" ? "°" : name).value_or("")) : std::nullopt;
    return factor ? std::optional(TypedUnit{0, *factor}) : std::nullopt;
}

std::span<const std::string_view> functionNames() {
    return knownFunctions;
}

bool Token::isPi() const {
    return kind == Kind::Number && spellsPi(source);
}

void checkCutLength(std::string_view expression) {
    if (std::ssize(expression) > longestCut)
        throw InputError(phrase("it is longer than the limit of %1 characters").arg(longestCut));
}

std::vector<Token> tokensOf(std::string_view expression) {
    return Scanner(expression).scan();
}

} // namespace invmass
