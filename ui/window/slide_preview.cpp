#include "ui/window/slide_preview.h"

#include <QPainter>
#include <QScreen>

namespace invmass {

SlidePreview::SlidePreview(const Workspace& workspace)
    : m_workspace({openingScene()}), m_presentation(m_workspace) {
    setObjectName("slide-preview");
    setAccessibleName(tr("Preview"));
    setMinimumSize(320, 180);
    m_workspace.events.borrowFrom(workspace.events);
    m_workspace.lesson.setPresenting(true);
    m_presentation.setAttribute(Qt::WA_DontShowOnScreen);
    m_presentation.resize(screen()->size());
    m_presentation.show();
    m_grabSoon.setSingleShot(true);
    m_grabSoon.setInterval(60); // ms, for the layout to settle and for keys that follow each other fast
    m_grabSoon.callOnTimeout(this, [this] {
        m_picture = m_presentation.grab();
        update();
    });
    connect(&m_workspace.events, &EventSource::changed, &m_grabSoon, qOverload<>(&QTimer::start));
}

void SlidePreview::present(const Scene& slide, bool answered) {
    m_workspace.navigator.open({}, {slide});
    if (answered) {
        m_workspace.lesson.answer(std::nullopt);
        m_workspace.lesson.advance();
    }
    m_workspace.document.history().clear();
    m_grabSoon.start();
}

void SlidePreview::paintEvent(QPaintEvent* /*event*/) {
    if (m_picture.isNull())
        return;
    QPixmap scaled =
        m_picture.scaled(size() * devicePixelRatioF(), Qt::KeepAspectRatio, Qt::SmoothTransformation);
    scaled.setDevicePixelRatio(devicePixelRatioF());
    QPainter painter(this);
    painter.drawPixmap(0, 0, scaled);
    painter.setPen(palette().color(QPalette::Mid));
    painter.drawRect(QRectF({}, scaled.deviceIndependentSize()).adjusted(0, 0, -1, -1));
}

} // namespace invmass
