#include "ui/window/main_window.h"

#include "ui/controls/option_bar.h"
#include "ui/dialogs/annotation_dialogs.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/help_dialog.h"
#include "ui/dialogs/setup_dialog.h"
#include "ui/dialogs/slider_range_dialog.h"
#include "ui/dialogs/solve_dialog.h"
#include "ui/dialogs/species_dialog.h"
#include "ui/events/event_questions.h"
#include "ui/figures/formula.h"
#include "ui/figures/views.h"
#include "ui/plots/panel_tools.h"
#include "ui/window/central_widget.h"
#include "ui/window/lesson_bar.h"
#include "ui/window/menus.h"
#include "ui/window/scene_files.h"
#include "ui/window/welcome_bar.h"

#include <QClipboard>
#include <QCloseEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace invmass {

MainWindow::MainWindow(const Origin& origin)
    : m_workspace(origin), m_files(new SceneFiles(m_workspace, this)),
      m_central(new CentralWidget(m_workspace)) {
    setWindowIcon(QIcon(":/invmass.png"));
    setAcceptDrops(true);
    setCentralWidget(m_central);
    addMenus(*this);
    connectCentralWidget();
    answerFor(m_workspace.events, this);

    connect(&m_workspace.document, &Document::changed, this, &MainWindow::refresh);
    refresh();
    if (!restoreGeometry(QSettings().value("window_geometry").toByteArray()))
        resize(QSize(1280, 760).boundedTo(screen()->availableSize() - QSize(0, 30)));
    if (auto* first = findChild<QWidget*>("eta1-slider"))
        first->setFocus();
}

MainWindow::~MainWindow() {
    // The widgets use the workspace, which would otherwise go before them.
    m_workspace.document.blockSignals(true);
    delete m_central;
    m_workspace.document.history().disconnect();
}

void MainWindow::connectCentralWidget() {
    connect(m_files, &SceneFiles::reported, m_central, &CentralWidget::report);

    connect(&m_central->welcome(), &WelcomeBar::lessonsRequested, m_files, &SceneFiles::startLessons);
    connect(m_central, &CentralWidget::locateRequested, m_files, &SceneFiles::locateEvents);
    connect(&m_central->lessonBar(), &LessonBar::stepRequested, m_files, &SceneFiles::stepLesson);
    connect(&m_central->lessonBar(), &LessonBar::closeRequested, m_files, &SceneFiles::startAfresh);
    connect(&m_central->options(), &OptionBar::erratumRequested, this,
            [this] { showHelp(m_central, HelpPage::Erratum); });
    connect(&m_central->options(), &OptionBar::eventFileRequested, m_files, &SceneFiles::chooseEvents);
    connect(&m_central->plotTools(), &PanelTools::exportRequested, this, &MainWindow::exportView);
    connect(&m_central->plotTools(), &PanelTools::copyRequested, this, &MainWindow::copyView);
    connect(&m_central->plotTools(), &PanelTools::latexRequested, this, &MainWindow::copyLatex);
    connect(&m_workspace.dialogs, &DialogRequests::sliderRange, this,
            [this](const ControlRef& slider, const Scale& shown) {
                askForSliderRange(this, m_workspace.document, slider, shown);
            });
    connect(&m_workspace.dialogs, &DialogRequests::species, this,
            [this](int particle) { askForSpecies(this, m_workspace.document, particle); });
    connect(&m_workspace.dialogs, &DialogRequests::solve, this,
            [this](const QString& number) { (new SolveDialog(this, m_workspace.document, number))->open(); });
    connect(&m_workspace.dialogs, &DialogRequests::comparisonName, this,
            [this](int index) { askForComparisonName(this, m_workspace.document, index); });
    connect(&m_workspace.dialogs, &DialogRequests::setup, this,
            [this](const SetupKind* kind) { askForSetup(this, m_workspace.document, *kind); });
}

void MainWindow::refresh() {
    const QString file = QFileInfo(m_workspace.document.origin().file()).fileName().replace("[*]", "[*][*]");
    setWindowTitle(file.isEmpty() ? "Invariant Mass Explorer[*]" : file + "[*] – Invariant Mass Explorer");
    if (m_files->hasEditsToLose() != isWindowModified())
        setWindowModified(!isWindowModified());

    const bool presenting = m_workspace.layout().isPresenting;
    if (presenting != m_deskGeometry.isEmpty())
        return;
    m_deskGeometry = presenting ? saveGeometry() : QByteArray();
    menuBar()->setVisible(!presenting);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
}

ExportDialog& MainWindow::exportDialog(bool forSweep) {
    ExportDialog*& dialog = m_exportDialogs.at(static_cast<std::size_t>(forSweep));
    if (dialog == nullptr) {
        dialog = new ExportDialog(this, m_workspace,
                                  forSweep ? ExportDialog::Kind::Sweep : ExportDialog::Kind::Figure);
        connect(dialog, &ExportDialog::reported, m_central, &CentralWidget::report);
    }
    return *dialog;
}

void MainWindow::exportView(const QString& view) {
    exportDialog(false).openFor(view);
}

void MainWindow::exportSweep() {
    exportDialog(true).openFor({});
}

void MainWindow::copyView(const QString& view) {
    exportDialog(false).copy(view);
}

void MainWindow::copyLatex() {
    QGuiApplication::clipboard()->setText(latexOf(formulaOf(m_workspace.scene())));
    m_central->report(tr("Copied the formula as LaTeX"));
}

void MainWindow::advanceLesson() {
    if (!m_workspace.lesson.advance())
        m_files->stepLesson(1);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    m_files->settle();
    if (!m_mayClose && m_files->hasEditsToLose()) {
        event->ignore();
        m_files->afterAsking([this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    m_workspace.events.cancel();
    QSettings().setValue("window_geometry", m_deskGeometry.isEmpty() ? saveGeometry() : m_deskGeometry);
}

void MainWindow::stepBack() {
    Document& document = m_workspace.document;
    if (m_workspace.layout().isPresenting)
        m_workspace.lesson.setPresenting(false);
    else if (document.inGesture())
        document.endGesture();
    else if (!m_workspace.layout().isLessonLayout)
        m_central->plotTools().shrink();
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    // Outside a lesson the key is first offered to the focused slider.
    if (event->key() == Qt::Key_PageDown)
        advanceLesson();
    else if (event->key() == Qt::Key_Escape) // not a shortcut, which would take the key from an open list
        stepBack();
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    m_files->openPath(event->mimeData()->urls().value(0).toLocalFile());
}

} // namespace invmass
