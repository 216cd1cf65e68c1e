#pragma once

#include "ui/math/math.h"

#include <QStringList>
#include <limits>

namespace invmass {

struct BoardLine {
    Math left;         ///< of the sign
    Math right;        ///< from the sign on. A table has neither sign nor left side
    QString source;    ///< such as "(19)", at the end of the line
    QString key;       ///< of what lights up with it
    int step = 0;      ///< with which it is uncovered, from 1
    QStringList gives; ///< the names of the numbers that it ends in, such as m_exact

    [[nodiscard]] bool isTable() const { return right.kind == Math::Kind::Table; }
};

/// A sentence and the lines under it, whose signs stand one below the other.
struct BoardBlock {
    QString sentence; ///< may have formulas between dollar signs
    Ink ink = Ink::Text;
    std::vector<BoardLine> lines;
    int step = 0;
};

/// A calculation as on a blackboard. Where its lines stand depends on no number in them.
struct Board {
    double width = 26; ///< em; a line that is longer than its column gets smaller type
    std::vector<BoardBlock> blocks;
    int steps = 0;
    int uncovered = std::numeric_limits<int>::max(); ///< the later steps keep their room

    void say(const QString& sentence, Ink ink = Ink::Text);
    /// Adds a line, in the ink of its block. The formula is split at its first relation, if it has one.
    void write(const Math& formula, const QString& source = {});
    /// What is added from now on is uncovered with the next step.
    void nextStep() { ++steps; }
    /// Says of the last line that it ends in the numbers with these names.
    void gives(const QStringList& numbers) { blocks.back().lines.back().gives = numbers; }
    /// If a line gives that number, it becomes the last one, and the only one with a result in bold.
    void endWith(const QString& number);

    /// What is uncovered, for a screen reader.
    [[nodiscard]] QStringList spokenLines() const;
};

} // namespace invmass
