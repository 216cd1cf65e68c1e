#include "ui/dialogs/solve_dialog.h"

#include "core/errors.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/math_label.h"
#include "ui/controls/number_list.h"
#include "ui/language/language.h"
#include "ui/model/solving.h"
#include "ui/scene/names.h"
#include "ui/scene/parameters.h"
#include "ui/scene/setup_kind.h"
#include "ui/scene/typing_warning.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace invmass {

SolveDialog::SolveDialog(QWidget* parent, Workspace& workspace, const QString& number)
    : QDialog(parent), m_workspace(workspace),
      m_number(new NumberList("solve-number", tr("The number whose value you want"),
                              workspace.scene().physics.count(), 1)),
      m_value(named("solve-value", new QLineEdit)),
      m_slider(new ChoiceBox("solve-slider", tr("The slider that moves"))),
      m_answer(named("solve-answer", new MathLabel({}, MathLabel::Fit::Wrap))),
      m_others(new ChoiceBox("solve-others", tr("All the solutions, the nearest first"))) {
    setObjectName("solve-dialog");
    setWindowTitle(tr("Solve for a value"));
    setAttribute(Qt::WA_DeleteOnClose);
    Document& document = workspace.document;
    document.endGesture();
    const Scene& scene = document.scene();
    const bool followsGraph = number.isEmpty() && panelsOf(scene.view.name).contains(graphView);
    const GraphSettings usual = followsGraph ? scene.view.graph : GraphSettings();
    m_number->choose({number.isEmpty() ? usual.y.first() : number});
    m_number->setMinimumHeight(210);
    QStringList labels;
    for (const ControlRef& one : controlsOf(scene.physics)) {
        if (hasSlider(scene, one.name()) && !one.control->actsOnEvents) {
            m_sliderNames << one.name();
            labels << parameterOf(scene, one).name;
        }
    }
    const SetupKind* kind = scene.physics.setup()->kind();
    QString first = kind != nullptr ? kind->sliders[0]->key : "E1";
    if (followsGraph && m_sliderNames.contains(usual.along))
        first = usual.along;
    m_slider->present(labels, static_cast<int>(m_sliderNames.indexOf(first)));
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
    connect(m_slider, &QComboBox::activated, this, &SolveDialog::forgetAnswer);
    connect(m_number, &NumberList::changed, this, &SolveDialog::forgetAnswer);
    connect(m_number, &SearchList::picked, m_value, [this](const QString&, bool byEnter) {
        if (byEnter)
            m_value->setFocus();
    });
    // The lists were made for this scene, so the dialog closes with it.
    connect(&document, &Document::replaced, this, &QDialog::reject);
    forgetAnswer();
    m_value->setFocus();
}

void SolveDialog::forgetAnswer() {
    const auto number = Expression::ifValid(m_number->chosen().first(), m_workspace.scene().physics.count());
    const QStringList examples{
        {}, tr("such as 3.1, 500 MeV or 2 proton + pi0"), tr("such as 30° or 0.5 rad"), tr("such as 1%")};
    m_value->setPlaceholderText(number ? withDecimalSign(examples.value(static_cast<int>(number->quantity())))
                                       : QString());
    m_others->hide();
    say({}, false);
}

void SolveDialog::solve() {
    forgetAnswer();
    try {
        m_number->takeWhatIsTyped();
        const Scene& scene = m_workspace.document.scene();
        const Expression number(m_number->chosen().first(), scene.physics.count());
        const QString slider = m_sliderNames[m_slider->currentIndex()];
        m_solutions = solutionsOf(scene, {.slider = slider,
                                          .number = number,
                                          .value = parseWanted(number, m_value->text(), true),
                                          .inDegrees = true,
                                          .inWords = true});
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
        m_workspace.document.edit(tr("Solve for a value"), [&](Scene& scene) {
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
