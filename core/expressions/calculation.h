#pragma once

#include "core/expressions/tokens.h"

#include <memory>

namespace mu {
class Parser;
}

namespace invmass {

/// The lesser or the greater of two. Unlike std::min and std::max, these keep an undefined value.
double leastOfTwo(double a, double b);
double greatestOfTwo(double a, double b);

/// Arithmetic over names, which muParser works out. For one thread at a time.
class Calculation {
public:
    /// Throws TokenError unless the tokens make one value.
    explicit Calculation(Tokens tokens);
    ~Calculation();
    Calculation(const Calculation&) = delete;
    Calculation& operator=(const Calculation&) = delete;

    /// To be filled in before result(): one for each token that is a name, in their order.
    [[nodiscard]] std::span<double> values() { return m_values; }
    /// NaN where it is undefined.
    [[nodiscard]] double result() const;

private:
    std::vector<double> m_values; ///< muParser holds their addresses
    std::unique_ptr<mu::Parser> m_parser;
};

} // namespace invmass
