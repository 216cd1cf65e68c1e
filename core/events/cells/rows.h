#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace invmass {

/// The rows of a chunk, less the empty ones.
class Rows {
public:
    explicit Rows(std::string_view chunk);

    /// Nothing at the end.
    std::optional<std::string_view> next();
    /// Of the last row, from 1 at the start of the chunk.
    [[nodiscard]] std::uint32_t line() const { return m_line; }
    [[nodiscard]] std::uint32_t linesTaken() const { return m_linesTaken; }
    [[nodiscard]] std::size_t bytesLeft() const { return m_rest.size(); }

private:
    std::string_view m_rest;
    bool m_hasBreaksInCells;
    std::uint32_t m_line = 0;
    std::uint32_t m_linesTaken = 0;
};

} // namespace invmass
