#include "core/series/orders.h"
#include "ui/common/text.h"
#include "ui/figures/formula.h"
#include "ui/figures/panels.h"
#include "ui/scene/names.h"

#include <numeric>

namespace invmass {
namespace {

/// Among factors, where room is short.
TextRun factorRun(double value) {
    const bool isLong = value != 0 && (std::abs(value) < 0.01 || std::abs(value) >= 1e5);
    return {isLong ? qString(scientificText(value, 3, TrailingZeros::Keep))
                   : printed(value, 4, TrailingZeros::Keep),
            "0.00000"};
}

TextRun termRun(double value) {
    return {printed(value, 4, TrailingZeros::Keep), "0.000×10⁻⁰⁰"};
}

/// With the digits that it takes to tell the sum from the exact value.
TextRun resultRun(double value, int digits) {
    return {printed(value, digits, TrailingZeros::Keep) + " GeV²", "0.000×10⁻⁰⁰ GeV²", {}, true};
}

TextRun percentRun(double fraction) {
    return {percent(fraction, 3), "0.000%", {}, true};
}

TextCell signCell(const QString& sign) {
    return {.runs = {{sign}}, .alignment = Qt::AlignRight};
}

/// The cells of one term, in its curve's colour.
struct TermCells {
    TermCells(const FormulaTerm& term, Ink ink, const QString& key)
        : name{{{term.name + ", " + term.source}}, ink, key, true}, symbols{{{term.symbols.text}}, ink, key},
          numbers{{}, ink, key}, value{{termRun(term.value)}, ink, key} {
        for (const auto& piece : term.numbers) {
            const auto* sign = std::get_if<Symbols>(&piece);
            numbers.runs.push_back(sign != nullptr ? TextRun{sign->text}
                                                   : factorRun(std::get<double>(piece)));
        }
    }

    TextCell name;
    TextCell symbols;
    TextCell numbers;
    TextCell value;
};

/// A column for each term, as on a blackboard.
TextGrid acrossGrid(const std::vector<TermCells>& terms) {
    const auto row = [&](const QString& first, const QString& between, TextCell TermCells::*part) {
        TextRow made;
        for (const TermCells& term : terms) {
            made.cells.push_back(signCell(made.cells.empty() ? first : between));
            made.cells.emplace_back(term.*part).alignment = Qt::AlignHCenter;
        }
        return made;
    };
    return {row({}, {}, &TermCells::name), row("M² ≈", "+", &TermCells::symbols),
            row("=", "+", &TermCells::numbers), row("=", "+", &TermCells::value)};
}

/// A row for each term, for a narrow canvas.
TextGrid stackedGrid(const std::vector<TermCells>& terms) {
    TextGrid grid;
    for (const TermCells& term : terms)
        grid.push_back({{signCell(grid.empty() ? "M² ≈" : "+"), term.symbols, term.name}});
    TextCell values;
    for (const TermCells& term : terms) {
        const bool isFirst = values.runs.empty();
        grid.push_back({{signCell(isFirst ? "=" : "+"), term.numbers}, isFirst});
        if (!isFirst)
            values.runs.push_back({" + "});
        values.runs.emplace_back(term.value.runs.front()).ink = term.value.ink;
    }
    grid.push_back({{signCell("="), values}, true});
    return grid;
}

TextRow remarkRow(TextCell cell) {
    cell.isRemark = true;
    return {{{}, std::move(cell)}};
}

TextRow publishedRow(const FormulaTerm& term) {
    TermCells cells(term, looks::published.ink, "published");
    std::vector<TextRun>& runs = cells.name.runs;
    runs.push_back({":  "});
    if (std::isnan(term.value)) {
        runs.push_back({tr("none on the beam axis")});
    } else {
        runs.insert(runs.end(), cells.numbers.runs.begin(), cells.numbers.runs.end());
        runs.insert(runs.end(), {{" = "}, resultRun(term.value, 4)});
    }
    return remarkRow(cells.name);
}

/// Of many particles, those with the largest shares.
TextRow sharesRow(const System& system) {
    constexpr std::size_t mostShown = 4;
    const auto shares = errorShares(system);
    if (!shares)
        return remarkRow({{{tr("All particles are massless, so the first term is exact.")}}, Ink::Muted});
    std::vector<int> shown(system.size());
    std::iota(shown.begin(), shown.end(), 0);
    if (shown.size() > mostShown) {
        std::ranges::stable_sort(shown, std::greater(), [&](int index) { return shares->at(index); });
        shown.resize(mostShown - 1);
    }
    TextCell cell{{{tr("share of the error, by particle:")}}, Ink::Muted};
    double others = 1;
    for (const int index : shown) {
        cell.runs.push_back({QString("  %1:").arg(index + 1), "  00: ", particleInk(index)});
        cell.runs.emplace_back(percentRun(shares->at(index))).ink = particleInk(index);
        others -= shares->at(index);
    }
    if (shown.size() < system.size())
        cell.runs.insert(cell.runs.end(),
                         {{"  " + tr("others:") + ' '}, percentRun(others < 1e-12 ? 0 : others)});
    return remarkRow(cell);
}

/// What follows the terms, however they are arranged.
TextGrid resultRows(const Formula& formula, const Scene& scene) {
    const Expansion& e = formula.expansion;
    const TextCell sum{
        {resultRun(formula.sum(), 6), {"  " + tr("exact:") + " M² = "}, resultRun(e.msqExact, 6)},
        Ink::Text,
        "exact"};
    TextGrid rows{{{signCell("="), sum}, true}};
    if (!scene.lesson.leftOut.contains("remainder"))
        rows.push_back(
            remarkRow({{{tr("remainder, which the three terms leave out:") + ' '}, resultRun(e.rest[2], 4)},
                       looks::remainder.ink,
                       "remainder"}));
    if (formula.published)
        rows.push_back(publishedRow(*formula.published));
    if (scene.physics.particles().size() > 1 && !scene.lesson.leftOut.contains(sharesKey))
        rows.push_back(sharesRow(scene.physics.system()));
    return rows;
}

QString spokenRow(const TextRow& row) {
    QString text;
    for (const TextCell& cell : row.cells) {
        for (const TextRun& run : cell.runs)
            text += run.text;
        text += ' ';
    }
    return text.simplified();
}

} // namespace

void liveFormula(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.kind = Panel::Kind::Formula;
    panel.title = tr("The massless formula and its corrections");
    panel.note = tr("in GeV; equations as in Fewell (2026)");
    const Formula formula = formulaOf(scene);
    std::vector<TermCells> terms;
    terms.reserve(orderCount);
    for (int k = 0; k < orderCount; ++k)
        terms.emplace_back(formula.terms.at(k), looks::order.at(k).ink, orderKey(k));
    panel.grids = {acrossGrid(terms), stackedGrid(terms)};
    const TextGrid results = resultRows(formula, scene);
    for (TextGrid& grid : panel.grids)
        grid.insert(grid.end(), results.begin(), results.end());
    panel.probe = [grid = panel.grids.back()](QPointF) {
        QStringList lines;
        std::ranges::transform(grid, std::back_inserter(lines), spokenRow);
        return lines;
    };
    panel.table = [formula] {
        const Expansion& e = formula.expansion;
        Table table{{"msq_term0", "msq_term1", "msq_term2", "msq_rest2", "msq_exact"},
                    {{e.term[0], e.term[1], e.term[2], e.rest[2], e.msqExact}}};
        if (formula.published) {
            table.columns << "msq_term2_published";
            table.rows[0].emplace_back(formula.published->value);
        }
        return table;
    };
}

} // namespace invmass
