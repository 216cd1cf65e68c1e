#include "ui/render/board_layout.h"

#include "ui/math/plain_symbols.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace invmass {
namespace {

// In em of the board's type.
constexpr double sentenceSize = 0.82;
constexpr double lineAscent = 1.05; // the least, which holds a power of ten
constexpr double lineDescent = 0.4;
constexpr double blockGap = 0.55;
constexpr double columnGap = 1.6;
constexpr double leastLeftSide = 2;

// In logical pixels.
constexpr int largestType = 30;
constexpr int readableType = 18;
constexpr int measuringType = 50;

MathStyle boardType(int size) {
    return {.size = size, .serif = true, .onOwnLine = true};
}

TextStyle sentenceType(int size, double width, bool serif) {
    return {.size = std::max(1, static_cast<int>(sentenceSize * size)),
            .wrapWidth = std::max(20, static_cast<int>(width)),
            .serif = serif,
            .formulas = true};
}

/// How far a line reaches above and below its baseline, in em.
std::pair<double, double> extentOf(const BoardLine& line) {
    const MathLayout layout = layOutMath(mathRow({line.left, line.right}), boardType(measuringType));
    const double scale = line.right.small ? 0.8 : 1;
    return {std::max(scale * lineAscent, layout.ascent / measuringType + 0.12),
            std::max(scale * lineDescent, layout.descent / measuringType + 0.08)};
}

/// A way to set a board.
struct BoardPlan {
    const Board* board = nullptr;
    int size = 0;
    int columns = 1;
    std::vector<int> columnOfBlock; ///< −1 if it has scrolled away; from `columns` on, still to come
    double height = 0;              ///< of the tallest column, logical pixels
};

class BoardPlanner {
public:
    BoardPlanner(const Board& board, QSizeF room, bool serif) : m_board(board), m_room(room), m_serif(serif) {
        for (const BoardBlock& block : board.blocks) {
            double& height = m_lineHeights.emplace_back();
            for (const BoardLine& line : block.lines) {
                const auto [above, below] = extentOf(line);
                height += above + below;
            }
        }
    }

    /// With the largest type, from `leastSize` up, for which it takes one page, and else with that type.
    [[nodiscard]] BoardPlan best(int leastSize) const {
        BoardPlan plan;
        for (int size = largestType; size >= leastSize; --size) {
            const int most =
                static_cast<int>((m_room.width() / size + columnGap) / (m_board.width + columnGap));
            for (int columns = 1; columns <= std::min(most, 3); ++columns) {
                plan = flowed(size, columns, m_room.height());
                if (plan.columnOfBlock.back() < columns && plan.height <= m_room.height())
                    return balanced(plan);
            }
        }
        return plan;
    }

    /// Without as many of the first blocks as it takes for the one at `last` to be seen. So a step keeps
    /// those that it refers to above it.
    [[nodiscard]] BoardPlan scrolledTo(BoardPlan plan, std::size_t last) const {
        for (std::size_t first = 1; plan.columnOfBlock[last] >= plan.columns; ++first)
            plan = flowed(plan.size, plan.columns, m_room.height(), first);
        return plan;
    }

    [[nodiscard]] static double columnWidth(double room, int size, int columns) {
        return (room - (columns - 1) * columnGap * size) / columns;
    }

private:
    [[nodiscard]] BoardPlan flowed(int size, int columns, double height, std::size_t first = 0) const {
        BoardPlan plan{&m_board, size, columns, std::vector(first, -1)};
        const TextStyle style = sentenceType(size, columnWidth(m_room.width(), size, columns), m_serif);
        int column = 0;
        double filled = 0;
        for (std::size_t i = first; i < m_lineHeights.size(); ++i) {
            const QString& sentence = m_board.blocks[i].sentence;
            const double own =
                size * m_lineHeights[i] + (sentence.isEmpty() ? 0 : typeset(sentence, style).size().height());
            if (filled > 0 && filled + own > height) {
                ++column;
                filled = 0;
            }
            plan.columnOfBlock.push_back(column);
            plan.height = std::max(plan.height, filled + own);
            filled += own + blockGap * size;
        }
        return plan;
    }

    /// With columns of about one height.
    [[nodiscard]] BoardPlan balanced(BoardPlan plan) const {
        while (plan.columns > 1) {
            const BoardPlan lower = flowed(plan.size, plan.columns, plan.height - 1);
            if (lower.columnOfBlock.back() >= plan.columns || lower.height >= plan.height)
                break;
            plan = lower;
        }
        return plan;
    }

