#include "ui/events/event_questions.h"

#include "ui/common/text.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/events/hypothesis_box.h"

#include <QPushButton>

namespace invmass {
namespace {

void askForUnit(EventSource& source, QWidget* window, const EventFile& file, const QString& reason) {
    QMessageBox* box =
        messageBox(window, QMessageBox::Question, tr("In which unit are the momenta?"), reason);
    for (const MomentumUnit unit : {MomentumUnit::GeV, MomentumUnit::MeV}) {
        QPushButton* button =
            box->addButton(unit == MomentumUnit::GeV ? "GeV" : "MeV", QMessageBox::AcceptRole);
        QObject::connect(button, &QPushButton::clicked, &source, [&source, file, unit] {
            source.open({file.path, unit});
        });
    }
    box->addButton(QMessageBox::Cancel);
    box->open();
}

void askForSpecies(EventSource& source, QWidget* window, const EventFile& file, const EventTable& table) {
    auto* dialog = new FormDialog(window, "species-dialog", tr("Which particles are these?"));
    dialog->setMinimumWidth(380);
    dialog->form().addRow(
        new MathLabel(tr("%1 does not tell which particles it holds, and their masses matter. Choose them.")
                          .arg(qString(table.source)),
                      MathLabel::Fit::Wrap, {.plain = true}));
    std::vector<HypothesisBox*> boxes;
    for (const EventParticle& particle : table.particles) {
        boxes.push_back(new HypothesisBox(particle, static_cast<int>(boxes.size())));
        dialog->form().addRow(new MathLabel(tr("Particle %1").arg(qString(particle.label)),
                                            MathLabel::Fit::Natural, {.plain = true}),
                              boxes.back());
    }
    // Most files hold like particles, so a choice is offered for those not yet chosen.
    const auto chosen = std::make_shared<std::vector<bool>>();
    for (const EventParticle& particle : table.particles)
        chosen->push_back(particle.hypothesis.kind != MassHypothesis::Kind::Unknown);
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        QObject::connect(boxes[i], &QComboBox::activated, dialog, [=] {
            (*chosen)[i] = true;
            for (std::size_t other = 0; other < boxes.size(); ++other) {
                if (!(*chosen)[other])
                    boxes[other]->setHypothesis(boxes[i]->hypothesis());
            }
        });
    }
    dialog->openFor([=, &source] {
        QStringList names;
        for (const HypothesisBox* box : boxes) {
            if (box->hypothesis().kind == MassHypothesis::Kind::Unknown)
                throw InputError(tr("Choose a species for every particle.").toStdString());
            names << box->speciesName();
        }
        source.open({file.path, file.unit, names});
    });
}

} // namespace

void answerFor(EventSource& source, QWidget* window) {
    QObject::connect(&source, &EventSource::failed, window, [window](const QString& reason) {
        showProblem(window, tr("The events were not opened."), reason);
    });
    QObject::connect(&source, &EventSource::unitNeeded, window,
                     [&source, window](const EventFile& file, const QString& reason) {
                         askForUnit(source, window, file, reason);
                     });
    QObject::connect(&source, &EventSource::speciesNeeded, window,
                     [&source, window](const EventFile& file, const EventTable& table) {
                         askForSpecies(source, window, file, table);
                     });
}

} // namespace invmass
