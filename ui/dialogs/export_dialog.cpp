#include "ui/dialogs/export_dialog.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/page_form.h"
#include "ui/dialogs/progress.h"
#include "ui/dialogs/prompts.h"
#include "ui/export/figure_csv.h"
#include "ui/figures/views.h"
#include "ui/scene/scene_edits.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QSpinBox>

namespace invmass {
namespace {

constexpr QSize previewSize(600, 420);

QPixmap previewOf(const Figure& figure, const PictureOptions& picture, double pixelRatio) {
    const QSize size = picture.page.vectorSize()
                           .scaled(QSizeF(previewSize) * pixelRatio, Qt::KeepAspectRatio)
                           .toSize()
                           .expandedTo({1, 1});
    QImage squares(16, 16, QImage::Format_RGB32);
    const QColor paper = colorOf(Ink::Paper, picture.theme);
    squares.fill(paper);
    for (const int corner : {0, 8})
        QPainter(&squares).fillRect(corner, corner, 8, 8, colorOf(Ink::Grid, picture.theme));
    QPixmap preview(size);
    {
        QPainter painter(&preview);
        painter.fillRect(preview.rect(), QBrush(squares));
        painter.drawImage(0, 0, renderImage(figure, picture, size));
    }
    preview.setDevicePixelRatio(pixelRatio);
    return preview;
}

} // namespace

ExportDialog::ExportDialog(QWidget* parent, Kind kind)
    : QDialog(parent), m_kind(kind), m_view(new QComboBox), m_format(new QComboBox), m_preview(new QLabel),
      m_status(new MathLabel({}, MathLabel::Fit::Wrap, {.size = 12, .plain = true})) {
    const bool isSweep = kind == Kind::Sweep;
    setObjectName(isSweep ? "sweep-dialog" : "export-dialog");
    setWindowTitle(isSweep ? tr("Export a slider's sweep") : tr("Export figure"));
    m_previewSoon.setSingleShot(true);
    m_previewSoon.callOnTimeout(this, &ExportDialog::refreshPreview);
    m_view->setObjectName("export-view");
    m_format->setObjectName("format");
    m_status->setObjectName("export-status");
    m_format->addItems(isSweep ? QStringList{tr("Numbered PNG frames"), tr("PDF, a page a step")}
                               : QStringList{"PNG", "PDF", "SVG", tr("CSV (the numbers)")});
    for (QComboBox* box : {m_view, m_format})
        connect(box, &QComboBox::activated, &m_previewSoon, qOverload<>(&QTimer::start));

    auto* form = new QFormLayout;
    QWidget* choices = widgetWith(form);
    choices->setFixedWidth(qRound(310 * zoomOf(*this)));
    form->setContentsMargins({});
    if (isSweep)
        addSweepRows(*form);
    form->addRow(tr("P&lot"), m_view);
    form->addRow(tr("&Format"), m_format);
    m_page = new PageForm(*form, this);
    connect(m_page, &PageForm::changed, &m_previewSoon, qOverload<>(&QTimer::start));
    m_title = addSwitch(*form, "with-title", tr("The scene's &title"));
    m_title->setChecked(true);
    m_caption = addSwitch(*form, "caption", tr("C&aption with the values"));
    m_caption->setChecked(isSweep);
    m_transparent = addSwitch(*form, "transparent", tr("T&ransparent background"));
    m_dark = addSwitch(*form, "dark", tr("Dar&k colours"));
    form->addRow(m_status);
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setMinimumSize(previewSize);
    m_preview->setAlignment(Qt::AlignCenter);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_save = buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole);
    m_save->setObjectName("export-save");
    if (!isSweep) {
        m_copy = buttons->addButton(tr("&Copy"), QDialogButtonBox::ActionRole);
        connect(m_copy, &QPushButton::clicked, this, [this] { copy(m_job); });
    }
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        const QString name =
            m_view->currentData().toString() + '.' + formatEndings().at(m_format->currentIndex());
        chooseFileToSave(this, windowTitle(), name, [this](const QString& path) { saveAs(path); });
    });
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(rowOf({choices, m_preview}, 14));
    layout->addWidget(buttons);
    m_save->setDefault(true);
}

QCheckBox* ExportDialog::addSwitch(QFormLayout& form, const QString& name, const QString& text) {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    connect(box, &QCheckBox::clicked, &m_previewSoon, qOverload<>(&QTimer::start));
    form.addRow(QString(), box);
    return box;
}

void ExportDialog::addSweepRows(QFormLayout& form) {
    m_slider = new QComboBox;
    m_from = new QLineEdit;
    m_to = new QLineEdit;
    m_frames = new QSpinBox;
    m_slider->setObjectName("sweep-slider");
    m_frames->setObjectName("frames");
    m_from->setAccessibleName(tr("From"));
    m_to->setAccessibleName(tr("To"));
    m_frames->setRange(2, 2000);
    m_frames->setValue(FrameSweep().frames);
    form.addRow(tr("Sl&ider"), m_slider);
    form.addRow(tr("From"), rowOf({m_from, new QLabel(tr("to")), m_to}));
    form.addRow(tr("St&eps"), m_frames);
    connect(m_slider, &QComboBox::activated, this, &ExportDialog::showSweepRange);
    for (QLineEdit* field : {m_from, m_to})
        connect(field, &QLineEdit::textEdited, &m_previewSoon, qOverload<>(&QTimer::start));
}

void ExportDialog::showSweepRange() {
    const QString slider = m_slider->currentData().toString();
    const Parameter parameter = parameterOf(m_job.scene, slider);
    m_from->setText(parameterOf(sweptScene(m_job.scene, parameter, parameter.play, 0), slider).text);
    m_to->setText(parameterOf(sweptScene(m_job.scene, parameter, parameter.play, 1), slider).text);
    m_previewSoon.start();
}

