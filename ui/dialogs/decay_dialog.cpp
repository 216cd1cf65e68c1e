#include "ui/dialogs/decay_dialog.h"

#include "core/kinematics/species.h"
#include "ui/common/text.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/language/language.h"
#include "ui/scene/scene_edits.h"
#include "ui/scene/track.h"

#include <QComboBox>

namespace invmass {
namespace {

/// Adds a list of species in which a mass can be typed too, and returns what reads it.
std::function<double()> addMassRow(FormDialog& dialog, const QString& name, const QString& label,
                                   double mass) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCompleter(nullptr);
    box->setMaxVisibleItems(24);
    for (const Species& species : allSpecies())
        box->addItem(translated(phrase(species.label)), species.mass);
    box->setCurrentIndex(box->findData(mass));
    if (box->currentIndex() < 0)
        box->setEditText(quantityText(mass, Quantity::Energy));
    dialog.form().addRow(label, box);
    return [box, mass, first = box->currentText()] {
        const QString text = box->currentText().trimmed();
        if (text == first)
            return mass;
        if (const int listed = box->findText(text); listed >= 0)
            return box->itemData(listed).toDouble();
        return !text.isEmpty() && text.front().isLetter() ? speciesNamed(text.toStdString()).mass
                                                          : parseQuantity(text, Quantity::Energy);
    };
}

} // namespace

void askForDecay(QWidget* parent, Document& document) {
    document.endGesture();
    const DecaySpec start =
        document.scene().decay.value_or(DecaySpec{{speciesNamed("D0").mass}, parseDaughters("kaon,pion")});
    auto* dialog = new FormDialog(parent, "decay-dialog", tr("Two-body decay"));
    dialog->form().addRow(
        new MathLabel(tr("Choose each, or type its mass. The daughters take the place of the particles.")));
    const auto parentMass = addMassRow(*dialog, "decay-parent", tr("&Parent"), start.parent.mass);
    const auto first = addMassRow(*dialog, "decay-daughter1", tr("Daughter &1"), start.masses[0]);
    const auto second = addMassRow(*dialog, "decay-daughter2", tr("Daughter &2"), start.masses[1]);
    dialog->openFor([=, &document] {
        const bool isFirst = !document.scene().decay;
        document.edit(tr("Choose a decay"), [&](Scene& scene) {
            chooseDecay(scene, {parentMass(), first(), second()});
        });
        if (isFirst)
            document.showView("decay");
    });
}

} // namespace invmass
