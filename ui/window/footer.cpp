#include "ui/window/footer.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"

#include <QApplication>
#include <QCheckBox>
#include <QPushButton>

namespace invmass {

Footer::Footer()
    : m_meaning(new MathLabel({}, MathLabel::Fit::Shrink, {12}, Ink::Muted)),
      m_message(new MathLabel({}, MathLabel::Fit::Shrink, {.plain = true}, Ink::Green)),
      m_everything(new QCheckBox(tr("Show everything"))),
      m_leave(new QPushButton(tr("Leave presentation (Esc)"))) {
    m_meaning->setObjectName("meaning");
    m_message->setObjectName("message");
    m_message->hide();
    m_everything->setObjectName("all-controls");
    m_everything->setStatusTip(tr("Brings back all the sliders, tabs and curves."));
    m_leave->setObjectName("leave-presentation");
    m_leave->setFlat(true);
    auto* row = rowOf({m_everything, m_leave}, 16);
    row->insertWidget(0, m_meaning, 1);
    row->insertWidget(0, m_message, 1);
    row->setContentsMargins(10, 0, 10, 0);
    setLayout(row);
    // For the lecturer, not for the hall.
    QFont small = font();
    small.setPixelSize(fontInfo().pixelSize());
    setFont(small);
    setFixedHeight(fontMetrics().height() + 9);

    m_messageTimer.setSingleShot(true);
    m_messageTimer.callOnTimeout(this, [this] { report({}); });
    connect(qApp, &QApplication::focusChanged, this, [this] { explain({}); });
}

Footer::~Footer() {
    // The focus moves once more as the children go.
    qApp->disconnect(this);
}

void Footer::explain(const QString& sentence) {
    const QWidget* focused = window()->focusWidget();
    m_meaning->setText(sentence.isEmpty() && focused != nullptr ? focused->statusTip() : sentence);
}

void Footer::report(const QString& message) {
    m_message->setText(message);
    m_message->setVisible(!message.isEmpty());
    m_meaning->setVisible(message.isEmpty());
    if (!message.isEmpty())
        m_messageTimer.start(5000);
}

} // namespace invmass
