#include "ui/dialogs/export_dialog.h"

#include "core/errors.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/progress.h"
#include "ui/dialogs/prompts.h"
#include "ui/dialogs/style_tabs.h"
#include "ui/dialogs/sweep_form.h"
#include "ui/export/clipboard.h"
#include "ui/export/presets.h"
#include "ui/export/sweep_export.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace invmass {
namespace {

constexpr QSize previewSize(600, 420);

QPixmap previewOf(const Picture& picture, double pixelRatio) {
    const Theme theme = themeOf(picture.style());
    const QSize size = picture.style()
                           .canvas.vectorSize()
                           .scaled(QSizeF(previewSize) * pixelRatio, Qt::KeepAspectRatio)
                           .toSize()
                           .expandedTo({1, 1});
    QImage squares(16, 16, QImage::Format_RGB32);
    const QColor paper = colorOf(Ink::Paper, theme);
    squares.fill(paper);
    for (const int corner : {0, 8})
        QPainter(&squares).fillRect(corner, corner, 8, 8, colorOf(Ink::Grid, theme));
    QPixmap preview(size);
    {
        QPainter painter(&preview);
        painter.fillRect(preview.rect(), QBrush(squares));
        painter.drawImage(0, 0, picture.image(size));
    }
    preview.setDevicePixelRatio(pixelRatio);
    return preview;
}

/// Says which numbered frames a sweep would replace; empty if none.
QString earlierFrames(const QString& path, int count) {
    const QStringList frames = framePaths(path, count);
    const auto existing = std::find_if(frames.begin(), frames.end(),
                                       [](const QString& frame) { return QFileInfo::exists(frame); });
    if (existing == frames.end() || sweepFormatOf(path) != SweepFormat::Png)
        return {};
    QString text = tr("%1 already exists.").arg(QFileInfo(*existing).fileName());
    if (const QFileInfo beyond(framePaths(path, count + 1).last()); beyond.exists())
        text += ' ' +
                tr("An earlier sweep of this name had more frames. %1 and the later ones would be left over.")
                    .arg(beyond.fileName());
    return text;
}

} // namespace

ExportDialog::ExportDialog(QWidget* parent, Workspace& workspace, Kind kind)
    : QDialog(parent), m_workspace(workspace), m_preset(named("preset", new QComboBox)),
      m_view(named("export-view", new QComboBox)), m_format(named("format", new QComboBox)),
      m_tabs(new StyleTabs(m_job, kind == Kind::Sweep)), m_preview(new QLabel),
      m_status(named("export-status", smallPrint(Ink::Text))) {
    const bool isSweep = kind == Kind::Sweep;
    setObjectName(isSweep ? "sweep-dialog" : "export-dialog");
    setWindowTitle(isSweep ? tr("Export a slider's sweep") : tr("Export figure"));
    presets().first().applyTo(m_last);
    m_previewSoon.setSingleShot(true);
    m_previewSoon.callOnTimeout(this, &ExportDialog::refreshPreview);
    connect(m_tabs, &StyleTabs::changed, &m_previewSoon, qOverload<>(&QTimer::start));

    auto* form = new QFormLayout;
    form->setContentsMargins({});
    QWidget* choices = widgetWith(form);
    choices->setFixedWidth(qRound(340 * zoomOf(*this)));
    if (isSweep) {
        m_sweep = new SweepForm(*form, this);
        connect(m_sweep, &SweepForm::changed, &m_previewSoon, qOverload<>(&QTimer::start));
    }
    addChoices(*form);
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setMinimumSize(previewSize);
    m_preview->setAlignment(Qt::AlignCenter);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(rowOf({choices, m_preview}, 14), 1);
    layout->addWidget(m_status);
    layout->addWidget(makeButtons());
    m_save->setDefault(true);
}

