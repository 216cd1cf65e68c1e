#include "ui/window/question_box.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/storage/lesson_numbers.h"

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
      m_showMe(named("show-me", new QPushButton(tr("Show me")))),
      m_verdict(named("question-verdict",
                      new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .bold = true, .formulas = true}))),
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
    layout->addWidget(m_showMe, 0, Qt::AlignLeft);
    layout->addWidget(m_verdict);
    layout->addWidget(m_why);
    setLayout(layout);

    connect(m_showMe, &QPushButton::clicked, &workspace.lesson, &LessonController::advance);
    connect(&workspace.lesson, &LessonController::phaseChanged, this, &QuestionBox::refresh);
}

void QuestionBox::refresh() {
    const Scene& scene = m_workspace.scene();
    const Scene& start = m_workspace.document.start();
    if (!scene.lesson.question || !start.lesson.question)
        return;
    const LessonState& state = m_workspace.lesson.state();
    const bool awaitsAnswer = m_workspace.layout().awaitsAnswer;
    const bool isAnswered = state.phase == LessonState::Phase::Answered;
    const FigureContext context = m_workspace.notesContext();
    // The question and its choices keep the numbers of the start.
    const Question& question = *start.lesson.question;
    const auto choiceText = [&](int index) {
        return shownNotes(question.choices.value(index), start, context);
    };
    m_ask->setText(shownNotes(question.ask, start, context));
    m_ask->setInk(isAnswered ? Ink::Muted : Ink::Text);
    m_ask->setVisible(awaitsAnswer || isAnswered);
    for (int index = 0; index < mostChoices; ++index) {
        ChoiceButton& button = *m_choices.at(index);
        button.present(choiceText(index));
        button.setAccessibleDescription(m_ask->accessibleName());
        button.setChecked(state.choice == index);
        button.setVisible(awaitsAnswer && index < question.choices.size());
    }
    m_showMe->setAccessibleDescription(m_ask->accessibleName());
    m_showMe->setVisible(awaitsAnswer);
    const bool isRight = state.choice == question.answer;
    QString verdict = verdictText(isRight ? Verdict::Right : Verdict::Told);
    QString chosen;
    if (state.choice && !isRight) {
        verdict = verdictText(Verdict::Wrong);
        chosen = tr("You chose: %1").arg(choiceText(*state.choice)) + '\n';
    }
    m_verdict->setText(isAnswered ? chosen + verdict.arg(choiceText(question.answer)) : QString());
    m_verdict->setInk(isRight ? Ink::Green : Ink::Accent);
    m_verdict->setVisible(isAnswered);
    m_why->setText(awaitsAnswer ? QString() : shownNotes(scene.lesson.question->why, scene, context));
    m_why->setVisible(!m_why->text().isEmpty());
    setAccessibleName(awaitsAnswer ? m_ask->accessibleName()
                                   : (m_verdict->accessibleName() + ' ' + m_why->accessibleName()).trimmed());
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
    if (m_workspace.layout().awaitsAnswer)
        m_showMe->setFocus(); // not a choice, which would look like a hint
    else
        setFocus(); // its name is the verdict and the reason
}

} // namespace invmass
