#include "core/series/orders.h"
#include "core/series/published.h"
#include "ui/common/text.h"
#include "ui/figures/boards/formula.h"
#include "ui/figures/panels.h"
#include "ui/math/latex.h"
#include "ui/math/plain_symbols.h"
#include "ui/math/tex_reader.h"
#include "ui/scene/names.h"

#include <numeric>

namespace invmass {
namespace {

Math asRemark(Math math) {
    return {.parts = {std::move(math)}, .small = true};
}

Math inTermInk(Math math, int order) {
    return inked(std::move(math), looks::order.at(order).ink, orderKey(order));
}

/// A column for each term.
Board termsAcross(const Formula& formula) {
    constexpr std::array widths{14.4, 8.6, 17.0}; // em
    const auto cells = [&](const auto& part) {
        std::vector<Math> made;
        made.reserve(orderCount);
        for (int k = 0; k < orderCount; ++k)
            made.push_back(inTermInk(inRoom(part(formula.terms.at(k)), widths.at(k)), k));
        return made;
    };
    const std::vector<Math> names =
        cells([](const FormulaTerm& term) { return asRemark(mathWords(term.name + ", " + term.source)); });
    const Math gap = inRoom({}, 1.05); // for a sign
    Board board{.width = 45.5};
    board.write(mathRow({gap, names[0], gap, names[1], gap, names[2]}));
    board.write(tex(R"(M^2 \approx #1 + #2 + #3)", cells(std::mem_fn(&FormulaTerm::symbols))));
    board.write(tex("= #1 + #2 + #3", cells(std::mem_fn(&FormulaTerm::numbers))));
    board.write(tex("= #1 + #2 + #3", cells(std::mem_fn(&FormulaTerm::value))));
    return board;
}

/// A line for each term, for a narrow page.
Board termsStacked(const Formula& formula, bool withNames) {
    Board board{.width = withNames ? 31.0 : 25.0};
    const auto line = [](const char* first, int order, const Math& part) {
        return tex(order == 0 ? first : "+ #1", {inTermInk(part, order)});
    };
    for (int k = 0; k < orderCount; ++k) {
        const FormulaTerm& term = formula.terms.at(k);
        board.write(line(R"(M^2 \approx #1)", k, term.symbols),
                    withNames ? term.name + ", " + term.source : term.source);
    }
    std::vector<Math> values;
    for (int k = 0; k < orderCount; ++k) {
        board.write(line("= #1", k, formula.terms.at(k).numbers));
        values.push_back(inTermInk(formula.terms.at(k).value, k));
    }
    board.write(tex("= #1 + #2 + #3", values));
    return board;
}

Math publishedRemark(const System& system, const Expansion& expansion, int digits) {
    const double printedTerm = publishedSeries(system, expansion).term2;
    return mathRow(
        {mathWords(termName(2) + ' ' + publishedName(system.size()) + ", " + tr("eq. (%1)").arg(26) + ": "),
         std::isnan(printedTerm) ? mathWords(tr("none on the beam axis"))
                                 : inSquaredGeV(toDigits(printedTerm, digits))});
}

/// Of many particles, those with the largest shares.
Math sharesRemark(const System& system) {
    constexpr std::size_t mostShown = 4;
    const auto shares = errorShares(system);
    if (!shares)
        return mathWords(tr("All particles are massless, so the first term is exact."));
    std::vector<int> shown(system.size());
    std::iota(shown.begin(), shown.end(), 0);
    if (shown.size() > mostShown) {
        std::ranges::stable_sort(shown, std::greater(), [&](int index) { return shares->at(index); });
        shown.resize(mostShown - 1);
    }
    const auto entry = [](const QString& name, double share) {
        return inRoom(tex(R"(#1 #2\%)", {{Math::Kind::Words, name + ' '}, toDigits(100 * share, 3)}),
                      name.size() > 3 ? 7 : 5.2, Side::Left);
    };
    Math row = mathWords(tr("share of the error, by particle:") + "  ");
    double others = 1;
    for (const int index : shown) {
        row.parts.push_back(
            inked(entry(QString::number(index + 1) + ':', shares->at(index)), particleInk(index)));
        others -= shares->at(index);
    }
    if (shown.size() < system.size())
        row.parts.push_back(entry(tr("others:"), others < 1e-12 ? 0 : others));
    return row;
}

/// What follows the terms, however they are arranged.
void writeResults(Board& board, const Formula& formula, const Scene& scene) {
    const Expansion e = scene.physics.expansion();
    const Math exact =
        tex("#1 M^2 = #2", {mathWords(tr("exact:") + ' '), inSquaredGeV(toDigits(e.msqExact, 6))});
    board.write(tex("= #1", {inked(mathRow({inRoom(inSquaredGeV(formula.sum), 8.5, Side::Left),
                                            inRoom(exact, 13, Side::Left)}),
                                   Ink::Text, "exact")}));
    const auto remark = [&](const Math& words, Ink ink, const QString& key) {
        board.write(
            {.parts = {inRoom({}, 1.4), inked(inRoom(words, 34, Side::Left), ink, key)}, .small = true});
    };
    if (!scene.lesson.leftOut.contains("remainder"))
        remark(mathRow({mathWords(tr("remainder, which the three terms leave out:") + ' '),
                        inSquaredGeV(toDigits(e.rest[2], 4))}),
               looks::remainder.ink, "remainder");
    if (scene.view.published)
        remark(publishedRemark(scene.physics.system(), e, 4), looks::published.ink, "published");
    if (scene.physics.count() > 1 && !scene.lesson.leftOut.contains(sharesKey))
        remark(sharesRemark(scene.physics.system()), Ink::Muted, {});
}

} // namespace

QString formulaLatex(const Scene& scene) {
    constexpr int digits = 6;
    const Formula formula = formulaOf(scene, digits);
    const Expansion e = scene.physics.expansion();
    Board board = termsStacked(formula, false);
    board.write(tex("= #1", {inSquaredGeV(formula.sum)}));
    board.write(tex("M^2 = #1", {inSquaredGeV(toDigits(e.msqExact, digits))}), tr("exact"));
    if (scene.view.published) {
        const Math remark = publishedRemark(scene.physics.system(), e, digits);
        for (const Math& part : remark.parts)
            board.write(mathRow({part}));
    }
    return latexOf(board);
}

void liveFormula(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.kind = Panel::Kind::Formula;
    panel.title = tr("The massless formula and its corrections");
    panel.note = tr("in GeV; equations as in Fewell (2026)");
    const Formula formula = formulaOf(scene, 4);
    panel.boards = {termsAcross(formula), termsStacked(formula, true)};
    for (Board& board : panel.boards)
        writeResults(board, formula, scene);
    panel.latex = [scene] { return formulaLatex(scene); };
    panel.table = [system = scene.physics.system(), e = scene.physics.expansion(),
                   published = scene.view.published] {
        Table table{{"msq_term0", "msq_term1", "msq_term2", "msq_rest2", "msq_exact"},
                    {{e.term[0], e.term[1], e.term[2], e.rest[2], e.msqExact}}};
        if (published) {
            table.columns << "msq_term2_published";
            table.rows[0].emplace_back(publishedSeries(system, e).term2);
        }
        return table;
    };
}

} // namespace invmass
