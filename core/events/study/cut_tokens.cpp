#include "core/events/study/cut_tokens.h"

#include "core/errors.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <optional>

namespace invmass {
namespace {

struct CutSign {
    std::string_view typed;
    CutToken::Kind kind;
    std::string_view meant;
};

/// Each comes before those that it begins with.
constexpr auto cutSigns = [] {
    using enum CutToken::Kind;
    return std::to_array<CutSign>(
        {{"<=", Comparison, "<="}, {">=", Comparison, ">="}, {"==", Comparison, "=="},
         {"!=", Comparison, "!="}, {"≤", Comparison, "<="},  {"≥", Comparison, ">="},
         {"≠", Comparison, "!="},  {"<", Comparison, "<"},   {">", Comparison, ">"},
         {"=", Comparison, "=="},  {"&&", And, "&&"},        {"&", And, "&&"},
         {"||", Or, "||"},         {"|", Or, "||"},          {"!", Not, "!"},
         {"**", Arithmetic, "^"},  {"^", Arithmetic, "^"},   {"*", Arithmetic, "*"},
         {"/", Arithmetic, "/"},   {"+", Arithmetic, "+"},   {"-", Arithmetic, "-"},
         {"−", Arithmetic, "-"},   {",", Arithmetic, ","}});
}();

constexpr auto cutFunctions =
    std::to_array<std::string_view>({"abs", "sqrt", "exp", "ln", "log", "log10", "sin", "cos", "tan", "asin",
                                     "acos", "atan", "atan2", "sinh", "cosh", "tanh", "min", "max"});

const CutSign* signAtStartOf(std::string_view text) {
    const auto* const found =
        std::ranges::find_if(cutSigns, [&](const CutSign& sign) { return text.starts_with(sign.typed); });
    return found != cutSigns.end() ? found : nullptr;
}

std::optional<CutToken::Kind> logicalWord(std::string_view word) {
    const std::string plain = lowered(word);
    if (plain == "and" || plain == "or")
        return plain == "or" ? CutToken::Kind::Or : CutToken::Kind::And;
    return plain == "not" ? std::optional(CutToken::Kind::Not) : std::nullopt;
}

class CutScanner {
public:
    explicit CutScanner(std::string_view expression) : m_text(expression) {}

    std::vector<CutToken> scan() {
        while ((m_at = afterBlanks(m_at)) < m_text.size())
            takeToken();
        if (!m_open.empty())
            throw InputError(phrase("its brackets do not match"));
        return std::move(m_tokens);
    }

private:
    using Kind = CutToken::Kind;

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
                throw InputError(phrase("a quotation mark is not closed"));
            add(first == '"' ? Kind::Quoted : Kind::Text, upTo(close).substr(1), close + 1);
        } else if (first == '(' || (first == '|' && !followsValue())) {
            open(first == '(' ? "(" : "abs(", m_at + 1);
        } else if (first == ')' || (first == '|' && isInBars)) {
            if (m_open.empty() || isInBars != (first == '|'))
                throw InputError(phrase("its brackets do not match"));
            m_open.pop_back();
            add(Kind::Close, ")", m_at + 1);
        } else if (const CutSign* sign = signAtStartOf(m_text.substr(m_at))) {
            add(sign->kind, sign->meant, m_at + sign->typed.size());
        } else if (!takeNumber()) {
            takeName();
        }
    }

    [[nodiscard]] std::size_t endOfDigits() const {
        // In max(1,5) the comma parts two numbers.
        const bool takesComma = m_open.empty() || (m_open.back() != "min(" && m_open.back() != "max(" &&
                                                   m_open.back() != "atan2(");
        std::size_t end = m_at;
        while (isDigit(charAt(end)) || charAt(end) == '.' ||
               (takesComma && charAt(end) == ',' && isDigit(charAt(end + 1))))
            ++end;
        const std::size_t power = end + (charAt(end + 1) == '-' || charAt(end + 1) == '+' ? 2 : 1);
        if (end > m_at && (charAt(end) == 'e' || charAt(end) == 'E') && isDigit(charAt(power)))
            end = std::min(m_text.find_first_not_of("0123456789", power), m_text.size());
        return end;
    }

    /// False for a name, even one that begins with a digit, as 2e2mu does.
    bool takeNumber() {
        std::size_t end = endOfDigits();
        if (end == m_at)
            return false;
        const std::size_t word = afterBlanks(end);
        const std::size_t wordEnd = endOfWord(word);
        const std::string unit = lowered(m_text.substr(word, wordEnd - word));
        const bool isEnergy = !unit.empty() && energyUnitExponent(unit).has_value();
        const bool isAngle = unit == "deg" || unit == "°" || unit == "rad";
        if (isEnergy || isAngle)
            end = wordEnd;
        else if (word == end && !unit.empty())
            return false;
        const double value = parseNumber(upTo(end), isAngle ? Dimension::Radians : Dimension::Energy);
        for (const std::string_view overC : {"/c^2", "/c²", "/c"}) {
            if (isEnergy && m_text.substr(end).starts_with(overC) &&
                endOfWord(end + overC.size()) == end + overC.size())
                end += overC.size();
        }
        add(Kind::Number, exactText(value), end);
        return true;
    }

    void takeName() {
        std::size_t end = endOfWord(m_at);
        const std::string word = lowered(upTo(end));
        if (const auto logic = logicalWord(word)) {
            add(*logic, word, end);
            return;
        }
        if (charAt(afterBlanks(end)) == '(' && std::ranges::count(cutFunctions, word) > 0) {
            open((word == "log" ? "ln" : word) + '(', afterBlanks(end) + 1);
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
        if (lowered(upTo(end)) == "pi" || upTo(end) == "π")
            add(Kind::Number, exactText(std::numbers::pi), end);
        else
            add(Kind::Name, upTo(end), end);
    }

    std::string_view m_text;
    std::size_t m_at = 0;
    std::vector<std::string> m_open; ///< "(", "|" or a function with its bracket
    std::vector<CutToken> m_tokens;
};

} // namespace

std::vector<CutToken> tokensOfCut(std::string_view expression) {
    return CutScanner(expression).scan();
}

std::vector<CutTokens> splitTokens(CutTokens tokens, CutToken::Kind kind) {
    std::vector<CutTokens> runs;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        depth += tokens[i].kind == CutToken::Kind::Open ? 1 : 0;
        depth -= tokens[i].kind == CutToken::Kind::Close ? 1 : 0;
        if (depth == 0 && tokens[i].kind == kind) {
            runs.push_back(tokens.subspan(start, i - start));
            start = i + 1;
        }
    }
    runs.push_back(tokens.subspan(start));
    return runs;
}

std::string_view sourceOf(CutTokens tokens) {
    if (tokens.empty())
        return {};
    const std::string_view last = tokens.back().source;
    return {tokens.front().source.data(), last.data() + last.size()};
}

} // namespace invmass
