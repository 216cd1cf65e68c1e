#include "ui/window/footer.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"

#include <QApplication>
#include <QCheckBox>
#include <QPushButton>

namespace invmass {

Footer::Footer(Workspace& workspace)
    : m_meaning(named("meaning", new MathLabel({}, MathLabel::Fit::Shrink, {12}, Ink::Muted))),
      m_message(named("message", new MathLabel({}, MathLabel::Fit::Shrink, {.plain = true}, Ink::Green))) {
    m_message->hide();
    LessonController& lesson = workspace.lesson;
    const auto button = [&lesson](auto* made, const char* name, const auto& act) {
        made->setObjectName(name);
        connect(made, &QAbstractButton::clicked, &lesson, act);
        return made;
    };
    auto* start =
        button(new QPushButton(tr("Start the slide here")), "start-here", &LessonController::startHere);
    start->setStatusTip(
        tr("Makes the scene as it is now the start of this slide, which is what Save writes."));
    auto* everything = button(new QCheckBox, "all-controls", &LessonController::setShowsEverything);
    everything->setStatusTip(tr("Brings back all the sliders, tabs and curves."));
    auto* leave = button(new QPushButton(tr("Leave presentation (Esc)")), "leave-presentation",
                         [&lesson] { lesson.setPresenting(false); });
    leave->setFlat(true);
    const auto refresh = [=, &workspace] {
        const Layout& shown = workspace.layout();
        const Origin& origin = workspace.document.origin();
        start->setVisible(shown.hasLeftStart && !shown.isPresenting &&
                          (!origin.course || !origin.file().isEmpty()));
        const bool isProblemOpen = shown.awaitsAnswer && shown.scene.lesson.isProblem();
        everything->setText(isProblemOpen ? tr("Give up and show everything") : tr("Show everything"));
        everything->setChecked(workspace.lesson.state().showsEverything);
        everything->setVisible(shown.offersEverything);
        leave->setVisible(shown.isPresenting);
    };
    connect(&workspace.document, &Document::changed, this, refresh);
    auto* row = rowOf({start, everything, leave}, 16);
    row->insertWidget(0, m_meaning, 1);
    row->insertWidget(0, m_message, 1);
    row->setContentsMargins(10, 0, 10, 0);
    setLayout(row);
    refresh();
    // It keeps its small type in a presentation, since only the lecturer reads it.
    QFont small = font();
    small.setPixelSize(fontInfo().pixelSize());
    setFont(small);
    setFixedHeight(fontMetrics().height() + 9);

    connect(&workspace.requests, &WindowRequests::report, this, &Footer::report);
    m_messageTimer.setSingleShot(true);
    m_messageTimer.callOnTimeout(this, [this] { report({}); });
    connect(qApp, &QApplication::focusChanged, this, [this] { explain({}); });
}

Footer::~Footer() {
    // Deleting the children moves the focus, which must not call explain() any more.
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
