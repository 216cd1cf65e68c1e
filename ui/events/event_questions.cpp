
#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/events/event_dialogs.h"
#include "ui/events/hypothesis_box.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"

#include <QCheckBox>
#include <QPushButton>
#include <QScrollArea>

namespace invmass {
namespace {

/// A row for each particle that a file names.
class ParticleChooser : public QWidget {
public:
    explicit ParticleChooser(EventQuestion question) : m_question(std::move(question)) {
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins({});
        grid->setColumnStretch(2, 1);
        for (const FoundParticle& particle : m_question.open.found) {
            const int index = static_cast<int>(m_rows.size());
            const Row& row =
                m_rows.emplace_back(Row{particle, new QCheckBox(qString(particle.name).replace('&', "&&")),
                                        new HypothesisBox(particle, index)});
            row.use->setObjectName(QString("use%1").arg(index + 1));
            row.use->setChecked(particle.use == FoundParticle::Use::Used);
            row.use->setEnabled(particle.use != FoundParticle::Use::Unusable &&
                                m_question.open.found.size() > 2);
            row.species->setEnabled(row.use->isChecked());
            connect(row.use, &QCheckBox::toggled, row.species, &QWidget::setEnabled);
            connect(row.species, &QComboBox::activated, this,
                    [this, index] { suggestSpeciesOf(m_rows[index]); });
            grid->addWidget(row.use, index, 0);
            grid->addWidget(row.species, index, 1);
            grid->addWidget(new MathLabel(translated(particle.remarkMessage()), MathLabel::Fit::Shrink,
                                          {.size = 12, .plain = true}, Ink::Muted),
                            index, 2);
        }
        const QStringList before = usedBefore();
        for (Row& row : m_rows) {
            const QString name = m_question.file.species.value(before.indexOf(qString(row.particle.name)));
            row.species->setSpeciesName(name);
            row.isChosen = row.species->isSettled();
        }
    }

    /// Throws InputError while the answer is not whole.
    [[nodiscard]] EventFile answer() const {
        QStringList names;
        QMap<QString, QString> species;
        for (const Row& row : m_rows) {
            if (!row.use->isChecked())
                continue;
            if (!row.species->isSettled())
                throw InputError(phrase("Choose a species for every particle."));
            names << qString(row.particle.name);
            species[names.back()] = row.species->speciesName();
        }
        if (names.size() < 2 || names.size() > limits::particles)
            throw InputError(phrase("Tick 2 to 12 particles to combine."));
        EventFile file = m_question.file;
        if (const QStringList before = usedBefore(); std::ranges::is_permutation(names, before))
            names = before;
        else
            file.particles = names;
        file.species.clear();
        for (const QString& name : names)
            file.species << species[name];
        return file;
    }

private:
    struct Row {
        FoundParticle particle;
        QCheckBox* use;
        HypothesisBox* species;
        bool isChosen = false; ///< by the file or by the user
    };

    /// In the order that the file's species go by.
    [[nodiscard]] QStringList usedBefore() const {
        QStringList names;
        for (const FoundParticle& particle : m_question.open.found) {
            if (particle.use == FoundParticle::Use::Used)
                names << qString(particle.name);
        }
        std::ranges::stable_sort(names, {}, [&](const QString& name) {
            return std::ranges::find_if(m_question.file.particles, [&](const QString& chosen) {
                return name.compare(chosen, Qt::CaseInsensitive) == 0;
            });
        });
        return names;
    }

    /// Most files hold like particles, so a choice is offered for those not yet chosen.
    void suggestSpeciesOf(Row& chosen) {
        chosen.isChosen = true;
        const QString name = chosen.species->speciesName();
        for (const Row& row : m_rows) {
            if (!row.isChosen && (row.particle.hasEnergy || name != qString(fromEnergyName)))
                row.species->setSpeciesName(name);
        }
    }

    EventQuestion m_question;
    std::vector<Row> m_rows;
};

QWidget* scrollingIfLong(QWidget* rows, std::size_t count) {
    if (count <= 8)
        return rows;
    auto* scroll = new QScrollArea;
    scroll->setWidget(rows);
    scroll->setWidgetResizable(true);
    scroll->setMinimumHeight(260);
    return scroll;
}

} // namespace

void askAboutEvents(EventSource& source, QWidget* window, const EventQuestion& question) {
    auto* dialog = new FormDialog(window, "species-dialog", tr("Which particles are these?"));
    dialog->setMinimumWidth(460);
    const auto say = [&](const QString& text) {
        dialog->form().addRow(new MathLabel(text, MathLabel::Fit::Wrap, {.plain = true}));
    };
    if (!question.reason.isEmpty())
        say(question.reason);
    if (question.open.found.size() > 2)
        say(tr("Tick the particles to combine, and say what they are."));
    auto* chooser = new ParticleChooser(question);
    dialog->form().addRow(scrollingIfLong(chooser, question.open.found.size()));
    ChoiceBox* unit = nullptr;
    if (question.open.unit) {
        unit = new ChoiceBox("event-unit", tr("Unit of the momenta"));
        unit->present(QStringList{tr("choose…")} + unitNames(), 0);
        dialog->form().addRow(rowOf({new MathLabel(tr("Unit of the momenta")), unit, nullptr}, 8));
    }
    auto* columns = named("species-columns", new QPushButton(tr("Columns…")));
    columns->setToolTip(tr("Say what the file's columns are"));
    columns->setAutoDefault(false);
    dialog->form().addRow(rowOf({columns, nullptr}));
    QObject::connect(columns, &QPushButton::clicked, dialog, [=, &source] {
        dialog->done(QDialog::Rejected);
        askAboutColumns(source, window, question.file);
    });
    dialog->openFor([=, &source] {
        EventFile file = chooser->answer();
        if (unit != nullptr && unit->currentIndex() == 0)
            throw InputError(phrase("Choose the unit of the momenta."));
        if (unit != nullptr)
            file.unit = static_cast<MomentumUnit>(unit->currentIndex() - 1);
        source.open(file);
    });
}

void answerFor(EventSource& source, QWidget* window) {
    QObject::connect(&source, &EventSource::failed, window, [window](const QString& reason) {
        showProblem(window, tr("The events were not opened."), reason);
    });
    QObject::connect(&source, &EventSource::askedForColumns, window,
                     [&source, window](const EventFile& file, const QString& reason) {
                         askAboutColumns(source, window, file, reason);
                     });
    QObject::connect(&source, &EventSource::asked, window, [&source, window](const EventQuestion& question) {
        askAboutEvents(source, window, question);
    });
}

} // namespace invmass
