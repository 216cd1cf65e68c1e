#include "ui/window/lesson_bar.h"

#include "ui/controls/boxes.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/storage/lesson_numbers.h"

#include <QEvent>
#include <QPushButton>
#include <QScrollArea>

namespace invmass {

LessonBar::LessonBar(const Document& document)
    : m_document(document), m_title(new MathLabel({}, MathLabel::Fit::Shrink, {17, true})),
      m_place(new MathLabel({}, MathLabel::Fit::Natural, {12}, Ink::Muted)),
      m_notes(new MathLabel({}, MathLabel::Fit::Wrap, {14})),
      m_task(new MathLabel({}, MathLabel::Fit::Wrap, {14}, Ink::Blue)), m_scroll(new QScrollArea),
      m_previous(new QPushButton(tr("Previous"))), m_next(new QPushButton(tr("Next"))) {
    setObjectName("lesson-bar");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    m_title->setObjectName("scene-title");
    m_notes->setObjectName("scene-notes");
    m_previous->setObjectName("previous-lesson");
    m_next->setObjectName("next-lesson");
    m_previous->setToolTip(tr("Page Up"));
    m_next->setToolTip(tr("Page Down"));
    auto* close = new GlyphButton(Glyph::Close, "leave-lessons", tr("Leave the lessons"));
    m_navigation = widgetWith(rowOf({m_place, m_previous, m_next, close}, 6));
    m_navigation->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_scroll->setWidget(widgetWith(columnOf({m_notes, m_task}, 2)));
    m_scroll->setAccessibleName(tr("Notes"));
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroll->setBackgroundRole(QPalette::Base);
    auto* layout = columnOf({m_scroll}, 2);
    auto* heading = rowOf({m_navigation});
    heading->insertWidget(0, m_title, 1);
    layout->insertLayout(0, heading);
    layout->setContentsMargins(10, 5, 8, 5);
    setLayout(layout);

    connect(m_previous, &QPushButton::clicked, this, [this] { emit stepRequested(-1); });
    connect(m_next, &QPushButton::clicked, this, [this] { emit stepRequested(1); });
    connect(close, &QToolButton::clicked, this, &LessonBar::closeRequested);
    connect(&document, &Document::changed, this, &LessonBar::refresh);
    connect(&document, &Document::gestureEnded, this, &LessonBar::refresh);
    QMetaObject::invokeMethod(this, &LessonBar::refresh, Qt::QueuedConnection);
    hide();
}

void LessonBar::refresh() {
    const Scene& scene = m_document.scene();
    const Origin& origin = m_document.origin();
    const Course* course = origin.course.get();
    setVisible(course != nullptr || !(scene.title + scene.notes + scene.task).isEmpty());
    if (isHidden())
        return;
    m_title->setText(scene.title.isEmpty() && course != nullptr ? course->lessons.at(origin.lesson).name
                                                                : scene.title.left(300));
    m_notes->setText(shownNotes(scene.notes, scene));
    m_task->setText(tr("Try this: %1").arg(shownNotes(scene.task, scene)));
    m_notes->setVisible(!scene.notes.isEmpty());
    m_task->setVisible(!scene.task.isEmpty());
    m_navigation->setVisible(course != nullptr);
    if (course != nullptr) {
        m_place->setText(tr("%1 of %2").arg(origin.lesson + 1).arg(course->lessons.size()));
        m_previous->setEnabled(origin.lesson > 0);
        m_next->setEnabled(origin.lesson + 1 < std::ssize(course->lessons));
    }
    // A number that gains a digit must not move the slider that is being dragged.
    if (!m_document.inGesture())
        fitText();
}

void LessonBar::fitText() {
    // Long notes scroll rather than push the plots out.
    const int wanted = std::max(0, m_scroll->widget()->layout()->totalHeightForWidth(width() - 18));
    m_scroll->setFixedHeight(std::min(wanted, window()->height() / 4));
}

void LessonBar::resizeEvent(QResizeEvent* /*event*/) {
    fitText();
}

void LessonBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        QMetaObject::invokeMethod(this, &LessonBar::fitText, Qt::QueuedConnection);
    QFrame::changeEvent(event);
}

} // namespace invmass