void ExportDialog::openFor(const ExportJob& job) {
    m_job = job;
    m_view->clear();
    for (const QString& view : viewsOfTab(tabOf(job.view)))
        m_view->addItem(view == "overview" ? tr("All four") : viewLabel(view), view);
    m_view->setCurrentIndex(m_view->findData(job.view));
    if (m_kind == Kind::Sweep) {
        const QMap<QString, QString> ofTabs{{"events", "momentum"}, {"boost", "boost"}};
        const QString usual = ofTabs.value(
            tabOf(job.view), presentedControls(job.scene).value(job.scene.controls.isEmpty() ? 2 : 0));
        m_slider->clear();
        for (const QString& slider : sliderNames(job.scene))
            m_slider->addItem(parameterOf(job.scene, slider).name, slider);
        m_slider->setCurrentIndex(std::max(0, m_slider->findData(usual)));
        showSweepRange();
    }
    refreshPreview();
    open();
}

ExportJob ExportDialog::chosenJob() const {
    ExportJob job = m_job;
    if (isVisible())
        job.view = m_view->currentData().toString();
    job.picture = {m_page->page(), m_dark->isChecked() ? Theme::Dark : Theme::Light,
                   m_transparent->isChecked()};
    job.title = m_title->isChecked();
    job.caption = m_caption->isChecked();
    return job;
}

FrameSweep ExportDialog::chosenSweep() const {
    const QString slider = m_slider->currentData().toString();
    const Parameter parameter = parameterOf(m_job.scene, slider);
    Scale range{{parameter.parse(m_from->text()), parameter.parse(m_to->text())}};
    if (range.low == range.high)
        throw InputError(tr("The sweep must end at another value than it starts.").toStdString());
    range.log = parameter.play.log && range.low > 0 && range.high > 0;
    for (const double end : {range.low, range.high}) {
        Scene trial = m_job.scene;
        parameter.set(trial, end, Entry::Typed);
    }
    return {slider, range, m_frames->value()};
}

void ExportDialog::refreshPreview() {
    try {
        ExportJob job = chosenJob();
        if (m_kind == Kind::Sweep) {
            const FrameSweep sweep = chosenSweep();
            const Parameter parameter = parameterOf(job.scene, sweep.slider);
            holdAxesFor(job.view, job.scene, parameter, sweep.range, job.context);
            job.scene = sweptScene(job.scene, parameter, sweep.range, 0);
        }
        const Figure figure = job.figure();
        m_preview->setPixmap(previewOf(figure, job.picture, devicePixelRatioF()));
        const auto format = static_cast<Format>(m_format->currentIndex());
        const QSize pixels = job.picture.page.pixels();
        QStringList lines;
        if (format == Format::Png)
            lines << tr("%1 × %2 pixels").arg(pixels.width()).arg(pixels.height());
        const double points = smallTypeSize(figure, job.picture.page);
        const bool isTiny = format != Format::Csv && points < 5.95;
        if (isTiny)
            lines << tr("The text will be only %1 pt. Choose one plot or a larger size.")
                         .arg(printed(points, 2));
        showStatus(lines.join('\n'), isTiny ? Ink::Orange : Ink::Muted, true);
    } catch (const InputError& error) {
        showStatus(error.what(), Ink::Orange, false);
    }
}

void ExportDialog::showStatus(const QString& text, Ink ink, bool canExport) {
    m_status->setText(text);
    m_status->setInk(ink);
    m_save->setEnabled(canExport);
    if (m_copy != nullptr)
        m_copy->setEnabled(canExport);
}

void ExportDialog::copy(const ExportJob& job) {
    m_job = job;
    const bool copied = attempt(isVisible() ? this : parentWidget(), tr("The figure was not copied."), [&] {
        const ExportJob chosen = chosenJob();
        if (isVisible() && static_cast<Format>(m_format->currentIndex()) == Format::Csv)
            QApplication::clipboard()->setText(csvOf(chosen.figure()).replace(',', '\t'));
        else
            QApplication::clipboard()->setImage(renderImage(chosen.figure(), chosen.picture));
    });
    if (!copied)
        return;
    emit reported(tr("Copied to the clipboard."));
    accept();
}

void ExportDialog::saveAs(const QString& path) {
    if (m_kind == Kind::Figure) {
        if (!attempt(this, tr("The figure was not saved."), [&] { exportFigure(chosenJob(), path); }))
            return;
        emit reported(tr("Saved %1").arg(QFileInfo(path).fileName()));
        accept();
        return;
    }
    const QStringList frames = framePaths(path, m_frames->value());
    const auto existing = std::find_if(frames.begin(), frames.end(),
                                       [](const QString& frame) { return QFileInfo::exists(frame); });
    if (existing == frames.end() || path.endsWith(".pdf", Qt::CaseInsensitive)) {
        saveSweep(path);
        return;
    }
    QString text = tr("%1 already exists.").arg(QFileInfo(*existing).fileName());
    if (const QFileInfo beyond(framePaths(path, m_frames->value() + 1).last()); beyond.exists())
        text +=
            ' ' +
            tr("The earlier sweep was longer: %1 and the frames after it would stay.").arg(beyond.fileName());
    askToReplace(this, text, [this, path] { saveSweep(path); });
}

void ExportDialog::saveSweep(const QString& path) {
    const int frames = m_frames->value();
    if (!attemptWithProgress(this, tr("Drawing the frames…"), frames, [&](const ProgressReport& report) {
            exportSweep(chosenJob(), chosenSweep(), path, report);
        }))
        return;
    emit reported(tr("Saved %1 frames.").arg(frames));
    accept();
}

} // namespace invmass
