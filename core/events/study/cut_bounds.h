#pragma once

#include "core/events/study/cuts.h"

// A cut as seen on the histogram of a quantity.
namespace invmass {

/// Compares an expression with a number, which is in the unit of expressionValues().
struct Bound {
    std::string expression;
    Cut::Comparison comparison = Cut::Comparison::Above;
    double value = 0;

    [[nodiscard]] bool isLower() const { return comparison >= Cut::Comparison::AtLeast; }
    /// Throws InputError if the expression is unsound.
    [[nodiscard]] Cut cut() const;
};

/// Those that the cut consists of: one for `pt1+pt2>10`, two for `60<M12<120`, and none if it does anything
/// else.
std::vector<Bound> boundsOf(const Cut& cut, const EventTable& table);

/// The first expression that a cut compares: `Type` for `Type==GG`. Empty if it has only numbers.
std::string expressionCutOn(const Cut& cut);

/// Whether the two are written alike, but for spaces and the spelling of names.
bool isSameExpression(std::string_view first, std::string_view second, const EventTable& table);

/// The cut that keeps the events in which a column has one of these texts.
Cut cutOnTexts(std::string_view column, std::span<const std::string> texts, const EventTable& table);

/// Whether the cut does nothing but compare that column with == or !=.
bool isCutOnTexts(const Cut& cut, std::string_view column, const EventTable& table);

} // namespace invmass
