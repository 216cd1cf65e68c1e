#pragma once

#include "ui/common/ink.h"

#include <QString>

#include <optional>
#include <vector>

namespace invmass {

enum class Side { Left, Middle, Right };

/// A formula as a tree of boxes. The screen, PDF, SVG, the web page, LaTeX and plain text are all made from
/// it. Its texts are characters, and never markup.
struct Math {
    enum class Kind {
        Row,
        Symbol,
        Number,   ///< one of ours, which is shown with the language's decimal sign
        Sign,     ///< such as + or ×
        Relation, ///< such as = or ≈
        Function, ///< such as cosh
        Words,
        Scripts,  ///< its parts are the base, the subscript and the superscript
        Fraction, ///< the numerator and the denominator
        Root,
        Brackets, ///< as tall as their part. The text is the two of them, with a point for none
        Accent,   ///< the text is a combining character
        Frame,
        Table, ///< of rows of cells. The text has l, c or r for each column, and | for a rule
    };

    Kind kind = Kind::Row;
    QString text;
    std::vector<Math> parts;
    bool italic = false;
    bool bold = false;
    bool small = false; ///< a remark, or a fraction such as ½
    bool ruled = false; ///< a table's row with a rule above it
    /// If set, it is so many em wide whatever it holds, so that no digit moves what follows. Longer contents
    /// get smaller type.
    double room = 0;
    Side side = Side::Middle; ///< of its room
    std::optional<Ink> ink;
    QString key; ///< of the curve or particle that lights up with it

    [[nodiscard]] bool isEmpty() const { return kind == Kind::Row && parts.empty(); }
    [[nodiscard]] bool isOperator() const { return kind == Kind::Sign || kind == Kind::Relation; }
};

inline Math mathRow(std::vector<Math> parts) {
    return {.parts = std::move(parts)};
}

inline Math inked(Math math, Ink ink, const QString& key = {}) {
    return {.parts = {std::move(math)}, .ink = ink, .key = key};
}

inline Math inRoom(Math math, double room, Side side = Side::Middle) {
    return {.parts = {std::move(math)}, .room = room, .side = side};
}

/// With a sign such as "+" between each two. A negative number after one gets brackets.
Math joinedBy(const QString& sign, const std::vector<Math>& terms);
/// Whether it is one of our numbers, and begins with a minus.
bool isNegativeNumber(const Math& math);
Math inParentheses(Math math);

/// Whether the part at `index` is an operator between two operands, and so has a gap on each side.
bool joinsOperands(const std::vector<Math>& row, std::size_t index);

/// The pieces between which a line may end. All but the first begin with an empty operand and their sign.
/// For a phone, it can also come apart after a phrase of words.
std::vector<Math> splitBeforeSigns(const Math& math, bool afterWordsToo = false);

/// On one line and in one type, for a menu or a screen reader: "(a + b)/(2c)", "e⁺e⁻".
QString plainText(const Math& math);

} // namespace invmass
