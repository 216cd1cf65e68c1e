#include "ui/dialogs/notes_dialog.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/scene/parameters.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>

namespace invmass {
void editNotes(QWidget* parent, Document& document) {
    document.endGesture();
    const Scene& scene = document.scene();
    auto* dialog = new FormDialog(parent, "notes-dialog", tr("Title and notes"));
    auto* title = new QLineEdit(scene.title);
    auto* notes = new QPlainTextEdit(scene.notes);
    auto* task = new QLineEdit(scene.task);
    auto* controls = new QListWidget;
    title->setObjectName("title");
    notes->setObjectName("notes");
    task->setObjectName("task");
    controls->setObjectName("controls");
    notes->setTabChangesFocus(true);
    const QStringList names = controlNames(scene);
    for (const ControlRef& control : controlsOf(scene)) {
        controls->addItem(controlLabel(scene, control));
        controls->item(controls->count() - 1)
            ->setCheckState(scene.controls.contains(control.name()) ? Qt::Checked : Qt::Unchecked);
    }
    dialog->form().addRow(tr("&Title"), title);
    dialog->form().addRow(tr("&Notes"), notes);
    dialog->form().addRow(tr("Thing to tr&y"), task);
    dialog->form().addRow(tr("&Controls when\npresenting"), controls);
    dialog->resize(560, 480);
    dialog->guard(
        [=] { return title->isModified() || notes->document()->isModified() || task->isModified(); });
    dialog->openFor([=, &document] {
        constexpr int longestNotes = 100'000; // well within a scene file's limit in any script
        if (notes->toPlainText().size() > longestNotes)
            throw InputError(tr("The notes are longer than the limit of 100,000 characters.").toStdString());
        document.edit(tr("Edit title and notes"), [&](Scene& edited) {
            if (title->isModified())
                edited.title = title->text();
            if (notes->document()->isModified())
                edited.notes = notes->toPlainText();
            if (task->isModified())
                edited.task = task->text();
            QStringList checked;
            for (int row = 0; row < controls->count(); ++row) {
                if (controls->item(row)->checkState() == Qt::Checked)
                    checked << names[row];
            }
            if (!std::is_permutation(checked.begin(), checked.end(), edited.controls.begin(),
                                     edited.controls.end()))
                edited.controls = checked;
        });
    });
}

} // namespace invmass
