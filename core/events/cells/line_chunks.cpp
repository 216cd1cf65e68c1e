#include "core/events/cells/line_chunks.h"

#include "core/errors.h"
#include "core/events/cells/file_kind.h"
#include "core/limits.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <utility>

namespace invmass {
namespace {

constexpr std::size_t chunkBytes = std::size_t{1} << 19; // fits a core's cache
constexpr auto nowhere = std::string::npos;

void turnLoneReturnsIntoNewlines(std::string& text) {
    for (auto at = text.find('\r'); at != nowhere; at = text.find('\r', at + 1)) {
        // A return at the very end may yet be followed by a newline.
        if (at + 1 < text.size() && text[at + 1] != '\n' && text.compare(at + 1, 2, "\r\n") != 0)
            text[at] = '\n';
    }
}

bool isCellBoundary(char c) {
    return isSpace(c) || c == ',' || c == ';' || c == '|';
}

/// Returns where the text must end so that no quoted cell is cut in two.
std::size_t joinQuotedLines(std::string& text, bool isLast) {
    // A quote that no other closes at the end of a cell is a stray one, and swallows no rows.
    for (auto open = text.find('"'); open != nowhere; open = text.find('"', open + 1)) {
        if (open > 0 && !isCellBoundary(text[open - 1]))
            continue;
        auto close = text.find('"', open + 1);
        while (close != nowhere && close + 1 < text.size() && text[close + 1] == '"')
            close = text.find('"', close + 2);
        if (close == nowhere)
            return isLast || text.size() - open > limits::lineBytes ? text.size() : open;
        if (close + 1 < text.size() && !isCellBoundary(text[close + 1]))
            continue;
        std::replace(&text[open], &text[close], '\n', breakInCell);
        open = close;
    }
    return text.size();
}

[[noreturn]] void refuseLongLineAt(std::size_t number) {
    throw InputError(phrase("line %1 is longer than the limit of 64 KiB").arg(number));
}

} // namespace

LineChunks::LineChunks(std::istream& input) : m_input(input) {
    appendBytes(m_undecoded);
    refuseForeignFile(m_undecoded);
    detectEncoding();
    if (m_unitBytes == 1)
        m_unfinishedLine.swap(m_undecoded);
    else
        decodeWideText(m_unfinishedLine);
    if (m_unfinishedLine.starts_with("\uFEFF"))
        m_unfinishedLine.erase(0, 3);
    const std::string_view start = trimmed(m_unfinishedLine).substr(0, 64);
    if (start.find('\0') != nowhere)
        refuseFile(phrase("the file is binary data"));
    refuseForeignFile(start);
}

void LineChunks::detectEncoding() {
    using namespace std::string_view_literals;
    const std::string_view start = std::string_view(m_undecoded).substr(0, 200);
    if (start.starts_with("\xFF\xFE\0\0"sv) || start.starts_with("\0\0\xFE\xFF"sv)) {
        m_unitBytes = 4;
        m_bigEndian = start.front() == '\0';
        return;
    }
    // Without a mark, UTF-16 shows by a zero in every other byte.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i)
        zeros[i % 2] += start[i] == '\0' ? 1 : 0;
    m_bigEndian = start.starts_with("\xFE\xFF") || (zeros[0] > start.size() / 4 && zeros[1] == 0);
    if (m_bigEndian || start.starts_with("\xFF\xFE") || (zeros[1] > start.size() / 4 && zeros[0] == 0))
        m_unitBytes = 2;
}

void LineChunks::appendBytes(std::string& bytes) {
    const std::size_t kept = bytes.size();
    bytes.resize(kept + chunkBytes);
    errno = 0;
    m_input.read(&bytes[kept], chunkBytes);
    // libc++ reports a read error as the end of the file, and only errno tells the two apart.
    const bool endedInError = m_input.eof() && errno != 0 && errno != EINTR && errno != ENOTTY;
    if (m_input.bad() || endedInError)
        throw FileError(phrase("reading failed part of the way through"));
    bytes.resize(kept + m_input.gcount());
    m_bytesRead += m_input.gcount();
}

void LineChunks::decodeWideText(std::string& text) {
    std::size_t at = 0;
    for (; at + m_unitBytes <= m_undecoded.size(); at += m_unitBytes) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < m_unitBytes; ++i)
            unit = unit << 8 |
                   static_cast<unsigned char>(m_undecoded[at + (m_bigEndian ? i : m_unitBytes - 1 - i)]);
        if (unit >= 0xD800 && unit < 0xDC00)
            m_highSurrogate = unit - 0xD800;
        else if (unit >= 0xDC00 && unit < 0xE000)
            appendUtf8(text, 0x10000 + (m_highSurrogate << 10) + (unit - 0xDC00));
        else
            appendUtf8(text, unit <= 0x10FFFF ? unit : U'\uFFFD');
    }
    m_undecoded.erase(0, at);
}

void LineChunks::appendText(std::string& text) {
    appendBytes(m_unitBytes == 1 ? text : m_undecoded);
    if (m_unitBytes > 1)
        decodeWideText(text);
}

bool LineChunks::next(std::string& text) {
    text = m_unfinishedLine;
    if (m_input.good())
        appendText(text);
    const bool isLast = !m_input.good();
    if (isLast && text.ends_with('\x1A'))
        text.pop_back(); // DOS's end-of-file mark
    if (isLast && !text.empty() && text.back() != '\n')
        text += '\n';
    turnLoneReturnsIntoNewlines(text);
    const std::size_t end = text.rfind('\n', joinQuotedLines(text, isLast)) + 1;
    if (end == 0 && !isLast)
        refuseLongLineAt(m_lines + 1);
    m_unfinishedLine = text.substr(end);
    text.resize(end);
    countLines(text);
    return end > 0;
}

void LineChunks::countLines(std::string_view text) {
    const bool hasBreaksInCells = text.find(breakInCell) != nowhere;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        if (line.size() > limits::lineBytes && line.find_last_not_of('\r') + 1 > limits::lineBytes)
            refuseLongLineAt(m_lines + 1);
        m_lines += 1 + (hasBreaksInCells ? std::ranges::count(line, breakInCell) : 0);
        text.remove_prefix(line.size() + 1);
    }
}

void refuseLongLine() {
    throw InputError(phrase("a line is longer than the limit of 64 KiB"));
}

} // namespace invmass
