#pragma once

#include "ui/math/board.h"

#include <QRegularExpression>

#include <cmath>
#include <numbers>
#include <span>

// Works through a board as a reader with a calculator would: from the characters that are shown.
namespace invmass::test {

struct ShownNumber {
    long double value;
    long double lastPlace;
};

/// None unless it is one number and nothing else, but for a unit.
inline std::optional<ShownNumber> shownNumber(const Math& math) {
    static const QRegularExpression number(
        R"(^(-?\d+(?:\.(\d+))?)(?:×10(-?\d+))?°?(?: ?(?:·10-?\d+ )?[kMGT]?eV2?)?$)");
    QString text = plainText(math).normalized(QString::NormalizationForm_KC).replace(u'−', '-').simplified();
    const auto match = number.match(text.replace(" · ", "·"));
    if (!match.hasMatch() || plainText(math).contains(QRegularExpression(R"((?<!×10|V)(?<=[\d)])²$)")))
        return std::nullopt;
    const long double power = std::pow(10.0L, match.captured(3).toInt());
    return ShownNumber{match.captured(1).toDouble() * power,
                       std::pow(10.0L, -match.capturedLength(2)) * power};
}

/// Gives NaN for what has a letter in it.
class Calculator {
public:
    std::vector<ShownNumber> operands; ///< that it has met, but for whole numbers such as the 2 of a square

    long double valueOf(const Math& math) {
        using enum Math::Kind;
        if (const auto number = math.kind == Scripts ? std::nullopt : shownNumber(math)) {
            if (math.kind != Symbol)
                operands.push_back(*number);
            return number->value *
                   (plainText(math).endsWith(u'°') ? std::numbers::pi_v<long double> / 180 : 1);
        }
        switch (math.kind) {
        case Row:
        case Brackets:
        case Frame:
            return sumOf(math.parts);
        case Scripts:
            return math.parts[1].isEmpty() ? std::pow(valueOf(math.parts[0]), valueOf(math.parts[2])) : NAN;
        case Fraction:
            return valueOf(math.parts[0]) / valueOf(math.parts[1]);
        case Root:
            return std::sqrt(valueOf(math.parts[0]));
        default:
            return NAN;
        }
    }

private:
    /// Takes what it reads from the front of `parts`.
    long double factorOf(std::span<const Math>& parts) {
        const Math& first = parts.front();
        parts = parts.subspan(1);
        if (first.kind == Math::Kind::Function) {
            const long double x = factorOf(parts);
            const QStringList names{"sin", "cos", "sinh", "cosh"};
            return std::array{std::sin(x), std::cos(x), std::sinh(x), std::cosh(x)}.at(
                names.indexOf(first.text));
        }
        if (first.text != "(")
            return valueOf(first);
        const auto inner =
            static_cast<std::size_t>(std::ranges::find(parts, ")", &Math::text) - parts.begin());
        const long double value = inner < parts.size() ? sumOf(parts.first(inner)) : NAN;
        parts = parts.subspan(std::min(inner + 1, parts.size()));
        return value;
    }

    long double sumOf(std::span<const Math> parts) {
        long double sum = 0;
        long double product = parts.empty() ? NAN : 1;
        while (!parts.empty()) {
            const QString sign = parts.front().text;
            if (parts.front().isEmpty() || QStringList{"+", "−", "×", "/"}.contains(sign))
                parts = parts.subspan(1);
            else
                product *= factorOf(parts);
            if (sign == "+" || sign == "−")
                sum += std::exchange(product, sign == "+" ? 1 : -1);
            else if (sign == "/")
                product /= factorOf(parts);
        }
        return sum + product;
    }
};

/// What stands between the equals signs of a block, chain by chain. A remark ends a chain's line.
inline std::vector<std::vector<Math>> chainsOf(const BoardBlock& block) {
    std::vector<std::vector<Math>> chains(1);
    for (const BoardLine& line : block.lines) {
        if (line.isTable() || !line.left.isEmpty())
            chains.emplace_back();
        for (const Math& part : line.isTable() ? std::vector<Math>() : line.right.parts) {
            if (part.ink == Ink::Muted || part.text.startsWith(','))
                break;
            if (part.kind == Math::Kind::Relation)
                chains.back().emplace_back();
            else if (!chains.back().empty())
                chains.back().back().parts.push_back(part);
        }
    }
    return chains;
}

/// The equals signs that do not hold to the last digit shown. `checked` counts those that had numbers on both
/// sides.
inline QStringList wrongEquations(const Board& board, int& checked) {
    QStringList wrong;
    for (const BoardBlock& block : board.blocks) {
        for (const std::vector<Math>& chain : chainsOf(block)) {
            for (std::size_t i = 1; i < chain.size(); ++i) {
                Calculator after;
                const long double difference = Calculator().valueOf(chain[i - 1]) - after.valueOf(chain[i]);
                long double allowed = 0;
                for (const ShownNumber& number : after.operands)
                    allowed += 0.500001L * number.lastPlace;
                checked += std::isnan(difference) ? 0 : 1;
                if (std::abs(difference) > allowed)
                    wrong << plainText(chain[i - 1]) + " = " + plainText(chain[i]);
            }
        }
    }
    return wrong;
}

} // namespace invmass::test
