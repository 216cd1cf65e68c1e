#include "ui/dialogs/solve_dialog.h"

#include "core/errors.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/math_label.h"
#include "ui/figures/shown_controls.h"
#include "ui/language/language.h"
#include "ui/model/solving.h"
#include "ui/scene/parameters.h"
#include "ui/scene/setup_kind.h"
#include "ui/scene/typing_warning.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace invmass {

SolveDialog::SolveDialog(QWidget* parent, Document& document, const QString& number)
    : QDialog(parent), m_document(document),
      m_number(new ChoiceBox("solve-number", tr("The number whose value you want"))),
      m_value(named("solve-value", new QLineEdit)),
      m_slider(new ChoiceBox("solve-slider", tr("The slider that moves"))),
      m_answer(named("solve-answer", new MathLabel({}, MathLabel::Fit::Wrap))),
      m_others(new ChoiceBox("solve-others", tr("All the solutions, the nearest first"))) {
    setObjectName("solve-dialog");
    setWindowTitle(tr("Solve for a value"));
    setAttribute(Qt::WA_DeleteOnClose);
    document.endGesture();
    const Scene& scene = document.scene();
    QStringList meanings;
    for (const LiveNumber& one : liveNumbersOf(scene.physics)) {
        if (!one.meaning.isEmpty()) {
            m_numberNames << one.name;
            meanings << one.meaning;
        }
    }
    m_number->present(meanings, std::max(0, static_cast<int>(m_numberNames.indexOf(number))));
    QStringList labels;
    for (const ControlRef& one : controlsOf(scene.physics)) {
        // The sliders of the events move none of the live numbers.
        if (hasSlider(scene, one.name()) && !actsOnEvents(*one.control)) {
            m_sliderNames << one.name();
            labels << parameterOf(scene, one).name;
        }
    }
    const SetupKind* kind = scene.physics.setup()->kind();
    m_slider->present(labels,
                      static_cast<int>(m_sliderNames.indexOf(kind != nullptr ? kind->sliders[0].key : "E1")));
    m_answer->setMinimumSize(400, 60);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* go = buttons->addButton(tr("&Solve"), QDialogButtonBox::AcceptRole);
    go->setObjectName("solve");
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Make"), m_number);
    form->addRow(tr("&equal to"), m_value);
    form->addRow(tr("&by moving"), m_slider);
    form->addRow(m_answer);
    form->addRow(m_others);
    form->addRow(buttons);
    go->setDefault(true);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &SolveDialog::solve);
    connect(m_others, &QComboBox::activated, this, &SolveDialog::goTo);
    for (ChoiceBox* box : {m_number, m_slider})
        connect(box, &QComboBox::activated, this, &SolveDialog::forgetAnswer);
    // The lists were made for this scene, so the dialog closes with it.
    connect(&document, &Document::replaced, this, &QDialog::reject);
    forgetAnswer();
    m_value->setFocus();
}

void SolveDialog::forgetAnswer() {
    const LiveNumber number = liveNumberNamed(m_document.scene(), m_numberNames[m_number->currentIndex()]);
    const QString usual =
        number.dimension == Dimension::Energy ? tr("such as 3.1, 500 MeV or 4 proton") : QString();
    m_value->setPlaceholderText(number.isShare ? tr("such as 1%") : withDecimalSign(usual));
    m_others->hide();
    say({}, false);
}

void SolveDialog::solve() {
    forgetAnswer();
    try {
        const Scene& scene = m_document.scene();
        const LiveNumber number = liveNumberNamed(scene, m_numberNames[m_number->currentIndex()]);
        const QString slider = m_sliderNames[m_slider->currentIndex()];
        m_solutions = solutionsOf(scene, {slider, number, parseWanted(number, m_value->text()), true});
        QStringList texts;
        for (const double solution : m_solutions)
            texts << solutionText(scene, slider, solution);
        m_others->present(texts, 0);
        m_others->setVisible(texts.size() > 1);
        goTo(0);
    } catch (const InputError& error) {
        say(translated(error.message()), true);
    }
}

void SolveDialog::goTo(int solution) {
    try {
        m_document.edit(tr("Solve for a value"), [&](Scene& scene) {
            moveSlider(scene, m_sliderNames[m_slider->currentIndex()], m_solutions.at(solution));
        });
        const std::size_t others = m_solutions.size() - 1;
        const Message more =
            others == 0 ? phrase("There is no other solution.")
                        : plural("There is %n other solution:", "There are %n other solutions:", others);
        say(m_others->itemText(solution) + ". " +
                (translated(more) + ' ' + typingWarning(m_value->text())).trimmed(),
            false);
    } catch (const InputError& error) {
        say(translated(error.message()), true);
    }
}

void SolveDialog::say(const QString& text, bool isRefusal) {
    m_answer->setPlain(isRefusal);
    m_answer->setInk(isRefusal ? Ink::Orange : Ink::Text);
    m_answer->setText(text);
    resize(width(), std::max(height(), heightForWidth(width())));
}

} // namespace invmass
