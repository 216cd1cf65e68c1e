#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace invmass {

using Cells = std::vector<std::string_view>;

/// Takes the next line off a chunk of LineChunks. Throws InputError if it is past the length limit.
std::string_view takeLine(std::string_view& chunk);

/// Nothing but separators and empty cells, or a comment that starts with '#'.
bool isEmptyRow(std::string_view line);

/// Splits a row and strips the quotes from its cells. A space as separator stands for any run of blanks.
void splitCells(std::string_view line, char separator, Cells& cells);

/// The cell as a finite number, if it is one. `decimalMark` is the file's; a number that uses the
/// other mark is read only where that mark cannot be a thousands separator. `(0.76)` is −0.76.
std::optional<double> cellNumber(std::string_view cell, char decimalMark);
double cellNumberOrNan(std::string_view cell, char decimalMark);

/// '.' or ',', from a sample of numeric cells. Throws InputError if they can be read both ways.
char detectDecimalMark(std::span<const std::string_view> cells);

} // namespace invmass
