#pragma once

#include "core/events/study/cut_arithmetic.h"

#include <compare>

// Event numbers may have more digits than a double holds, so sums of them are compared as integers.
namespace invmass {

/// A comparison of sums of numbers and columns, such as `event-9007199254740990==5`.
class WholeComparison {
public:
    /// Nothing unless both sides are such sums, with no unit.
    static std::optional<WholeComparison> of(Tokens left, Tokens right, const EventTable& table);

    /// Nothing where doubles will do, or a term is no whole number.
    [[nodiscard]] std::optional<std::partial_ordering> at(const CutPlace& place) const;

private:
    struct Term {
        bool isSubtracted;
        std::optional<std::size_t> kept; ///< of a column; else the next two give a number
        double value;
        std::string digits;
    };

    bool add(Tokens tokens, bool isSubtracted, const EventTable& table);

    std::vector<Term> m_terms;
};

} // namespace invmass
