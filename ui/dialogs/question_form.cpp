#include "ui/dialogs/question_form.h"

#include "core/errors.h"
#include "ui/controls/boxes.h"
#include "ui/dialogs/number_menu.h"
#include "ui/dialogs/problem_form.h"
#include "ui/figures/shown_controls.h"
#include "ui/language/language.h"
#include "ui/scene/parameters.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRadioButton>

namespace invmass {

QuestionForm::QuestionForm(const Scene& scene)
    : m_scene(scene), m_ask(new QPlainTextEdit), m_answer(new QButtonGroup(this)),
      m_kind(named("question-kind", new QComboBox)),
      m_problem(new ProblemForm(scene.lesson.question.value_or(Question()), scene.physics)),
      m_why(new QPlainTextEdit), m_slider(named("move-slider-name", new QComboBox)),
      m_to(named("move-to", new QLineEdit)) {
    const Question given = m_scene.lesson.question.value_or(Question());
    auto* form = new QFormLayout(this);
    const auto addText = [&](const QString& label, QPlainTextEdit* field, const char* name,
                             const QString& text) {
        field->setObjectName(name);
        field->setPlainText(text);
        field->setTabChangesFocus(true);
        connect(field, &QPlainTextEdit::textChanged, this, &QuestionForm::noteChange);
        form->addRow(label, field);
    };

    addText(tr("&Ask"), m_ask, "ask", given.ask);
    m_ask->setPlaceholderText(tr("What is the class to predict? Leave all fields empty for no question."));
    form->addRow(QString(), liveNumberButton("insert-asked-number", m_ask, scene));
    m_kind->addItems({tr("picks a choice"), tr("types a number")});
    m_kind->setCurrentIndex(scene.lesson.isProblem() ? 1 : 0);
    form->addRow(tr("The &class"), m_kind);
    QWidget* choices = makeChoices(given);
    form->addRow(choices);
    form->addRow(m_problem);
    const auto showKind = [this, choices] {
        choices->setVisible(!asksNumber());
        m_problem->setVisible(asksNumber());
    };
    showKind();
    connect(m_kind, &QComboBox::activated, this, showKind);
    connect(m_kind, &QComboBox::activated, this, &QuestionForm::noteChange);
    connect(m_problem, &ProblemForm::edited, this, &QuestionForm::noteChange);

    listSliders(scene);
    if (given.move && m_slider->currentIndex() > 0)
        m_to->setText(
            withDecimalSign(quantityText(given.move->to, parameterOf(scene, given.move->slider).quantity)));
    form->addRow(tr("The answer &moves"), m_slider);
    form->addRow(tr("to the &value"), m_to);
    connect(m_slider, &QComboBox::activated, this, &QuestionForm::noteChange);
    connect(m_to, &QLineEdit::textEdited, this, &QuestionForm::noteChange);
    addText(tr("&Reason"), m_why, "why", given.why);
}

QWidget* QuestionForm::makeChoices(const Question& given) {
    auto* form = new QFormLayout(new QWidget);
    form->setContentsMargins({});
    form->setVerticalSpacing(3);
    for (int index = 0; index < mostChoices; ++index) {
        const QString letter(QChar('A' + index));
        auto* field = m_choices.at(index) =
            named(QString("choice-text%1").arg(index + 1), new QLineEdit(given.choices.value(index)));
        field->setAccessibleName(tr("Choice %1").arg(letter));
        auto* right = named(QString("choice-right%1").arg(index + 1), new QRadioButton(tr("right")));
        right->setAccessibleName(tr("Choice %1 is the right one").arg(letter));
        right->setChecked(!given.choices.isEmpty() && index == given.answer);
        m_answer->addButton(right, index);
        auto* reply = m_feedback.at(index) =
            named(QString("choice-reply%1").arg(index + 1), new QLineEdit(given.feedback.value(index)));
        reply->setPlaceholderText(tr("Reply to whoever picks %1").arg(letter));
        reply->setAccessibleName(reply->placeholderText());
        form->addRow(field->accessibleName(), rowOf({field, right}));
        form->addRow(QString(), reply);
        // A reply has its field once there is a choice to reply to.
        const auto offerReply = [=] {
            form->setRowVisible(reply, !(field->text() + reply->text()).isEmpty());
        };
        offerReply();
        connect(field, &QLineEdit::textEdited, this, offerReply);
        for (QLineEdit* edited : {field, reply})
            connect(edited, &QLineEdit::textEdited, this, &QuestionForm::noteChange);
    }
    connect(m_answer, &QButtonGroup::idToggled, this, &QuestionForm::noteChange);
    return form->parentWidget();
}

void QuestionForm::noteChange() {
    m_isModified = true;
    emit changed();
}

bool QuestionForm::asksNumber() const {
    return m_kind->currentIndex() == 1;
}

void QuestionForm::listSliders(const Scene& scene) {
    const QString chosen = m_slider->count() > 0 ? m_slider->currentData().toString()
                                                 : scene.lesson.move().value_or(Question::Move()).slider;
    const std::vector<ControlRef> showable = showableControls(scene);
    m_slider->clear();
    m_slider->addItem(tr("no slider"), QString());
    for (const QString& name : sliderNames(scene)) {
        if (name == chosen || std::ranges::count(showable, name, &ControlRef::name) > 0)
            m_slider->addItem(parameterOf(scene, name).name, name);
    }
    m_slider->setCurrentIndex(std::max(0, m_slider->findData(chosen)));
}

std::optional<Question::Move> QuestionForm::move() const {
    const QString slider = m_slider->currentData().toString();
    if (slider.isEmpty())
        return std::nullopt;
    // The field shows a rounded value, which must not replace the one that the scene has.
    if (auto old = m_scene.lesson.move(); old && old->slider == slider && !m_to->isModified())
        return old;
    const Parameter parameter = parameterOf(m_scene, slider);
    if (m_to->text().trimmed().isEmpty())
        throw InputError(phrase("Type the value to which the answer moves the slider, or choose no slider."));
    const double value = parameter.parse(m_to->text());
    Scene trial = m_scene;
    parameter.set(trial, value, Entry::Typed);
    if (!std::isfinite(value))
        throw InputError(phrase("A slider cannot move to an infinite value."));
    return Question::Move{slider, parameter.quantity == Quantity::Angle ? wrappedAngle(value) : value};
}

std::optional<Question> QuestionForm::typedTexts() const {
    Question question{
        .ask = m_ask->toPlainText().trimmed(), .answer = -1, .why = m_why->toPlainText().trimmed()};
    if (asksNumber()) {
        question.answer = 0;
        m_problem->fill(question);
    }
    for (int index = 0; index < mostChoices && !asksNumber(); ++index) {
        const QString text = m_choices.at(index)->text().trimmed();
        if (text.isEmpty())
            continue;
        if (index == m_answer->checkedId())
            question.answer = static_cast<int>(question.choices.size());
        question.choices << text;
        question.feedback << m_feedback.at(index)->text().trimmed();
    }
    if (question.feedback.join(QString()).isEmpty())
        question.feedback.clear();
    if ((question.ask + question.why + question.number).isEmpty() && question.choices.isEmpty() &&
        question.hints.isEmpty() && question.slips.empty())
        return std::nullopt;
    return question;
}

std::optional<Question> QuestionForm::question() const {
    std::optional<Question> question = typedTexts();
    if (!question)
        return std::nullopt;
    if (asksNumber() && question->ask.isEmpty())
        throw InputError(phrase("A problem needs a text to ask."));
    if (asksNumber())
        m_problem->check();
    else if (question->ask.isEmpty() || question->choices.size() < fewestChoices)
        throw InputError(phrase("A question needs a text to ask, and at least two choices."));
    if (question->answer < 0)
        throw InputError(phrase("Mark one of the question's choices as the right one."));
    question->move = move();
    return question;
}

std::optional<Question> QuestionForm::unfinishedQuestion() const {
    std::optional<Question> question = typedTexts();
    if (!question)
        return std::nullopt;
    try {
        question->move = move();
    } catch (const InputError&) {
        const QString slider = m_slider->currentData().toString();
        question->move = {slider, parameterOf(m_scene, slider).value};
    }
    return question;
}

} // namespace invmass
