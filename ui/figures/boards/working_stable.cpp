// Where (ΣE)² and |Σp|² agree in more digits than a calculator has, only positive numbers are added.

#include "core/kinematics/momentum_sum.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/boards/working.h"
#include "ui/figures/looks.h"
#include "ui/math/plain_symbols.h"
#include "ui/math/tex_reader.h"

namespace invmass {
namespace {

constexpr int fewestStableDigits = 5;

Math sumRow(std::vector<Math> cells) {
    cells.insert(cells.begin(), mathWords(tr("sum")));
    return {.parts = std::move(cells), .ruled = true};
}

/// The massless M², pair by pair.
struct PairSum {
    Math table;
    Rounded sum;

    PairSum(const Working& working, int digits) {
        constexpr std::size_t mostRows = 6;
        const std::vector<Working::Entry>& entries = working.entries;
        std::vector<std::pair<Rounded, Math>> pairs;
        for (std::size_t i = 0; i < entries.size(); ++i) {
            for (std::size_t j = i + 1; j < entries.size(); ++j) {
                const Rounded first = toDigits(entries[i].particle.momentum, digits);
                const Rounded second = toDigits(entries[j].particle.momentum, digits);
                const std::array two{working.aligned[i], working.aligned[j]};
                const Rounded angle = toDigits(degreesFromRadians(MomentumSum(two).openingAngle()), digits);
                const Rounded part = toDigits(4 * first.value * second.value *
                                                  std::pow(std::sin(radiansFromDegrees(angle.value) / 2), 2),
                                              digits);
                pairs.emplace_back(part, mathRow({tex("#1, #2", {entries[i].name, entries[j].name}), first,
                                                  second, tex("#1°", {angle}), part}));
            }
        }
        std::ranges::stable_sort(pairs, std::greater(), [](const auto& pair) { return pair.first.value; });
        if (pairs.size() > mostRows) {
            double others = 0;
            for (; pairs.size() >= mostRows; pairs.pop_back())
                others += pairs.back().first.value;
            pairs.emplace_back(toDigits(others, digits),
                               mathRow({mathWords(tr("others")), {}, {}, {}, toDigits(others, digits)}));
        }
        std::vector<Rounded> parts;
        std::vector<Math> rows;
        for (const auto& [part, row] : pairs) {
            parts.push_back(part);
            rows.push_back(row);
        }
        sum = roundedSum(parts);
        if (rows.size() > 1)
            rows.push_back(sumRow({{}, {}, {}, sum}));
        table = tableWith(tex("i, j"), {"p_i", "p_j", R"(\alpha)", "W"}, rows);
    }

    void write(Board& board, const QString& sentence, Ink ink) const {
        beginBlock(board, sentence, tex(R"(W = 4\,p_i\,p_j \sin^2(\alpha/2))"), ink);
        writeStep(board, table);
    }
};

/// What the masses add to that.
struct MassPart {
    Math table;
    Rounded energy;
    Rounded lengths;
    Rounded gap; ///< Σ(E − p)

    MassPart(const Working& working, int digits) {
        std::array<std::vector<Rounded>, 3> columns;
        std::vector<Math> rows;
        for (const Working::Entry& entry : working.entries) {
            const Rounded m = toDigits(entry.particle.mass, digits);
            const Rounded p = columns[0].emplace_back(toDigits(entry.particle.momentum, digits));
            const Rounded e = columns[1].emplace_back(toDigits(std::hypot(m.value, p.value), digits));
            const Rounded d =
                columns[2].emplace_back(toDigits(m.value * m.value / (e.value + p.value), digits));
            rows.push_back(entry.row({m, p, e, d}));
        }
        lengths = roundedSum(columns[0]);
        energy = roundedSum(columns[1]);
        gap = roundedSum(columns[2]);
        rows.push_back(sumRow({{}, lengths, energy, gap}));
        table = tableWith(working.unitName, {"m", "p", "E", "d"}, rows);
    }
};

} // namespace

bool writeStableMassless(Board& board, const Working& working) {
    for (int digits = fewestStableDigits; digits <= Working::mostDigits; ++digits) {
        const PairSum pairs(working, digits);
        if (!working.isGoodFor(working.massless, rootOf(pairs.sum)))
            continue;
        pairs.write(
            board,
            tr("With p in the place of E, the two squares agree in too many digits for a calculator. Their "
               "difference is a sum over the pairs, each with its angle α."),
            looks::order[0].ink);
        writeStep(board, working.result(R"(M \approx \sqrt{\sum W} = \sqrt{#1} = #2)",
                                        {pairs.sum, rootOf(pairs.sum)}));
        return true;
    }
    return false;
}

bool writeStableForm(Board& board, const Working& working) {
    for (int digits = fewestStableDigits; digits <= Working::mostDigits; ++digits) {
        const PairSum pairs(working, digits);
        const MassPart masses(working, digits);
        const Rounded added =
            toDigits(masses.gap.value * (masses.energy.value + masses.lengths.value), digits);
        const Rounded square = roundedSum(std::array{pairs.sum, added});
        if (!working.isGoodFor(working.mass, rootOf(square)) ||
            !working.isGoodFor(working.massless, rootOf(pairs.sum)))
            continue;
        board.width = 25;
        beginBlock(
            board,
            tr("Here (ΣE)² and |Σp|² agree in too many digits for a calculator, so we add only positive "
               "numbers. First find by how much each E exceeds its p."),
            tex(R"(E = \sqrt{m^2 + p^2})"));
        writeStep(board, tex(R"(d = E - p = \frac{m^2}{E + p})"));
        writeStep(board, masses.table);
        pairs.write(board, tr("Each pair adds a part that grows with its angle α."), Ink::Text);
        beginBlock(board, tr("Together they give the same M² as the definition."),
                   tex(R"(M^2 = \sum W + \boxed{\sum d \times (\sum E + \sum p)})"));
        writeStep(board, tex(R"(= #1 + #2 \times (#3 + #4))",
                             {pairs.sum, masses.gap, masses.energy, masses.lengths}));
        writeStep(board, tex("= #1 + #2 = #3", {pairs.sum, added, square}));
        writeStep(board, working.result(R"(M = \sqrt{#1} = #2)", {square, rootOf(square)}));
        if (working.withMassless)
            beginBlock(board, tr("The massless formula puts p in the place of E, which makes the box 0."),
                       working.result(R"(M \approx \sqrt{#1} = #2)", {pairs.sum, rootOf(pairs.sum)}),
                       looks::order[0].ink);
        return true;
    }
    return false;
}

} // namespace invmass
