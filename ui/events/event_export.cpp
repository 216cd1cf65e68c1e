#include "core/errors.h"
#include "core/events/study/event_csv.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/progress.h"
#include "ui/dialogs/prompts.h"
#include "ui/events/event_dialogs.h"
#include "ui/scene/event_file.h"

#include <QCheckBox>
#include <QListWidget>
#include <QThread>

namespace invmass {
namespace {

/// A table keeps only the columns that were asked for, so the file may have to be read again.
std::shared_ptr<EventHistograms> eventsWithColumns(const Scene& scene,
                                                   std::shared_ptr<EventHistograms> events,
                                                   const std::vector<std::string>& columns,
                                                   const ProgressReport& report) {
    if (!scene.events.file || !lacksColumns(events->study().table(), columns))
        return events;
    EventRequest request = requestOf(*scene.events.file);
    request.cuts = scene.events.cuts;
    request.reading.keptColumns = columns;
    request.reading.progress = [&, own = QThread::currentThread()](double) {
        return QThread::currentThread() != own || report(0);
    };
    events = prepareEvents(request).events;
    if (!events)
        throw InputError(phrase("The event file has not been read."));
    return events;
}

bool writeEventTable(QWidget* window, const Workspace& workspace,
                     const std::shared_ptr<EventHistograms>& events, const QString& path) {
    const Scene scene = workspace.scene();
    constexpr int rowsPerStep = 1000;
    std::vector<std::string> extras;
    for (const QString& name : scene.events.tableExtras)
        extras.push_back(name.toStdString());
    const auto write = [&](const ProgressReport& report) {
        refuseToOverwrite({path}, workspace.filesInUse());
        const auto whole = eventsWithColumns(scene, events, columnsAmong(extras), report);
        const auto narrowed = scene.events.cuts.empty()
                                  ? std::nullopt
                                  : std::optional(withCuts(whole->study(), scene.events.cuts));
        writeFile(path, [&](QIODevice& device) {
            std::ptrdiff_t rows = 0;
            writeEventCsv(narrowed ? *narrowed : whole->study(), extras, [&](std::string_view text) {
                writeAll(device, text);
                rows += std::count(text.begin(), text.end(), '\n');
                if (!report(static_cast<int>(rows / rowsPerStep)))
                    throw Cancelled();
            });
        });
    };
    return attemptWithProgress(window, tr("Writing the table…"),
                               static_cast<int>(events->kept().size() / rowsPerStep) + 1, write);
}

QListWidget* extrasList(const EventTable& table, const QStringList& ticked) {
    auto* list = named("table-extras", new QListWidget);
    list->setAccessibleName(tr("Further columns"));
    for (const std::string& name : extrasOffered(table)) {
        auto* item = new QListWidgetItem(qString(name), list);
        item->setCheckState(ticked.contains(item->text()) ? Qt::Checked : Qt::Unchecked);
    }
    return list;
}

} // namespace

void exportEventTable(QWidget* window, Workspace& workspace, const std::shared_ptr<EventHistograms>& events,
                      const std::function<void(const QString&)>& saved) {
    auto* dialog = new FormDialog(window, "table-dialog", tr("Export the events"));
    QListWidget* list = extrasList(events->study().table(), workspace.scene().events.tableExtras);
    auto* all = named("all-extras", new QCheckBox(tr("&All of them")));
    QObject::connect(all, &QCheckBox::clicked, list, [list](bool isOn) {
        for (int row = 0; row < list->count(); ++row)
            list->item(row)->setCheckState(isOn ? Qt::Checked : Qt::Unchecked);
    });
    dialog->form().addRow(new MathLabel(
        tr("Each row has the masses of one event. Tick what else it should have. Momenta are in GeV and "
           "angles in radians, but the file's own columns stay as they are."),
        MathLabel::Fit::Wrap, {.plain = true}));
    dialog->form().addRow(list);
    dialog->form().addRow(all);
    QObject::connect(dialog, &QDialog::accepted, window, [window, &workspace, events, saved] {
        chooseFileToSave(window, tr("Export the events"), "masses.csv",
                         [window, &workspace, events, saved](const QString& path) {
                             if (writeEventTable(window, workspace, events, path))
                                 saved(path);
                         });
    });
    dialog->openFor([&workspace, list] {
        QStringList ticked;
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked)
                ticked << list->item(row)->text();
        }
        workspace.document.edit(tr("Further columns"),
                                [&](Scene& scene) { scene.events.tableExtras = ticked; });
    });
}

} // namespace invmass