void ExportDialog::addChoices(QFormLayout& form) {
    for (const Preset& preset : presets())
        m_preset->addItem(preset.name);
    m_preset->setPlaceholderText(tr("Custom"));
    m_format->addItems(
        m_sweep != nullptr
            ? QStringList{tr("Animated GIF"), tr("Numbered PNG frames"), tr("PDF, a page a step")}
            : QStringList{"PNG", "PDF", "SVG", tr("CSV (the numbers)"), "LaTeX"});
    connect(m_preset, &QComboBox::activated, this, [this](int index) {
        takeNumbers();
        presets().at(index).applyTo(m_job.scene.figure);
        m_tabs->showJob();
    });
    connect(m_view, &QComboBox::activated, this, [this] {
        takeNumbers();
        m_job.view = m_view->currentData().toString();
        m_tabs->showJob();
    });
    for (QComboBox* box : {m_preset, m_view, m_format})
        connect(box, &QComboBox::activated, &m_previewSoon, qOverload<>(&QTimer::start));

    auto* more = named("more-options", new QToolButton);
    more->setText(tr("&More options"));
    more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    more->setArrowType(Qt::RightArrow);
    more->setAutoRaise(true);
    more->setCheckable(true);
    connect(more, &QToolButton::toggled, this, [this, more](bool isOpen) {
        more->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        m_tabs->setVisible(isOpen);
    });
    form.addRow(tr("&Preset"), m_preset);
    form.addRow(tr("P&lot"), m_view);
    form.addRow(tr("&Format"), m_format);
    form.addRow(rowOf({more, nullptr}));
    form.addRow(m_tabs);
    m_tabs->hide();
}

QWidget* ExportDialog::makeButtons() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_save = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    m_save->setObjectName("export-save");
    if (m_sweep == nullptr) {
        m_copy = buttons->addButton(tr("&Copy"), QDialogButtonBox::ActionRole);
        m_copy->setObjectName("export-copy");
        connect(m_copy, &QPushButton::clicked, this, &ExportDialog::copyChosen);
    }
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        chooseFileToSave(this, windowTitle(), m_job.view + '.' + ending(),
                         [this](const QString& path) { saveAs(path); });
    });
    return buttons;
}

ExportJob ExportDialog::jobFor(const QString& view) const {
    m_workspace.document.endGesture();
    // Not the axes that the window remembers: the file is to follow from the scene alone.
    ExportJob job{m_workspace.scene(), {.events = m_workspace.events.shownFile()}};
    if (job.scene.figure == FigureStyle())
        job.scene.figure = m_last;
    job.view = view.isEmpty() ? job.scene.figure.exportedFor(job.scene.view.name) : view;
    return job;
}

void ExportDialog::openFor(const QString& view) {
    m_job = jobFor(view);
    m_view->clear();
    const QString& shown = m_job.scene.view.name;
    QStringList views = QStringList{shown} + panelsOf(shown) + QStringList{m_job.view};
    views.removeDuplicates();
    for (const QString& offered : views)
        m_view->addItem(offered == "overview" ? tr("All four") : viewLabel(offered), offered);
    m_view->setCurrentIndex(m_view->findData(m_job.view));
    m_tabs->showJob();
    if (m_sweep != nullptr)
        m_sweep->show(m_job.scene, m_job.context);
    takeNumbers();
    m_opened = m_job.scene;
    refreshPreview();
    open();
}

void ExportDialog::done(int result) {
    m_previewSoon.stop();
    takeNumbers();
    if (result == Accepted || m_job.scene != m_opened) {
        m_last = m_job.scene.figure;
        m_last.wordings.clear();
        m_last.sweep.reset();
        m_workspace.document.editSlide(tr("Set up the figure"), [&](Scene& scene) {
            scene.figure = m_job.scene.figure;
            // A slide's start takes these only if its plots are as shown, so that it gets no zoom from
            // exploring.
            if (scene.view.plots == m_opened.view.plots)
                scene.view.plots = m_job.scene.view.plots;
        });
    }
    QDialog::done(result);
}

ExportJob ExportDialog::chosenJob() const {
    ExportJob job = m_tabs->withNumbers();
    job.scene.figure.chooseFor(job.scene.view.name, job.view);
    if (m_sweep != nullptr)
        job.scene.figure.sweep = m_sweep->sweep();
    return job;
}

void ExportDialog::takeNumbers() {
    try {
        m_job = chosenJob();
    } catch (const InputError&) {
        m_job.scene.figure.chooseFor(m_job.scene.view.name, m_job.view);
    }
}

