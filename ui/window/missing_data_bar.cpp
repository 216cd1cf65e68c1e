#include "ui/window/missing_data_bar.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/figures/views.h"
#include "ui/scene/names.h"

#include <QDir>
#include <QPushButton>

namespace invmass {

MissingDataBar::MissingDataBar(Workspace& workspace)
    : m_workspace(workspace), m_text(new MathLabel({}, MathLabel::Fit::Wrap, {.plain = true})) {
    m_text->setObjectName("missing-data");
    auto* locate = new QPushButton(tr("Locate…"));
    locate->setObjectName("locate-events");
    auto* row = rowOf({locate}, 10);
    row->addWidget(m_text, 1, Qt::AlignVCenter);
    row->setContentsMargins(12, 4, 8, 4);
    setLayout(row);
    hide();
    connect(locate, &QPushButton::clicked, this, &MissingDataBar::locateRequested);
    connect(&workspace.document, &Document::changed, this, &MissingDataBar::refresh);
    connect(&workspace.events, &EventSource::changed, this, &MissingDataBar::refresh);
    connect(&workspace.events, &EventSource::busyChanged, this, &MissingDataBar::refresh,
            Qt::QueuedConnection);
}

void MissingDataBar::refresh() {
    const Scene& scene = m_workspace.scene();
    const bool isMissing = scene.events.file && tabOf(scene.view.name) == eventsView &&
                           !m_workspace.events.shownFile() && !m_workspace.events.isBusy();
    setVisible(isMissing);
    if (!isMissing)
        return;
    const QFileInfo file(scene.events.file->path);
    m_text->setText(
        (file.exists()
             ? tr("%1 has not been read. Locate the file to see its events with this scene's cuts and fit.")
             : tr("%1 is not where it was. Locate the file to see its events with this scene's cuts and "
                  "fit."))
            .arg(file.fileName()));
    setToolTip(QDir::toNativeSeparators(file.filePath()).toHtmlEscaped());
}

} // namespace invmass
