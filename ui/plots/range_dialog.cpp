#include "ui/plots/range_dialog.h"

#include "core/errors.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/figures/axes.h"

#include <QLineEdit>

namespace invmass {
namespace {

/// Adds the fields of one axis, and returns what reads them: nothing, if they were left alone.
std::function<std::optional<Range>()> addRangeRow(FormDialog& dialog, const QString& name, const Axis& axis) {
    auto* low = new QLineEdit(qString(roundedText(axis.scale.low, 6)));
    auto* high = new QLineEdit(qString(roundedText(axis.scale.high, 6)));
    low->setObjectName(name + "-from");
    high->setObjectName(name + "-to");
    low->setAccessibleName(tr("%1 from").arg(axis.label));
    high->setAccessibleName(tr("%1 to").arg(axis.label));
    dialog.form().addRow(new MathLabel(axis.label), rowOf({low, new MathLabel(tr("to")), high}));
    return [=]() -> std::optional<Range> {
        if (!low->isModified() && !high->isModified())
            return std::nullopt;
        const Dimension dimension = axis.isEnergy ? Dimension::Energy : Dimension::Plain;
        const Scale typed{{parseNumber(low->text().toStdString(), dimension),
                           parseNumber(high->text().toStdString(), dimension)},
                          axis.scale.log};
        if (!axis.domain.contains(typed.low) ||
            !axis.domain.contains(roundedToDigits(typed.high, 6) == 1 ? std::min(typed.high, axis.domain.high)
                                                                      : typed.high))
            throw InputError(tr("%1: this axis reaches from %2 to %3.")
                                 .arg(axis.label, printed(axis.domain.low, 6), printed(axis.domain.high, 6))
                                 .toStdString());
        if (!isUsable(typed))
            throw InputError(
                tr("%1: the second number must be clearly above the first.").arg(axis.label).toStdString());
        return typed;
    };
}

} // namespace

void askForRanges(QWidget* parent, Document& document, const QString& plot, const Axis& x, const Axis& y) {
    auto* dialog = new FormDialog(parent, "range-dialog", tr("Axis ranges"));
    const auto readX = addRangeRow(*dialog, "x", x);
    const auto readY = addRangeRow(*dialog, "y", y);
    dialog->openFor([=, &document] {
        document.edit(tr("Change an axis"), [&](Scene& scene) {
            scene.editPlot(plot, [&](PlotSettings& settings) {
                if (const auto range = readX())
                    settings.x.range = range;
                if (const auto range = readY())
                    settings.y.range = range;
            });
        });
    });
}

} // namespace invmass
