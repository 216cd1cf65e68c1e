#include "ui/dialogs/prompts.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/language/language.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QSettings>

namespace invmass {
namespace {

QFileDialog* filesDialog(QWidget* parent, const QString& title, const QString& filter,
                         const std::function<void(const QStringList&)>& chosen) {
    const QString folder = QSettings().value("last_folder").toString();
    auto* dialog = new QFileDialog(parent, title, QFileInfo(folder).isDir() ? folder : QString(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, parent, chosen] {
        const QStringList paths = dialog->selectedFiles();
        if (paths.isEmpty())
            return;
        QSettings().setValue("last_folder", QFileInfo(paths.first()).absolutePath());
        // Once the file dialog has gone, so that what follows has the focus.
        QMetaObject::invokeMethod(
            parent, [chosen, paths] { chosen(paths); }, Qt::QueuedConnection);
    });
    return dialog;
}

QFileDialog* fileDialog(QWidget* parent, const QString& title, const QString& filter,
                        const PathHandler& chosen) {
    return filesDialog(parent, title, filter, [chosen](const QStringList& paths) { chosen(paths.first()); });
}

} // namespace

QMessageBox* messageBox(QWidget* parent, QMessageBox::Icon icon, const QString& headline,
                        const QString& text) {
    // The informative text would be taken for markup if it looked like any.
    auto* box =
        new QMessageBox(icon, QStringLiteral("Invariant Mass Explorer"), {}, QMessageBox::NoButton, parent);
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
    // The native boxes of macOS can ignore clicks, and bypass the buttons' signals.
    box->setOption(QMessageBox::Option::DontUseNativeDialog);
#endif
    box->setTextFormat(Qt::PlainText);
    box->setText(headline + "\n\n" + text);
    box->setAttribute(Qt::WA_DeleteOnClose);
    return box;
}

void onButton(QMessageBox& box, QMessageBox::StandardButton button, const std::function<void()>& act) {
    QObject::connect(box.button(button), &QAbstractButton::clicked, box.parent(), act, Qt::QueuedConnection);
}

void showProblem(QWidget* parent, const QString& headline, const QString& reason) {
    QMessageBox* box = messageBox(parent, QMessageBox::Warning, headline, reason);
    box->addButton(QMessageBox::Ok);
    box->open();
}

bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::runtime_error& error) {
        showProblem(parent, headline, translated(messageOf(error)));
    } catch (const std::bad_alloc&) {
        showProblem(parent, headline, tr("There is not enough memory."));
    }
    return false;
}

void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                      const PathHandler& chosen) {
    QFileDialog* dialog = fileDialog(parent, title, filter + ";;" + tr("All files (*)"), chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void chooseFilesToOpen(QWidget* parent, const QString& title, const QString& filter,
                       const std::function<void(const QStringList&)>& chosen) {
    QFileDialog* dialog = filesDialog(parent, title, filter + ";;" + tr("All files (*)"), chosen);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->open();
}

void askToReplace(QWidget* parent, const QString& text, const std::function<void()>& replace) {
    QMessageBox* box = messageBox(parent, QMessageBox::Question, tr("Replace what is there?"), text);
    box->setStandardButtons(QMessageBox::Yes | QMessageBox::No);
    box->setDefaultButton(QMessageBox::No);
    onButton(*box, QMessageBox::Yes, replace);
    box->open();
}

void chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestion,
                      const PathHandler& chosen) {
    const QString ending = QFileInfo(suggestion).suffix();
    // Not setDefaultSuffix(): a desktop's own dialog asks about the name as typed, and Qt then adds the
    // ending, so that another file would be replaced unasked.
    const auto complete = [parent, ending, chosen](const QString& typed) {
        const bool lacksEnding = QFileInfo(typed).suffix().isEmpty();
        const QString path = lacksEnding ? typed + (typed.endsWith('.') ? "" : ".") + ending : typed;
        if (lacksEnding && QFileInfo::exists(path))
            askToReplace(parent, tr("%1 already exists.").arg(QFileInfo(path).fileName()),
                         [chosen, path] { chosen(path); });
        else
            chosen(path);
    };
    QFileDialog* dialog =
        fileDialog(parent, title, tr("%1 files (*.%2)").arg(ending.toUpper(), ending), complete);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->selectFile(suggestion);
    dialog->open();
}

void chooseFolder(QWidget* parent, const QString& title, const PathHandler& chosen, const QString& start) {
    QFileDialog* dialog = fileDialog(parent, title, {}, chosen);
    dialog->setFileMode(QFileDialog::Directory);
    if (!start.isEmpty())
        dialog->setDirectory(start);
    dialog->open();
}

} // namespace invmass
