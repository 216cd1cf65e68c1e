#include "ui/events/loading_bar.h"

#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"

#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

namespace invmass {

QWidget* makeLoadingBar(EventSource& source) {
    auto* progress = new QProgressBar;
    progress->setAccessibleName(tr("Events read"));
    auto* cancel = new QPushButton(tr("Cancel"));
    cancel->setObjectName("cancel-loading");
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

} // namespace invmass
