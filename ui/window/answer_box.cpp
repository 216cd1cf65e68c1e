#include "ui/window/answer_box.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"

#include <QAccessible>
#include <QLineEdit>
#include <QPushButton>

namespace invmass {

AnswerBox::AnswerBox(Workspace& workspace)
    : m_workspace(workspace), m_field(named("answer-field", new QLineEdit)),
      m_unit(new MathLabel({}, MathLabel::Fit::Natural, {.size = 14})),
      m_check(named("check-answer", new QPushButton(tr("Check")))),
      m_reply(named("answer-reply",
                    new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .formulas = true}, Ink::Orange))),
      m_hints(named("hints",
                    new MathLabel({}, MathLabel::Fit::Wrap, {.size = 14, .formulas = true}, Ink::Accent))),
      m_replies(widgetWith(columnOf({m_reply, m_hints}, 6))) {
    m_field->setMaxLength(100);
    m_field->setPlaceholderText(tr("Your answer"));
    m_field->setStatusTip(tr("You can type another unit after the number, such as MeV."));
    setFocusProxy(m_field);
    setLayout(rowOf({m_field, m_unit, m_check}, 6));
    connect(m_field, &QLineEdit::returnPressed, m_check, &QPushButton::click);
    connect(m_check, &QPushButton::clicked, this, &AnswerBox::check);
    connect(&workspace.document, &Document::replaced, m_field, &QLineEdit::clear);
}

void AnswerBox::check() {
    m_workspace.lesson.tryNumber(m_field->text());
    if (!isVisible())
        return;
    m_field->selectAll();
    m_field->setFocus();
    // The field has the focus already, so a screen reader must be told to say the reply.
    QAccessibleEvent spoken(m_field, QAccessible::Focus);
    QAccessible::updateAccessibility(&spoken);
}

void AnswerBox::present(const Question& question, const std::optional<Solution>& solution,
                        const QString& fault) {
    const LessonState& state = m_workspace.lesson.state();
    QStringList hints = question.hints.mid(0, state.hints);
    for (qsizetype i = 0; i < hints.size(); ++i)
        hints[i] = tr("Hint %1: %2").arg(QString::number(i + 1), hints[i]);
    m_hints->setText(hints.join('\n'));
    m_hints->setVisible(!hints.isEmpty());
    QString said = solution && state.judgement ? replyTo(*state.judgement, question, *solution) : fault;
    if (said.isEmpty() && state.judgement)
        said = tr("Not quite. Try again.");
    if (state.misses > 0 && hints.size() == question.hints.size())
        said += ' ' + tr("After one more wrong number you get the working.");
    m_reply->setText(said);
    m_reply->setVisible(!m_reply->text().isEmpty());
    m_unit->setText(solution ? solution->unit : QString());
    m_check->setEnabled(solution.has_value());
    m_field->setAccessibleName(
        (m_reply->accessibleName() + ' ' + tr("Your answer") + ' ' + m_unit->text()).trimmed());
    m_field->setAccessibleDescription(accessibleDescription() + ' ' + m_hints->accessibleName());
}

} // namespace invmass
