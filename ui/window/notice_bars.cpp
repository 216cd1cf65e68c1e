#include "ui/window/notice_bars.h"

#include "ui/controls/boxes.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/figures/shown_controls.h"
#include "ui/figures/views.h"

#include <QDir>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>

namespace invmass {

QWidget* makeWelcomeBar(Workspace& workspace) {
    static const char* const setting = "welcome_dismissed";
    auto* sentence = new MathLabel(tr("Drag a slider to see the invariant mass M of these particles change, "
                                      "and how far the formula that treats them as massless falls short."),
                                   MathLabel::Fit::Shrink, {14}, Ink::Accent);
    auto* lessons = named("start-lessons", new QPushButton(tr("Start the lessons")));
    auto* close = new GlyphButton(Glyph::Close, "dismiss-welcome", tr("Do not show this again"));
    auto* row = rowOf({lessons, close}, 8);
    row->insertWidget(0, sentence, 1);
    row->setContentsMargins(14, 2, 8, 4);
    QWidget* bar = named("welcome", widgetWith(row));
    const auto isWanted = [&layout = workspace.layout()] {
        return !layout.isPresenting && !layout.hasText && !layout.scene.events.file;
    };
    if (QSettings().value(setting).toBool() || !isWanted())
        bar->hide();
    if (!QSettings().value(setting).toBool())
        QObject::connect(&workspace.document, &Document::changed, bar, [=] { bar->setVisible(isWanted()); });
    QObject::connect(lessons, &QPushButton::clicked, &workspace.requests, &WindowRequests::startLessons);
    QObject::connect(close, &QToolButton::clicked, bar, [bar, &workspace] {
        QSettings().setValue(setting, true);
        workspace.document.disconnect(bar);
        bar->hide();
    });
    return bar;
}

QWidget* makeLoadingBar(EventSource& source) {
    auto* progress = new QProgressBar;
    progress->setAccessibleName(tr("Events read"));
    auto* cancel = named("cancel-loading", new QPushButton(tr("Cancel")));
    QWidget* bar = widgetWith(rowOf({new MathLabel(tr("Reading events…")), progress, cancel}, 8));
    bar->layout()->setContentsMargins(8, 4, 8, 4);
    bar->hide();
    // A small file is read before the bar could be seen, and should not make the window flicker.
    auto* delay = new QTimer(bar);
    delay->setSingleShot(true);
    delay->setInterval(120);
    delay->callOnTimeout(bar, [bar, &source] { bar->setVisible(source.isBusy()); });
    QObject::connect(&source, &EventSource::busyChanged, bar,
                     [bar, delay, &source] { source.isBusy() ? delay->start() : bar->hide(); });
    QObject::connect(&source, &EventSource::progressed, progress, &QProgressBar::setValue);
    QObject::connect(cancel, &QPushButton::clicked, &source, &EventSource::cancel);
    return bar;
}

QWidget* makeMissingDataBar(Workspace& workspace) {
    auto* text = named("missing-data", new MathLabel({}, MathLabel::Fit::Wrap, {.plain = true}));
    auto* locate = named("locate-events", new QPushButton(tr("Locate…")));
    auto* row = rowOf({locate}, 10);
    row->addWidget(text, 1, Qt::AlignVCenter);
    row->setContentsMargins(12, 4, 8, 4);
    QWidget* bar = widgetWith(row);
    const auto refresh = [bar, text, &scene = workspace.scene(), &events = workspace.events] {
        const bool isMissing =
            scene.events.file && showsHistograms(scene.view.name) && !events.shownFile() && !events.isBusy();
        bar->setVisible(isMissing);
        if (!isMissing)
            return;
        const QFileInfo file(scene.events.missingPaths().value(0, scene.events.file->paths.first()));
        const QString reason = file.exists() ? tr("%1 has not been read. Locate the file to see its events "
                                                  "with this scene's cuts and fit.")
                                             : tr("%1 is not where it was. Locate the file to see its events "
                                                  "with this scene's cuts and fit.");
        text->setText(reason.arg(file.fileName()));
        bar->setToolTip(QDir::toNativeSeparators(file.filePath()).toHtmlEscaped());
    };
    bar->hide();
    QObject::connect(locate, &QPushButton::clicked, &workspace.requests, &WindowRequests::locateEvents);
    QObject::connect(&workspace.document, &Document::changed, bar, refresh);
    QObject::connect(&workspace.events, &EventSource::changed, bar, refresh);
    QObject::connect(&workspace.events, &EventSource::busyChanged, bar, refresh, Qt::QueuedConnection);
    return bar;
}

} // namespace invmass
