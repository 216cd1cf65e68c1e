#include "ui/math/board.h"

#include "ui/math/math_text.h"

#include <algorithm>

namespace invmass {

void Board::say(const QString& sentence, Ink ink) {
    blocks.push_back({sentence, ink, {}, steps});
}

void Board::write(const Math& formula, const QString& source) {
    if (blocks.empty())
        say({});
    BoardLine line{
        .left = {.ink = formula.ink}, .right = formula, .source = source, .key = formula.key, .step = steps};
    line.right.key.clear();
    std::vector<Math>& parts = line.right.parts;
    auto sign = std::ranges::find(parts, Math::Kind::Relation, &Math::kind);
    sign = sign == parts.end() ? parts.begin() : sign;
    line.left.parts.assign(parts.begin(), sign);
    sign = parts.erase(parts.begin(), sign);
    if (sign != parts.end() && sign->isOperator())
        parts.insert(sign, Math()); // an operand, so that the sign has its gaps
    blocks.back().lines.push_back(std::move(line));
}

void Board::endWith(const QString& number) {
    const auto givesIt = [&](const BoardLine& line) { return line.gives.contains(number); };
    const auto block = std::ranges::find_if(
        blocks, [&](const BoardBlock& one) { return std::ranges::any_of(one.lines, givesIt); });
    if (block == blocks.end())
        return;
    block->lines.erase(std::ranges::find_if(block->lines, givesIt) + 1, block->lines.end());
    blocks.erase(block + 1, blocks.end());
    steps = blocks.back().lines.back().step;
    for (BoardBlock& one : blocks) {
        for (BoardLine& line : one.lines)
            line.right.parts.back().bold = givesIt(line);
    }
}

QStringList Board::spokenLines() const {
    QStringList spoken;
    for (const BoardBlock& block : blocks) {
        if (block.step <= uncovered && !block.sentence.isEmpty())
            spoken << withPlainFormulas(block.sentence);
        for (const BoardLine& line : block.lines) {
            if (line.step <= uncovered)
                spoken << (plainText(line.left) + plainText(line.right) + ' ' + line.source).simplified();
        }
    }
    return spoken;
}

} // namespace invmass
