#include "ui/scene/expression.h"

#include "core/expressions/calculation.h"
#include "core/expressions/measure.h"
#include "core/kinematics/particle_numbers.h"
#include "core/limits.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/language/language.h"

namespace invmass {
namespace {

/// Of a word, among the names of the numbers or those of the functions.
std::string nearestNames(std::string_view typed, int particles, bool isFunction) {
    constexpr std::size_t most = 4;
    constexpr std::size_t longest = 40;
    const std::string plain = plainNumberName(typed.substr(0, longest));
    std::multimap<std::size_t, std::string> bySlips;
    const auto consider = [&](const std::string& name) {
        const std::string other = plainNumberName(name);
        bySlips.emplace(other.starts_with(plain) ? 0 : slipsBetween(plain, other), name);
    };
    for (const std::string_view function : functionNames())
        consider(std::string(function) + "()");
    for (const Number& number : numbersOf(particles)) {
        if (!isFunction)
            consider(number.name.toStdString());
    }
    std::vector<std::string> names;
    for (const auto& [slips, name] : bySlips) {
        if (slips == bySlips.begin()->first && names.size() < most)
            names.push_back(name);
    }
    return joined(names);
}

const Number& numberNamedBy(const Token& name, int particles) {
    if (const Number* number = findNumber(particles, qString(name.text)))
        return *number;
    // The scanner takes "E1 E2" and "E1(1+E2)" for one name, as a column's heading can be.
    const std::string_view word = name.source.substr(0, name.source.find_first_of(" ("));
    const std::string_view rest = trimmed(name.source.substr(word.size()));
    if (!rest.empty() && findNumber(particles, qString(word)) != nullptr)
        throw TokenError(phrase("a sign such as * is missing"), rest);
    const bool isFunction = rest.starts_with('(');
    Message fault = isFunction ? phrase("%1 is not a function") : phrase("%1 is not a number of this scene");
    fault = fault.arg(inQuotes(word));
    if (const Number* ofMore = findNumber(limits::particles - 1, qString(word)))
        fault = phrase("%1 needs particle %2, and this scene has only %3")
                    .arg(inQuotes(word), ofMore->particles.back() + 1, particles);
    throw TokenError(
        phrase("%1 (nearest: %2)")
            .arg(fault, nearestNames(std::string(word) + (isFunction ? "()" : ""), particles, isFunction)),
        word);
}

/// Whoever writes 2E1 beside E2 does not mean twenty.
void refuseProductWithoutSign(const Token& token, int particles) {
    const std::size_t letter = token.source.find('E');
    if (token.kind != Token::Kind::Number || letter == std::string_view::npos)
        return;
    const std::string_view name = token.source.substr(letter);
    if (findNumber(particles, qString(name)) != nullptr)
        throw TokenError(phrase("write %1*%2 for a product, or %3 for a power of ten")
                             .arg(token.source.substr(0, letter), name, lowered(token.source)),
                         token.source);
}

/// The fault, after the text around its place.
Message markedFault(std::string_view text, const TokenError& error) {
    constexpr int around = 24; // characters
    const auto start =
        static_cast<std::size_t>(error.place.data() == nullptr ? 0 : error.place.data() - text.data());
    const QString before = qString(text.substr(0, start));
    const QString rest = qString(text.substr(start));
    const QString shown = (before.size() > around ? "…" : "") + before.right(around) + "▸" +
                          rest.left(around) + (rest.size() > around ? "…" : "");
    return phrase("in \"%1\" at character %2: %3")
        .arg(shown.simplified().toStdString(), before.size() + 1, error.message());
}

Measure measureOfNumber(const Number& number) {
    if (number.quantity == Quantity::Angle)
        return {Measure::Kind::Angle};
    const double ofEnergy = number.quantity == Quantity::Energy ? 1 : 0;
    return {Measure::Kind::NoAngle, number.quantity == Quantity::SquaredEnergy ? 2 : ofEnergy};
}

/// As in theta1*180/pi, which must not be turned into degrees again.
bool convertsAngleByHand(Tokens tokens) {
    const auto divides = [](const Token& sign, const Token& next) { return sign.text == "/" && next.isPi(); };
    return std::ranges::adjacent_find(tokens, divides) != tokens.end() ||
           std::ranges::any_of(
               tokens, [](const Token& token) { return !token.unit && std::abs(token.value - 57.3) < 0.01; });
}

QString printedTokens(Tokens tokens, std::span<const Number* const> numbers) {
    using Kind = Token::Kind;
    static const QRegularExpression oneUnit("^1 ?[a-zA-Z]+$");
    QString text;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const bool followsValue =
            i > 0 && (tokens[i - 1].kind <= Kind::Number || tokens[i - 1].kind == Kind::Close);
        if (token.isName()) {
            const QString symbol = translated(numbers.front()->symbol);
            static const QRegularExpression compound("[ /²]");
            text += tokens.size() > 1 && symbol.contains(compound) ? '[' + symbol + ']' : symbol;
            numbers = numbers.subspan(1);
        } else if (token.text == "+" || token.text == "-") {
            const QString sign = token.text == "+" ? "+" : "−";
            text += followsValue ? ' ' + sign + ' ' : sign;
        } else if (token.unit && i > 0 && tokens[i - 1].text == "/" &&
                   qString(token.source).contains(oneUnit)) {
            text += qString(token.source).sliced(1).trimmed(); // E1/1keV reads E₁/keV
        } else if (token.kind == Kind::Comma) {
            text += ", ";
        } else if (token.text == "*" || token.text == "^" || token.text == "sqrt(") {
            text += qString(token.text).replace('*', u'·').replace("sqrt", "√");
        } else {
            text += token.isPi() ? "π" : qString(token.source);
        }
    }
    static const QRegularExpression wholePower(R"(\^(\d)(?![\d.,e^]))");
    return withEachMatch(text, wholePower, [](const QRegularExpressionMatch& match) {
        return qString(superscript(match.captured(1).toInt()));
    });
}

} // namespace

