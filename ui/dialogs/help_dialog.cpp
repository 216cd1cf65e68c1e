#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/dialogs/dialogs.h"
#include "ui/language/language.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QTabWidget>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace invmass {
namespace {

QDialog* makeHelp(QWidget* parent) {
    auto* dialog = named("help", new QDialog(parent));
    dialog->setWindowTitle(tr("Help"));
    auto* pages = new QTabWidget;
    const QList<std::pair<QString, QString>> files{{"shortcuts", tr("Keys and mouse")},
                                                   {"formulas", tr("Formulas")},
                                                   {"erratum", tr("The published term")},
                                                   {"about", tr("About")}};
    for (const auto& [file, title] : files) {
        auto* page = new QTextBrowser;
        page->setAccessibleName(title);
        page->setOpenExternalLinks(true);
        page->document()->setDocumentMargin(14);
        page->setHtml(translatedPage(QString::fromUtf8(readFileStart(":/help/" + file + ".html", 1 << 16)))
                          .replace("@VERSION@", INVMASS_VERSION));
        pages->addTab(page, title);
    }
    auto* close = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(close, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(pages);
    layout->addWidget(close);
    return dialog;
}

} // namespace

void showHelp(QWidget* parent, HelpPage page) {
    auto* dialog = parent->findChild<QDialog*>("help");
    if (dialog == nullptr)
        dialog = makeHelp(parent);
    // As large as the window's type, so that a hall can read it during a presentation.
    QFont font = parent->font();
    font.setPixelSize(parent->fontInfo().pixelSize() + 2);
    dialog->setFont(font);
    if (!dialog->isVisible())
        dialog->resize(QSize(48, 40) * font.pixelSize());
    dialog->findChild<QTabWidget*>()->setCurrentIndex(static_cast<int>(page));
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

} // namespace invmass
