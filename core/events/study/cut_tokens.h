#pragma once

#include <span>
#include <string>
#include <vector>

// The words of a cut. muParser knows neither units, nor |x|, nor names such as "d xy [cm]".
namespace invmass {

struct CutToken {
    enum class Kind { Name, Quoted, Text, Number, Open, Close, Arithmetic, Comparison, Not, And, Or };

    Kind kind;
    /// A name or a text without its quotes; else as muParser spells it. An Open has its function: "abs(".
    std::string text;
    std::string_view source; ///< as typed, within the expression
};

using CutTokens = std::span<const CutToken>;

/// Throws InputError if a quote or a bracket is left open.
std::vector<CutToken> tokensOfCut(std::string_view expression);

/// The runs between the tokens of one kind that stand in no brackets. There is at least one.
std::vector<CutTokens> splitTokens(CutTokens tokens, CutToken::Kind kind);

/// The part of the expression that the tokens came from.
std::string_view sourceOf(CutTokens tokens);

} // namespace invmass