QString ExportDialog::ending() const {
    return (m_sweep != nullptr ? sweepEndings() : formatEndings()).at(m_format->currentIndex());
}

void ExportDialog::refreshPreview() {
    constexpr int sweepProbes = 9;
    try {
        ExportJob job = chosenJob();
        FigureStyle& style = job.scene.figure;
        const QList<Preset> all = presets();
        const auto match =
            std::find_if(all.begin(), all.end(), [&](const Preset& one) { return one.matches(style); });
        m_preset->setCurrentIndex(match == all.end() ? -1 : static_cast<int>(match - all.begin()));
        checkCanvas(style.canvas, ending());
        style.transparent = style.transparent && ending() != "gif";
        if (m_sweep != nullptr)
            showPreview(SweepFrames(job, m_sweep->sweep(), sweepProbes).picture(0));
        else
            showPreview(job.picture());
    } catch (const InputError& error) {
        showStatus(translated(messageOf(error)), Ink::Orange, false);
    }
}

void ExportDialog::showPreview(const Picture& picture) {
    m_preview->setPixmap(previewOf(picture, devicePixelRatioF()));
    const Canvas& canvas = picture.style().canvas;
    QString status = tr("%1 × %2 %3, with type of %4 pt")
                         .arg(printed(canvas.size.width(), 6), printed(canvas.size.height(), 6),
                              canvas.unitName(), printed(picture.typeSize(), 3));
    if (isBitmap(ending()) && canvas.unit != Canvas::Unit::Pixels)
        status += tr(" (%1 × %2 pixels)").arg(canvas.pixels().width()).arg(canvas.pixels().height());
    if (ending() == "tex")
        latexOf(picture.figure()); // refuses a view that has none
    if (ending() == "csv" || ending() == "tex")
        showStatus({}, Ink::Muted, true);
    else if (picture.warning().isEmpty())
        showStatus(status, Ink::Muted, true);
    else
        showStatus(picture.warning(), Ink::Orange, true);
}

void ExportDialog::showStatus(const QString& text, Ink ink, bool canExport) {
    m_status->setText(text);
    m_status->setInk(ink);
    m_save->setEnabled(canExport);
    if (m_copy != nullptr)
        m_copy->setEnabled(canExport);
}

void ExportDialog::copy(const QString& view) {
    attempt(parentWidget(), tr("The figure was not copied."), [&] {
        const Picture picture = jobFor(view).picture();
        copyPicture(picture);
        emit m_workspace.requests.report(
            (tr("Copied to the clipboard.") + ' ' + picture.warning()).trimmed());
    });
}

void ExportDialog::copyChosen() {
    attempt(this, tr("The figure was not copied."), [&] {
        if (ending() == "csv") {
            copyNumbers(chosenJob().figure());
        } else if (ending() == "tex") {
            QGuiApplication::clipboard()->setText(latexOf(chosenJob().figure()));
        } else {
            copyPicture(chosenJob().picture());
        }
        emit m_workspace.requests.report(tr("Copied to the clipboard."));
        accept();
    });
}

void ExportDialog::saveAs(const QString& path) {
    attempt(this, tr("The figure was not saved."), [&] {
        refuseToOverwrite(m_sweep == nullptr ? QStringList{path} : sweepFiles(path, m_sweep->sweep().frames),
                          m_workspace.filesInUse());
        if (m_sweep == nullptr) {
            exportFigure(chosenJob(), path);
            emit m_workspace.requests.report(tr("Saved %1").arg(QFileInfo(path).fileName()));
            accept();
        } else if (const QString clash = earlierFrames(path, m_sweep->sweep().frames); clash.isEmpty()) {
            saveSweep(path);
        } else {
            askToReplace(this, clash, [this, path] { saveSweep(path); });
        }
    });
}

void ExportDialog::saveSweep(const QString& path) {
    const FrameSweep sweep = m_sweep->sweep();
    if (!attemptWithProgress(
            this, tr("Drawing the frames…"), sweep.frames,
            [&](const ProgressReport& report) { exportSweep(chosenJob(), sweep, path, report); }))
        return;
    emit m_workspace.requests.report(translated(plural("Saved %n frame.", "Saved %n frames.", sweep.frames)));
    accept();
}

} // namespace invmass
