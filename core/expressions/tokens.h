#pragma once

#include "core/errors.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

// The words of an expression or a cut. muParser knows neither units, nor |x|, nor names such as "d xy [cm]".
namespace invmass {

/// An energy to some power, or else an angle.
struct TypedUnit {
    int energyPower = 0;
    double factor = 1; ///< to GeV or radians
};

/// Reads a lower-case unit such as "mev/c", "gev^2" or "deg".
std::optional<TypedUnit> typedUnitNamed(std::string_view name);

struct Token {
    enum class Kind { Name, Quoted, Text, Number, Open, Close, Arithmetic, Comma, Comparison, Not, And, Or };

    Kind kind;
    /// A name or a text without its quotes; else as muParser spells it. An Open has its function: "abs(".
    std::string text;
    std::string_view source; ///< as typed, within the expression
    double value = 0;        ///< of a number, in GeV or radians if it has a unit
    std::optional<TypedUnit> unit;

    [[nodiscard]] bool isName() const { return kind < Kind::Number; }
    [[nodiscard]] bool isPi() const;
    [[nodiscard]] bool opens(std::string_view functions) const; ///< one of these, with spaces between them
    [[nodiscard]] bool takesAngle() const { return opens("sin( cos( tan("); }
    [[nodiscard]] bool givesAngle() const { return opens("asin( acos( atan( atan2("); }
};

using Tokens = std::span<const Token>;

std::span<const std::string_view> functionNames();

/// A fault at one place of an expression.
class TokenError : public InputError {
public:
    TokenError(const Message& message, std::string_view where) : InputError(message), place(where) {}

    std::string_view place; ///< within the expression, and valid only as long as that is
};

/// Of a cut or a histogram's quantity, in bytes.
inline constexpr int longestCut = 1000;

/// Throws InputError beyond that. The message gives the reason alone.
void checkCutLength(std::string_view expression);

/// Throws TokenError if a quote or a bracket is left open.
std::vector<Token> tokensOf(std::string_view expression);

/// The runs between the tokens of one kind that stand in no brackets. There is at least one.
std::vector<Tokens> splitTokens(Tokens tokens, Token::Kind kind);

/// What stands between the commas of the bracket that the first token opens. There is at least one run.
std::vector<Tokens> argumentsOf(Tokens tokens);

/// Less any round brackets around all of them.
Tokens withoutBrackets(Tokens tokens);

/// The name or number that the tokens are but for a sign and brackets. Else null.
const Token* tokenAlone(Tokens tokens);

/// The part of the expression that the tokens came from.
std::string_view sourceOf(Tokens tokens);

} // namespace invmass
