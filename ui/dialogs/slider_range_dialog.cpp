#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/language/language.h"
#include "ui/scene/parameters.h"

#include <QCheckBox>
#include <QLineEdit>

namespace invmass {

void askForSliderRange(QWidget* parent, Document& document, const ControlRef& slider, const Scale& shown) {
    document.endGesture();
    const Parameter parameter = parameterOf(document.scene(), slider);
    auto* dialog = new FormDialog(parent, "slider-range-dialog", parameter.name);
    auto* low =
        named("range-from", new QLineEdit(withDecimalSign(quantityText(shown.low, parameter.quantity))));
    auto* high =
        named("range-to", new QLineEdit(withDecimalSign(quantityText(shown.high, parameter.quantity))));
    auto* log = named("range-log", new QCheckBox(tr("&Logarithmic")));
    auto* automatic = named("range-automatic", new QCheckBox(tr("Fit the range &automatically")));
    log->setChecked(shown.log);
    automatic->setChecked(!parameter.hasOwnRange);
    const auto takeOver = [automatic] { automatic->setChecked(false); };
    QObject::connect(low, &QLineEdit::textEdited, dialog, takeOver);
    QObject::connect(high, &QLineEdit::textEdited, dialog, takeOver);
    QObject::connect(log, &QCheckBox::clicked, dialog, takeOver);
    dialog->form().addRow(tr("Slide &from"), low);
    dialog->form().addRow(tr("&to"), high);
    dialog->form().addRow(log);
    dialog->form().addRow(automatic);
    low->selectAll();
    dialog->openFor([=, &document] {
        document.editSlide(tr("Change a slider's range"), [&](Scene& scene) {
            scene.view.sliderRanges.erase(slider.name());
            if (automatic->isChecked())
                return;
            const Scale range{{low->isModified() ? parameter.parse(low->text()) : shown.low,
                               high->isModified() ? parameter.parse(high->text()) : shown.high},
                              log->isChecked()};
            checkSliderRange(range, parameter);
            scene.view.sliderRanges[slider.name()] = range;
        });
    });
}

} // namespace invmass
