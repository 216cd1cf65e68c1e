#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/figures/typed_range.h"
#include "ui/language/language.h"

#include <QLineEdit>

namespace invmass {
namespace {

/// Adds the fields of one axis, and returns what reads them: nothing, if they were left alone.
std::function<std::optional<Range>()> addRangeRow(FormDialog& dialog, const QString& name, const Axis& axis) {
    auto* low = new QLineEdit(withDecimalSign(qString(roundedText(axis.scale.low, 6))));
    auto* high = new QLineEdit(withDecimalSign(qString(roundedText(axis.scale.high, 6))));
    low->setObjectName(name + "-from");
    high->setObjectName(name + "-to");
    low->setAccessibleName(tr("%1 from").arg(axis.label));
    high->setAccessibleName(tr("%1 to").arg(axis.label));
    dialog.form().addRow(new MathLabel(axis.label), rowOf({low, new MathLabel(tr("to")), high}));
    return [=]() -> std::optional<Range> {
        if (!low->isModified() && !high->isModified())
            return std::nullopt;
        return typedRange(axis, low->text(), high->text());
    };
}

} // namespace

void askForRanges(QWidget* parent, Document& document, const Panel& panel) {
    auto* dialog = new FormDialog(parent, "range-dialog", tr("Axis ranges"));
    const auto readX = takesRange(panel, panel.x) ? addRangeRow(*dialog, "x", panel.x) : nullptr;
    const auto readY = addRangeRow(*dialog, "y", panel.fullLength.value_or(panel.y));
    dialog->openFor([=, &document, plot = panel.name] {
        document.editSlide(tr("Change an axis"), [&](Scene& scene) {
            scene.view.editPlot(plot, [&](PlotSettings& settings) {
                if (const auto range = readX ? readX() : std::nullopt)
                    settings.x.range = range;
                if (const auto range = readY())
                    settings.y.range = range;
            });
        });
    });
}

} // namespace invmass
