#include "ui/window/question_box.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/prompts.h"
#include "ui/language/language.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/window/answer_box.h"

#include <QKeyEvent>
#include <QPushButton>

namespace invmass {

/// A button whose text wraps and is set as in print.
class ChoiceButton : public QPushButton {
public:
    explicit ChoiceButton(int index)
        : m_letter(QChar('A' + index)),
          m_label(new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .formulas = true})) {
        setObjectName(QString("choice%1").arg(index + 1));
        setCheckable(true);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* row = rowOf({new MathLabel(m_letter, MathLabel::Fit::Natural,
                                         {.size = 14, .bold = true, .plain = true}, Ink::Accent)},
                          8);
        row->setAlignment(row->itemAt(0)->widget(), Qt::AlignTop);
        row->addWidget(m_label, 1);
        row->setContentsMargins(10, 6, 8, 5);
        setLayout(row);
    }

    void present(const QString& text) {
        m_label->setText(text);
        setAccessibleName(m_letter + ": " + m_label->accessibleName());
    }
    [[nodiscard]] QSize sizeHint() const override { return layout()->sizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override { return layout()->minimumSize(); }

private:
    QString m_letter;
    MathLabel* m_label;
};

QuestionBox::QuestionBox(Workspace& workspace)
    : m_workspace(workspace),
      m_ask(named("question-ask",
                  new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .bold = true, .formulas = true}))),
      m_answer(new AnswerBox(workspace)), m_showMe(named("show-me", new QPushButton)),
      m_another(named("another-one", new QPushButton(tr("Another one")))),
      m_verdict(named("question-verdict",
                      new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .bold = true, .formulas = true}))),
      m_feedback(named("question-feedback",
                       new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .formulas = true}, Ink::Accent))),
      m_why(named("question-why", new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .formulas = true}))) {
    setObjectName("question");
    auto* layout = columnOf({m_ask}, 6);
    for (int index = 0; index < mostChoices; ++index) {
        layout->addWidget(m_choices.at(index) = new ChoiceButton(index));
        connect(m_choices.at(index), &QPushButton::clicked, this, [this, index] {
            m_workspace.lesson.answer(index);
            refresh(); // a second click has ticked a button, and changed nothing
        });
    }
    for (QWidget* part : std::array<QWidget*, 4>{m_answer, m_verdict, m_feedback, m_why})
        layout->addWidget(part);
    layout->addLayout(rowOf({m_showMe, m_another, nullptr}, 6));
    layout->addWidget(m_answer->replies());
    connect(m_another, &QPushButton::clicked, this, &QuestionBox::drawAnother);
    setLayout(layout);

    connect(m_showMe, &QPushButton::clicked, &workspace.lesson, &LessonController::advance);
    connect(&workspace.lesson, &LessonController::phaseChanged, this, &QuestionBox::refresh);
}

void QuestionBox::drawAnother() {
    attempt(window(), tr("There are no new numbers."), [this] { m_workspace.lesson.drawAnother(); });
}

QString QuestionBox::presentChoices(const Question& question) {
    const std::optional<int> choice = m_workspace.lesson.state().choice;
    for (int index = 0; index < mostChoices; ++index) {
        ChoiceButton& button = *m_choices.at(index);
        button.present(question.choices.value(index));
        button.setAccessibleDescription(m_ask->accessibleName());
        button.setChecked(choice == index);
    }
    m_showMe->setText(tr("Show me"));
    m_feedback->setText(question.feedback.value(choice.value_or(-1)));
    const QString answer = question.choices.value(question.answer);
    const bool isRight = choice == question.answer;
    m_verdict->setInk(isRight ? Ink::Green : Ink::Accent);
    // A wrong choice comes last, since the reply that follows is about it.
    if (choice && !isRight)
        return verdictText(Verdict::Wrong).arg(answer) + '\n' +
               tr("You chose: %1").arg(question.choices.value(*choice));
    return verdictText(isRight ? Verdict::Right : Verdict::Told).arg(answer);
}

