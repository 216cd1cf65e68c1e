#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/language/language.h"
#include "ui/scene/particle_edits.h"
#include "ui/scene/track.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QTreeWidget>

namespace invmass {
namespace {

void listSpecies(QTreeWidget& list, const QString& text) {
    // In the user's language first: the core knows the English labels only.
    std::vector<const SpeciesName*> found;
    if (const SpeciesName* exact = findSpeciesName(text.toStdString()))
        found.push_back(exact);
    for (const SpeciesName& entry : speciesNames()) {
        if (translated(phrase(entry.label)).contains(text.trimmed(), Qt::CaseInsensitive))
            found.push_back(&entry);
    }
    std::ranges::copy(searchSpecies(text.toStdString()), std::back_inserter(found));
    list.clear();
    for (auto entry = found.begin(); entry != found.end(); ++entry) {
        if (std::find(found.begin(), entry, *entry) == entry)
            list.addTopLevelItem(
                new QTreeWidgetItem({translated(phrase((*entry)->label)), qString((*entry)->name),
                                     quantityText((*entry)->species->mass, Quantity::Energy)}));
    }
    list.setCurrentItem(list.topLevelItem(0));
}

} // namespace

void askForSpecies(QWidget* parent, Document& document, int index) {
    document.endGesture();
    auto* dialog = new FormDialog(parent, "species-dialog", tr("Species of particle %1").arg(index + 1));
    auto* search = named("species-search", new QLineEdit);
    search->setPlaceholderText(tr("such as neutrino, K0L or pi+"));
    auto* list = named("species-list", new QTreeWidget);
    list->setAccessibleName(tr("Species"));
    list->setHeaderLabels({tr("Species"), tr("In commands"), tr("Mass")});
    list->header()->setSectionResizeMode(QHeaderView::Stretch);
    list->setRootIsDecorated(false);
    list->setMinimumSize(420, 300);
    dialog->form().addRow(tr("&Search"), search);
    dialog->form().addRow(list);
    listSpecies(*list, {});
    QObject::connect(search, &QLineEdit::textChanged, list,
                     [list](const QString& text) { listSpecies(*list, text); });
    const auto apply = [=, &document] {
        const QTreeWidgetItem* item = list->currentItem();
        const SpeciesName& chosen =
            knownSpeciesName((item != nullptr ? item->text(1) : search->text()).toStdString());
        document.edit(tr("Change species"), [&](Scene& scene) {
            if (index < scene.physics.count())
                setSpecies(scene, index, chosen);
        });
    };
    QObject::connect(list, &QTreeWidget::itemDoubleClicked, dialog, [dialog, apply] {
        apply();
        dialog->accept();
    });
    dialog->openFor(apply);
}

} // namespace invmass