Expression::Expression(const QString& text, int particles) : m_text(text) {
    if (text.size() > longestExpression)
        throw InputError(phrase("%1 is longer than the limit of %2 characters for an expression")
                             .arg(inQuotes(text.toStdString()), groupedCount(longestExpression)));
    const std::string plain = withPlainSigns(text.toStdString());
    try {
        read(plain, particles);
    } catch (const TokenError& error) {
        throw InputError(markedFault(plain, error));
    }
}

void Expression::read(std::string_view text, int particles) {
    const std::vector<Token> tokens = tokensOf(text);
    for (const Token& token : tokens) {
        refuseProductWithoutSign(token, particles);
        if (token.isName())
            m_numbers.push_back(&numberNamedBy(token, particles));
    }
    if (tokens.size() != 1 || m_numbers.empty())
        m_calculation = std::make_shared<Calculation>(tokens);
    m_symbol = printedTokens(tokens, m_numbers);
    const Measure measure =
        measureOf(tokens, [&](const Token& name) { return measureOfNumber(numberNamedBy(name, particles)); });
    m_energyPower = measure.isKnown() ? measure.energyPower : 0;
    if (!m_calculation)
        m_quantity = m_numbers.front()->quantity;
    else if (measure.kind == Measure::Kind::Angle && !convertsAngleByHand(tokens))
        m_quantity = Quantity::Angle;
    else if (m_energyPower == 1 || m_energyPower == 2)
        m_quantity = m_energyPower == 1 ? Quantity::Energy : Quantity::SquaredEnergy;
}

std::optional<Expression> Expression::ifValid(const QString& text, int particles) {
    try {
        return Expression(text, particles);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

double Expression::valueIn(const Reading& reading) const {
    if (!m_calculation)
        return m_numbers.front()->valueIn(reading);
    const std::span<double> values = m_calculation->values();
    std::ranges::transform(m_numbers, values.begin(),
                           [&](const Number* number) { return number->valueIn(reading); });
    // muParser would drop an undefined value that is raised to the power 0.
    return std::ranges::any_of(values, [](double value) { return std::isnan(value); })
               ? NAN
               : m_calculation->result();
}

bool Expression::uses(Number::Group group) const {
    return std::ranges::count(m_numbers, group, &Number::group) > 0;
}

QString Expression::unit() const {
    if (m_quantity == Quantity::Angle)
        return "°";
    if (m_energyPower == 0 || m_energyPower != std::round(m_energyPower) || std::abs(m_energyPower) > 99)
        return {};
    return m_energyPower == 1 ? "GeV" : "GeV" + qString(superscript(static_cast<int>(m_energyPower)));
}

QString withEachName(const QString& text, const std::function<QString(const QString&)>& replacement) {
    const std::string typed = text.toStdString();
    try {
        QString changed;
        std::size_t done = 0;
        for (const Token& token : tokensOf(typed)) {
            if (token.kind != Token::Kind::Name)
                continue;
            const auto start = static_cast<std::size_t>(token.source.data() - typed.data());
            changed += qString(typed.substr(done, start - done)) + replacement(qString(token.text));
            done = start + token.source.size();
        }
        return changed + qString(typed.substr(done));
    } catch (const InputError&) {
        return text;
    }
}

const QRegularExpression& liveNumberPattern() {
    static const QRegularExpression pattern(R"(\{([^{}:\n]{1,1000}):([1-9]|name)(%?)\})");
    return pattern;
}

} // namespace invmass