    const Board& m_board;
    QSizeF m_room;
    bool m_serif;
    std::vector<double> m_lineHeights; ///< of each block, in em
};

/// `place` is the block's top left, and moves to its end.
void placeBlock(PlacedBoard& placed, const BoardBlock& block, int uncovered, QPointF& place,
                const TextStyle& words) {
    const MathStyle type = boardType(placed.size);
    if (!block.sentence.isEmpty()) {
        const PlacedText sentence{.text = block.sentence,
                                  .style = words,
                                  .anchor = place,
                                  .ink = block.ink == Ink::Text ? Ink::Muted : block.ink};
        place.ry() += sentence.box().height();
        if (block.step <= uncovered)
            placed.sentences.push_back(sentence);
    }
    std::vector<MathLayout> leftSides;
    double signs = leastLeftSide * placed.size;
    for (const BoardLine& line : block.lines)
        signs = std::max(signs, leftSides.emplace_back(layOutMath(line.left, type)).width);
    for (std::size_t i = 0; i < block.lines.size() && block.lines[i].step <= uncovered; ++i) {
        const BoardLine& line = block.lines[i];
        const MathLayout source =
            layOutMath({.parts = {mathWords(line.source)}, .small = true, .ink = Ink::Muted}, type);
        const double start = line.isTable() ? 0 : signs;
        const double end = words.wrapWidth - source.width;
        MathLayout whole;
        whole.add(leftSides[i], {start - leftSides[i].width, 0});
        whole.add(layOutWithin(line.right, type, end - start - (source.width > 0 ? placed.size / 2.0 : 0)),
                  {start, 0});
        if (source.width > 0)
            whole.add(source, {end, 0});
        const auto [above, below] = extentOf(line);
        const QPointF origin(place.x(), std::round(place.y() + above * placed.size));
        if (!line.key.isEmpty())
            whole.keyedBoxes.emplace_back(
                line.key, QRectF(0, -above * placed.size, whole.width, (above + below) * placed.size));
        for (const auto& [key, box] : whole.keyedBoxes)
            placed.boxes.emplace_back(key, box.translated(origin).toRect());
        placed.lines.push_back(
            {std::move(whole), origin, block.ink, plainText(mathRow({line.left, line.right}))});
        place.ry() += (above + below) * placed.size;
    }
    place.ry() += blockGap * placed.size;
}

} // namespace

PlacedBoard placeBestBoard(const std::vector<Board>& boards, const QRectF& room, bool serif, bool mayScroll) {
    BoardPlan plan;
    for (const Board& board : boards) {
        const bool scrolls = mayScroll && board.uncovered <= board.steps;
        const int leastSize =
            scrolls ? std::clamp(static_cast<int>(room.width() / board.width), 1, readableType) : 1;
        plan = std::max(plan, BoardPlanner(board, room.size(), serif).best(leastSize),
                        [](const BoardPlan& a, const BoardPlan& b) { return a.size < b.size; });
    }
    PlacedBoard placed{plan.size};
    if (plan.board == nullptr)
        return placed;
    const Board& board = *plan.board;
    const auto last = std::ranges::upper_bound(board.blocks, board.uncovered, {}, &BoardBlock::step) -
                      board.blocks.begin() - 1;
    if (last > 0 && plan.columnOfBlock[last] >= plan.columns)
        plan = BoardPlanner(board, room.size(), serif).scrolledTo(plan, last);
    const double width = BoardPlanner::columnWidth(room.width(), plan.size, plan.columns);
    // Without sentences or steps it is one formula, which stands in the middle.
    const QPointF corner =
        board.steps > 0 ? room.topLeft() : room.center() - QPointF(board.width * plan.size, plan.height) / 2;
    const TextStyle words = sentenceType(plan.size, board.steps > 0 ? width : board.width * plan.size, serif);
    QPointF place = corner;
    for (std::size_t i = 0; i < board.blocks.size(); ++i) {
        const int column = plan.columnOfBlock[i];
        if (i > 0 && column != plan.columnOfBlock[i - 1])
            place = corner + QPointF(column * (width + columnGap * plan.size), 0);
        if (column >= 0 && column < plan.columns)
            placeBlock(placed, board.blocks[i], board.uncovered, place, words);
    }
    return placed;
}

} // namespace invmass
