#include "ui/common/text.h"
#include "ui/figures/boards/derivation.h"
#include "ui/figures/boards/working.h"
#include "ui/figures/panels.h"
#include "ui/math/latex.h"

namespace invmass {
namespace {

void showBoard(Panel& panel, Board board, const Scene& scene) {
    panel.kind = Panel::Kind::Formula;
    if (scene.lesson.isProblem())
        board.endWith(scene.lesson.question.value_or(Question()).number);
    if (scene.view.step > 0) {
        board.uncovered = scene.view.step;
        const QString place =
            tr("step %1 of %2").arg(std::min(board.uncovered, board.steps)).arg(board.steps);
        panel.note += panel.note.isEmpty() ? place : "; " + place;
    }
    panel.latex = [board] { return latexOf(board); };
    panel.table = [board] {
        Table table{{"line"}};
        for (const QString& line : board.spokenLines())
            table.rows.push_back({line});
        return table;
    };
    panel.boards = {std::move(board)};
}

} // namespace

void workingBoard(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Working it out");
    showBoard(panel, workingOf(scene, context.quick), scene);
}

void derivationBoard(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.title = tr("Where the corrections come from");
    panel.note = tr("in GeV; equations as in Fewell (2026)");
    showBoard(panel, derivationOf(scene), scene);
}

} // namespace invmass