QString QuestionBox::presentProblem(const Question& question) {
    const LessonState& state = m_workspace.lesson.state();
    std::optional<Solution> solution;
    QString fault;
    try {
        solution = solutionOf(m_workspace.document.start());
    } catch (const InputError& error) {
        fault = tr("This problem has no answer: %1").arg(translated(error.message()));
    }
    m_answer->setAccessibleDescription(m_ask->accessibleName());
    m_answer->present(question, solution, fault);
    m_showMe->setText(state.hints < question.hints.size() ? tr("Hint") : tr("Show the working"));
    m_feedback->setText({});
    const Judgement last = state.judgement.value_or(Judgement{Judgement::Kind::Unreadable});
    const bool isRight = last.kind == Judgement::Kind::Right;
    m_verdict->setInk(isRight ? Ink::Green : Ink::Accent);
    if (!solution)
        return fault;
    const QString answer = withDecimalSign(solution->answerText());
    if (!last.isMiss())
        return verdictText(isRight ? Verdict::Right : Verdict::Told).arg(answer);
    QStringList lines{tr("You typed: %1").arg(state.typed), replyTo(last, question, *solution),
                      verdictText(Verdict::Wrong).arg(answer)};
    lines.removeAll(QString());
    return lines.join('\n');
}

const Question& QuestionBox::shown() {
    const Scene& start = m_workspace.document.start();
    FigureContext context = m_workspace.notesContext();
    // An event that was picked later is no part of the question.
    context.marksSystem =
        !isAboutEvents(start.view.name) || start.physics.particles() == m_workspace.pickedEvent;
    context.quick = false;
    if (m_shownStart != start || m_shownEvents.lock() != context.events) {
        m_shown = shownQuestion(start, context);
        m_shownStart = start;
        m_shownEvents = context.events;
    }
    return m_shown;
}

void QuestionBox::refresh() {
    const Scene& scene = m_workspace.scene();
    const Scene& start = m_workspace.document.start();
    if (!scene.lesson.question || !start.lesson.question)
        return;
    const bool awaitsAnswer = m_workspace.layout().awaitsAnswer;
    const bool isAnswered = m_workspace.lesson.state().phase == LessonState::Phase::Answered;
    const bool isProblem = start.lesson.isProblem();
    const Question& question = shown();
    m_ask->setText(question.ask);
    m_ask->setInk(isAnswered ? Ink::Muted : Ink::Text);
    m_ask->setVisible(awaitsAnswer || isAnswered || isProblem);
    const QString verdict = isProblem ? presentProblem(question) : presentChoices(question);
    for (int index = 0; index < mostChoices; ++index)
        m_choices.at(index)->setVisible(awaitsAnswer && index < question.choices.size());
    m_answer->setVisible(awaitsAnswer && isProblem);
    m_answer->replies()->setVisible(awaitsAnswer && isProblem);
    m_showMe->setAccessibleDescription(m_ask->accessibleName());
    m_showMe->setVisible(awaitsAnswer);
    m_another->setVisible(!start.lesson.draw.empty());

    m_verdict->setText(isAnswered ? verdict : QString());
    if (!isAnswered)
        m_feedback->setText({});
    m_why->setText(awaitsAnswer ? QString() : question.why);
    QStringList spoken;
    for (MathLabel* label : {m_verdict, m_feedback, m_why}) {
        label->setVisible(!label->text().isEmpty());
        if (!label->isHidden())
            spoken << label->accessibleName();
    }
    setAccessibleName(awaitsAnswer ? m_ask->accessibleName() : spoken.join(' ').trimmed());
}

void QuestionBox::keyPressEvent(QKeyEvent* event) {
    const QList<int> sliderKeys{Qt::Key_Left, Qt::Key_Right, Qt::Key_Up,   Qt::Key_Down,
                                Qt::Key_Home, Qt::Key_End,   Qt::Key_Space};
    if (hasFocus() && sliderKeys.contains(event->key()))
        emit sliderKeyPressed(event);
    else
        QWidget::keyPressEvent(event);
}

void QuestionBox::takeFocus() {
    if (m_answer->isVisibleTo(this))
        m_answer->setFocus();
    else if (m_workspace.layout().awaitsAnswer)
        m_showMe->setFocus(); // not a choice, which would look like a hint
    else
        setFocus(); // its name is the verdict and the reason
}

} // namespace invmass
