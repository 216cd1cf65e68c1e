#include "ui/window/question_box.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/storage/lesson_numbers.h"

#include <QAccessible>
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
      m_ask(new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .bold = true, .formulas = true})),
      m_showMe(new QPushButton(tr("Show me"))),
      m_verdict(new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .bold = true, .formulas = true})),
      m_why(new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .formulas = true})) {
    setObjectName("question");
    m_ask->setObjectName("question-ask");
    m_showMe->setObjectName("show-me");
    m_verdict->setObjectName("question-verdict");
    m_why->setObjectName("question-why");
    auto* layout = columnOf({m_ask}, 6);
    for (int index = 0; index < mostChoices; ++index) {
        layout->addWidget(m_choices.at(index) = new ChoiceButton(index));
        connect(m_choices.at(index), &QPushButton::clicked, this, [this, index] {
            m_workspace.quiz.answer(index);
            refresh();
        });
    }
    layout->addWidget(m_showMe, 0, Qt::AlignLeft);
    layout->addWidget(m_verdict);
    layout->addWidget(m_why);
    setLayout(layout);

    connect(m_showMe, &QPushButton::clicked, &workspace.quiz, &Quiz::advance);
    connect(&workspace.quiz, &Quiz::changed, this, [this] {
        refresh();
        if (m_workspace.quiz.phase() != Quiz::Phase::Answered)
            return;
        QAccessibleEvent spoken(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&spoken);
    });
}

QString QuestionBox::verdictOn(const Question& question) const {
    const QString answer = shownNotes(question.choices.at(question.answer), m_workspace.quiz.asked(),
                                      m_workspace.notesContext());
    const std::optional<int> choice = m_workspace.quiz.choice();
    if (!choice)
        return tr("The answer: %1").arg(answer);
    if (choice == question.answer)
        return tr("Right: %1").arg(answer);
    return tr("You chose: %1").arg(shownNotes(question.choices.value(*choice), m_workspace.quiz.asked())) +
           '\n' + tr("Not quite. The answer: %1").arg(answer);
}

void QuestionBox::refresh() {
    const Scene& scene = m_workspace.scene();
    const Quiz& quiz = m_workspace.quiz;
    if (!scene.lesson.question)
        return;
    const Question& question = *scene.lesson.question;
    const FigureContext context = m_workspace.notesContext();
    const bool isAnswered = quiz.phase() == Quiz::Phase::Answered;
    // The question and its choices keep the numbers of the moment at which they were put.
    m_ask->setText(shownNotes(question.ask, quiz.asked(), context));
    m_ask->setInk(isAnswered ? Ink::Muted : Ink::Text);
    m_ask->setVisible(quiz.phase() != Quiz::Phase::Unasked);
    for (int index = 0; index < mostChoices; ++index) {
        ChoiceButton& button = *m_choices.at(index);
        button.present(shownNotes(question.choices.value(index), quiz.asked(), context));
        button.setAccessibleDescription(m_ask->accessibleName());
        button.setChecked(quiz.choice() == index);
        button.setVisible(quiz.isUnderWay() && index < question.choices.size());
    }
    m_showMe->setAccessibleDescription(m_ask->accessibleName());
    m_showMe->setVisible(quiz.isUnderWay());
    m_verdict->setText(isAnswered ? verdictOn(question) : QString());
    m_verdict->setInk(quiz.choice() == question.answer ? Ink::Green : Ink::Accent);
    m_verdict->setVisible(isAnswered);
    m_why->setText(quiz.isUnderWay() ? QString() : shownNotes(question.why, scene, context));
    m_why->setVisible(!m_why->text().isEmpty());
    setAccessibleName(quiz.isUnderWay()
                          ? m_ask->accessibleName()
                          : (m_verdict->accessibleName() + ' ' + m_why->accessibleName()).trimmed());
}

void QuestionBox::takeFocus() {
    // Not a choice, which would look like a hint.
    m_showMe->setFocus();
}

} // namespace invmass
