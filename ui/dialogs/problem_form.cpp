#include "ui/dialogs/problem_form.h"

#include "ui/common/json_fields.h"
#include "ui/controls/boxes.h"
#include "ui/dialogs/number_menu.h"
#include "ui/dialogs/text_rows.h"
#include "ui/language/language.h"
#include "ui/scene/expression.h"
#include "ui/scene/problem.h"
#include "ui/scene/track.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace invmass {

ProblemForm::ProblemForm(const Question& given, const Physics& physics)
    : m_particles(physics.count()), m_givenTolerance(given.tolerance),
      m_number(named("asked-number", new QLineEdit(given.number))),
      m_tolerance(named("asked-tolerance",
                        new QLineEdit(withDecimalSign(quantityText(given.tolerance, Quantity::Fraction))))),
      m_hints(new TextRows("hint", {tr("Hint")}, mostHints)),
      m_slips(new TextRows("slip", {tr("Wrong number"), tr("Reply")}, mostSlips)) {
    m_number->setPlaceholderText(tr("an expression, such as m_exact"));
    m_number->setAccessibleName(tr("Answer"));
    for (const QString& hint : given.hints)
        m_hints->add({hint});
    for (const Question::Slip& slip : given.slips)
        m_slips->add({slip.number, slip.why});

    auto* choose = named("choose-number", new QPushButton(tr("Choose")));
    // An answer is about the particles, whatever the picture shows.
    offerNumbers(*choose, Scene{physics}, [this](const QString& name, Quantity /*quantity*/) {
        m_number->setText(name);
        emit edited();
    });
    auto* usual = named("usual-slips", new QPushButton(tr("Add the usual slips")));
    usual->setAutoDefault(false);

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("Answer"), rowOf({m_number, choose}));
    form->addRow(tr("Tolerance"), m_tolerance);
    form->addRow(tr("Hints"), m_hints);
    form->addRow(tr("Slips"), columnOf({m_slips, usual}));
    for (QLineEdit* field : {m_number, m_tolerance})
        connect(field, &QLineEdit::textEdited, this, &ProblemForm::edited);
    for (TextRows* rows : {m_hints, m_slips})
        connect(rows, &TextRows::edited, this, &ProblemForm::edited);
    connect(usual, &QPushButton::clicked, this, &ProblemForm::addUsualSlips);
}

void ProblemForm::addUsualSlips() {
    for (const Question::Slip& slip : usualSlips(m_number->text(), m_particles)) {
        if (std::ranges::none_of(m_slips->rows(),
                                 [&](const QStringList& row) { return row[0] == slip.number; }))
            m_slips->add({slip.number, slip.why});
    }
    emit edited();
}

double ProblemForm::tolerance() const {
    if (!m_tolerance->isModified())
        return m_givenTolerance;
    const double value = parseQuantity(m_tolerance->text(), Quantity::Fraction);
    if (!answerTolerances.contains(value))
        throw InputError(phrase("it must be above 0, and at most 50%"));
    return value;
}

void ProblemForm::fill(Question& question) const {
    question.number = m_number->text().trimmed();
    for (const QStringList& row : m_hints->rows())
        question.hints << row[0];
    for (const QStringList& row : m_slips->rows())
        question.slips.push_back({row[0], row[1]});
    try {
        question.tolerance = tolerance();
    } catch (const InputError&) {
        question.tolerance = m_givenTolerance;
    }
}

void ProblemForm::check() const {
    if (m_number->text().trimmed().isEmpty())
        throw InputError(phrase("Type or choose the number that is the answer, such as m_exact."));
    readAt(tr("Answer"), [&] { Expression(m_number->text(), m_particles); });
    readAt(tr("Tolerance"), [&] { return tolerance(); });
    for (const QStringList& row : m_slips->rows())
        readAt(tr("Slips"), [&] { Expression(row[0], m_particles); });
}

} // namespace invmass
