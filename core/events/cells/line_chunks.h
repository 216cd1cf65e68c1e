#pragma once

#include <istream>
#include <string>

namespace invmass {

/// Stands for a line break inside a quoted cell, so that one line of a chunk is one row.
constexpr char breakInCell = '\v';

/// Reads a text file in chunks of whole lines, each line ending in '\n'. UTF-16 and UTF-32 become
/// UTF-8; other bytes pass unchanged, since digits are the same in every code page.
class LineChunks {
public:
    /// Throws InputError if the file is no text.
    explicit LineChunks(std::istream& input);

    /// Replaces `text` by the next whole lines, reusing its memory; false at the end.
    /// Throws InputError or FileError.
    bool next(std::string& text);

    [[nodiscard]] std::size_t bytesRead() const { return m_bytesRead; }

private:
    void appendBytes(std::string& bytes);
    void appendText(std::string& text);
    void decodeWideText(std::string& text);
    void detectEncoding();
    /// Throws InputError for a line past the length limit.
    void countLines(std::string_view text);

    std::istream& m_input;
    std::string m_undecoded;
    std::string m_unfinishedLine;
    std::size_t m_bytesRead = 0;
    std::size_t m_unitBytes = 1;
    bool m_bigEndian = false;
    char32_t m_highSurrogate = 0;
    std::size_t m_lines = 0; ///< of the file, in the chunks so far
};

[[noreturn]] void refuseLongLine();

} // namespace invmass
