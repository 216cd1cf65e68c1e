#include "ui/dialogs/question_form.h"

#include "core/errors.h"
#include "ui/controls/boxes.h"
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
    : m_scene(scene), m_ask(new QPlainTextEdit), m_answer(new QButtonGroup(this)), m_why(new QPlainTextEdit),
      m_slider(named("move-slider-name", new QComboBox)), m_to(named("move-to", new QLineEdit)) {
    const Question given = m_scene.lesson.question.value_or(Question());
    const auto noteChange = [this] {
        m_isModified = true;
        emit changed();
    };
    auto* form = new QFormLayout(this);
    const auto addText = [&](const QString& label, QPlainTextEdit* field, const char* name,
                             const QString& text) {
        field->setObjectName(name);
        field->setPlainText(text);
        field->setTabChangesFocus(true);
        connect(field, &QPlainTextEdit::textChanged, this, noteChange);
        form->addRow(label, field);
    };

    addText(tr("&Ask"), m_ask, "ask", given.ask);
    m_ask->setPlaceholderText(tr("What is the class to predict? Leave all fields empty for no question."));
    for (int index = 0; index < mostChoices; ++index) {
        const QString letter(QChar('A' + index));
        auto* field = m_choices.at(index) = new QLineEdit(given.choices.value(index));
        field->setObjectName(QString("choice-text%1").arg(index + 1));
        field->setAccessibleName(tr("Choice %1").arg(letter));
        auto* right = new QRadioButton(tr("right"));
        right->setObjectName(QString("choice-right%1").arg(index + 1));
        right->setAccessibleName(tr("Choice %1 is the right one").arg(letter));
        right->setChecked(m_scene.lesson.question && index == given.answer);
        m_answer->addButton(right, index);
        auto* row = new QHBoxLayout;
        row->addWidget(field);
        row->addWidget(right);
        form->addRow(field->accessibleName(), row);
        connect(field, &QLineEdit::textEdited, this, noteChange);
    }
    connect(m_answer, &QButtonGroup::idToggled, this, noteChange);

    listSliders(scene);
    if (given.move && m_slider->currentIndex() > 0)
        m_to->setText(
            withDecimalSign(quantityText(given.move->to, parameterOf(scene, given.move->slider).quantity)));
    form->addRow(tr("The answer &moves"), m_slider);
    form->addRow(tr("to the &value"), m_to);
    connect(m_slider, &QComboBox::activated, this, noteChange);
    connect(m_to, &QLineEdit::textEdited, this, noteChange);
    addText(tr("&Reason"), m_why, "why", given.why);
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
    for (int index = 0; index < mostChoices; ++index) {
        const QString text = m_choices.at(index)->text().trimmed();
        if (text.isEmpty())
            continue;
        if (index == m_answer->checkedId())
            question.answer = static_cast<int>(question.choices.size());
        question.choices << text;
    }
    if (question.ask.isEmpty() && question.choices.isEmpty() && question.why.isEmpty())
        return std::nullopt;
    return question;
}

std::optional<Question> QuestionForm::question() const {
    std::optional<Question> question = typedTexts();
    if (!question)
        return std::nullopt;
    if (question->ask.isEmpty() || question->choices.size() < fewestChoices)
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
