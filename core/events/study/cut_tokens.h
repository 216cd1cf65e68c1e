#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

// The words of a cut. muParser knows neither units, nor |x|, nor names such as "d xy [cm]".
namespace invmass {

/// An energy to some power, or else an angle.
struct CutUnit {
    int energyPower = 0;
    double factor = 1; ///< to GeV or radians
};

/// Reads a lower-case unit such as "mev/c", "gev^2" or "deg".
std::optional<CutUnit> cutUnitNamed(std::string_view name);

struct CutToken {
    enum class Kind { Name, Quoted, Text, Number, Open, Close, Arithmetic, Comma, Comparison, Not, And, Or };

    Kind kind;
    /// A name or a text without its quotes; else as muParser spells it. An Open has its function: "abs(".
    std::string text;
    std::string_view source; ///< as typed, within the expression
    double value = 0;        ///< of a number, in GeV or radians if it has a unit
    std::optional<CutUnit> unit;

    [[nodiscard]] bool isName() const { return kind < Kind::Number; }
    [[nodiscard]] bool isPi() const;
};

using CutTokens = std::span<const CutToken>;

/// Throws InputError if a quote or a bracket is left open.
std::vector<CutToken> tokensOfCut(std::string_view expression);

/// The runs between the tokens of one kind that stand in no brackets. There is at least one.
std::vector<CutTokens> splitTokens(CutTokens tokens, CutToken::Kind kind);

/// What stands between the commas of the bracket that the first token opens. There is at least one run.
std::vector<CutTokens> argumentsOf(CutTokens tokens);

/// Less any round brackets around all of them.
CutTokens withoutBrackets(CutTokens tokens);

/// The name or number that the tokens are but for a sign and brackets. Else null.
const CutToken* tokenAlone(CutTokens tokens);

/// The part of the expression that the tokens came from.
std::string_view sourceOf(CutTokens tokens);

} // namespace invmass
