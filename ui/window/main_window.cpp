#include "ui/window/main_window.h"

#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/dialogs/solve_dialog.h"
#include "ui/events/event_dialogs.h"
#include "ui/export/figure_export.h"
#include "ui/figures/views.h"
#include "ui/plots/panel_tools.h"
#include "ui/scene/options.h"
#include "ui/window/central_widget.h"
#include "ui/window/graph_dialog.h"
#include "ui/window/menus.h"
#include "ui/window/scene_files.h"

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
    serveRequests();
    answerFor(m_workspace.events, this);

    connect(&m_workspace.document, &Document::changed, this, &MainWindow::refresh);
    refresh();
    // Queued, so that the new scene is on the screen first.
    connect(&m_workspace.document, &Document::replaced, this, &MainWindow::playSituation,
            Qt::QueuedConnection);
    QMetaObject::invokeMethod(this, &MainWindow::playSituation, Qt::QueuedConnection);
    if (!restoreGeometry(QSettings().value("window_geometry").toByteArray()))
        resize(QSize(1280, 760).boundedTo(screen()->availableSize() - QSize(0, 30)));
    if (auto* first = findChild<QWidget*>("eta1-slider"))
        first->setFocus();
}

MainWindow::~MainWindow() {
    // The widgets use the workspace, so they are deleted before it.
    m_workspace.document.blockSignals(true);
    delete m_central;
    m_workspace.document.history().disconnect();
}

void MainWindow::playSituation() {
    const Scene& scene = m_workspace.scene();
    const bool asksAboutTime = scene.lesson.move().value_or(Question::Move()).slider == options::time.key;
    if (m_workspace.lesson.state().phase == LessonState::Phase::Open && !asksAboutTime &&
        showsCollision(m_workspace.document.scene().view.name))
        m_workspace.time.playOnce(m_workspace.document.start().view.time);
}

void MainWindow::serveRequests() {
    Document& document = m_workspace.document;
    const auto serve = [this](auto request, const auto& act) {
        connect(&m_workspace.requests, request, this, act);
    };
    serve(&WindowRequests::sliderRange, [&](const ControlRef& slider, const Scale& shown) {
        askForSliderRange(this, document, slider, shown);
    });
    serve(&WindowRequests::species, [&](int particle) { askForSpecies(this, document, particle); });
    serve(&WindowRequests::solve,
          [&](const QString& number) { (new SolveDialog(this, m_workspace, number))->open(); });
    serve(&WindowRequests::graph, [this](const QString& slider) { editGraph(this, m_workspace, slider); });
    serve(&WindowRequests::views, [this](bool isAdding) { askForViews(this, m_workspace, isAdding); });
    serve(&WindowRequests::comparisonName, [&](int index) { askForComparisonName(this, document, index); });
    serve(&WindowRequests::setup, [&](const SetupKind* kind) { askForSetup(this, document, *kind); });
    serve(&WindowRequests::erratum, [this] { showHelp(m_central, HelpPage::Erratum); });
    serve(&WindowRequests::exportView, [this](const QString& view) { exportDialog(false).openFor(view); });
    serve(&WindowRequests::copyView, [this](const QString& view) { exportDialog(false).copy(view); });
    serve(&WindowRequests::copyLatex, [this](const QString& plot) {
        attempt(this, tr("There is no formula to copy."), [&] {
            const Scene& scene = m_workspace.scene();
            const QString view =
                plot.isEmpty() ? plotsUsing(options::step, scene.view.name).value(0, "formula") : plot;
            if (needsProducts(view))
                scene.physics.setup()->refuseBelowThreshold();
            FigureContext context;
            QGuiApplication::clipboard()->setText(latexOf(buildFigure(view, scene, context)));
            emit m_workspace.requests.report(tr("Copied the formula as LaTeX"));
        });
    });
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
    m_workspace.time.skipToEnd(); // a figure is of the slide, and not of a moment of its opening
    ExportDialog*& dialog = m_exportDialogs.at(static_cast<std::size_t>(forSweep));
    if (dialog == nullptr)
        dialog = new ExportDialog(this, m_workspace,
                                  forSweep ? ExportDialog::Kind::Sweep : ExportDialog::Kind::Figure);
    return *dialog;
}

void MainWindow::advanceLesson() {
    if (!m_workspace.lesson.advance() && !m_workspace.lesson.uncover(1))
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
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        paths << url.toLocalFile();
    if (!paths.isEmpty())
        m_files->openPaths(paths);
}

} // namespace invmass
