#include "ui/window/lesson_bar.h"

#include "ui/controls/boxes.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/window/question_box.h"

#include <QEvent>
#include <QPushButton>
#include <QScrollArea>

namespace invmass {

LessonBar::LessonBar(Workspace& workspace)
    : m_workspace(workspace),
      m_title(named("scene-title",
                    new MathLabel({}, MathLabel::Fit::Shrink, {.size = 19, .bold = true, .formulas = true}))),
      m_place(new MathLabel({}, MathLabel::Fit::Shrink, {12}, Ink::Muted)),
      m_notes(named("scene-notes", new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .formulas = true}))),
      m_question(new QuestionBox(workspace)),
      m_task(named("scene-task",
                   new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .formulas = true}, Ink::Accent))),
      m_lost(named("lost-particle",
                   smallPrint(Ink::Orange,
                              tr("This text or its question refers to a particle that has been removed.")))),
      m_scroll(new QScrollArea), m_previous(named("previous-lesson", new QPushButton(tr("Previous")))),
      m_next(named("next-lesson", new QPushButton(tr("Next")))), m_navigation(makeNavigation()),
      m_wayBack(makeWayBack()), m_heading(rowOf({})) {
    setObjectName("lesson-bar");

    m_scroll->setWidget(widgetWith(columnOf({m_lost, m_notes, m_question, m_task, m_wayBack, nullptr})));
    m_scroll->setAccessibleName(tr("Notes"));
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_heading->addWidget(m_title, 3);
    m_heading->addWidget(m_navigation, 2);
    auto* layout = columnOf({});
    layout->addLayout(m_heading);
    layout->addWidget(m_scroll, 1);
    setLayout(layout);
    setBeside(false);

    connect(&workspace.document, &Document::changed, this, &LessonBar::refresh);
    connect(&workspace.document, &Document::gestureEnded, this, &LessonBar::refresh);
    connect(&workspace.events, &EventSource::changed, this, &LessonBar::refresh);
    QMetaObject::invokeMethod(this, &LessonBar::refresh, Qt::QueuedConnection);
    hide();
}

QWidget* LessonBar::makeNavigation() {
    m_previous->setToolTip(tr("Page Up"));
    m_next->setToolTip(tr("Page Down"));
    auto* close = new GlyphButton(Glyph::Close, "leave-lessons", tr("Leave the lessons"));
    connect(m_previous, &QPushButton::clicked, this, [this] { emit m_workspace.requests.stepLesson(-1); });
    connect(m_next, &QPushButton::clicked, this, [this] { emit m_workspace.requests.stepLesson(1); });
    connect(close, &QToolButton::clicked, &m_workspace.requests, &WindowRequests::leaveLessons);
    auto* row = rowOf({m_previous, m_next, close}, 6);
    row->insertWidget(0, m_place, 1);
    return widgetWith(row);
}

QWidget* LessonBar::makeWayBack() {
    auto* back = named("back-to-lesson", new QPushButton(tr("Back to the lesson")));
    connect(back, &QPushButton::clicked, &m_workspace.lesson, &LessonController::resetAll);
    auto* column =
        columnOf({new MathLabel(tr("The lesson's text is hidden, because it no longer fits your changes."),
                                MathLabel::Fit::Wrap, {14}, Ink::Muted)});
    column->addWidget(back, 0, Qt::AlignLeft);
    return widgetWith(column);
}

void LessonBar::setBeside(bool beside) {
    m_isBeside = beside;
    m_heading->setDirection(beside ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
    m_heading->setSpacing(10);
    layout()->setContentsMargins(beside ? QMargins(16, 10, 10, 6) : QMargins(12, 5, 8, 5));
    layout()->setSpacing(beside ? 8 : 2);
    m_scroll->widget()->layout()->setSpacing(beside ? 12 : 2);
    setSizePolicy(QSizePolicy::Preferred, beside ? QSizePolicy::Expanding : QSizePolicy::Fixed);
    fitText();
}

QSize LessonBar::sizeHint() const {
    return {qRound(384 * zoomOf(*this)), QFrame::sizeHint().height()};
}

void LessonBar::refresh() {
    const Scene& scene = m_workspace.scene();
    const Origin& origin = m_workspace.document.origin();
    const Course* course = origin.course.get();
    setVisible(m_workspace.layout().hasText);
    if (isHidden())
        return;
    m_title->setText(scene.lesson.title.isEmpty() && course != nullptr
                         ? course->lessons.at(origin.lesson).name
                         : scene.lesson.title.left(300));
    const FigureContext context = m_workspace.notesContext();
    m_notes->setText(shownNotes(scene.lesson.notes, scene, context));
    m_question->refresh();
    m_task->setText(tr("Try this: %1").arg(shownNotes(scene.lesson.task, scene, context)));

    const bool holds = m_workspace.layout().textHolds;
    m_notes->setVisible(holds && !scene.lesson.notes.isEmpty());
    m_question->setVisible(holds && scene.lesson.question);
    m_task->setVisible(holds && !scene.lesson.task.isEmpty() && !m_workspace.layout().awaitsAnswer);
    m_lost->setVisible(holds && m_workspace.layout().lostParticle);
    m_wayBack->setVisible(!holds);
    refreshNavigation();
    // A number that gains a digit must not move the slider that is being dragged.
    if (!m_workspace.document.inGesture())
        fitText();
}

void LessonBar::refreshNavigation() {
    const Origin& origin = m_workspace.document.origin();
    m_navigation->setVisible(origin.course != nullptr);
    if (!origin.course)
        return;
    const std::vector<Lesson>& lessons = origin.course->lessons;
    const QString& group = lessons.at(origin.lesson).group;
    const auto first = std::ranges::find(lessons, group, &Lesson::group) - lessons.begin();
    const QString place =
        tr("%1 of %2").arg(origin.lesson - first + 1).arg(std::ranges::count(lessons, group, &Lesson::group));
    m_place->setText(group.isEmpty() ? place : group + ", " + place);
    m_previous->setEnabled(origin.lesson > 0);
    m_next->setEnabled(origin.lesson + 1 < std::ssize(lessons));
}

void LessonBar::fitText() {
    // As wide as the cards whose place it takes.
    setMinimumWidth(m_isBeside ? std::min(sizeHint().width(), window()->width() * 2 / 5) : 0);
    QWidget& text = *m_scroll->widget();
    const QMargins margins = layout()->contentsMargins();
    const auto heightIn = [&](int pixels) {
        QFont type = font();
        type.setPixelSize(pixels);
        if (text.font().pixelSize() != pixels)
            text.setFont(type);
        return std::max(0, text.layout()->totalHeightForWidth(width() - margins.left() - margins.right()));
    };
    int pixels = fontInfo().pixelSize();
    if (!m_isBeside) {
        // Long notes scroll rather than push the plots out.
        const int most = window()->height() / (m_workspace.layout().awaitsAnswer ? 2 : 4);
        m_scroll->setFixedHeight(std::min(heightIn(pixels), most));
        return;
    }
    m_scroll->setMinimumHeight(0);
    m_scroll->setMaximumHeight(QWIDGETSIZE_MAX);
    // The largest type with which the whole text fits without scrolling.
    const int room =
        height() - m_heading->sizeHint().height() - layout()->spacing() - margins.top() - margins.bottom();
    for (pixels = qRound(1.1 * pixels); heightIn(pixels) > room && pixels > TextStyle().size - 1;)
        --pixels;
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
