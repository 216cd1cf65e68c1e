#include "core/events/study/event_report.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/events/column_grid.h"
#include "ui/events/event_dialogs.h"
#include "ui/events/hypothesis_box.h"
#include "ui/language/language.h"

#include <QFileInfo>
#include <QScreen>

namespace invmass {
namespace {

/// The grid of columns, a species for each particle that they give, and the masses that come out.
class ColumnForm : public QWidget {
public:
    ColumnForm(TablePreview preview, EventFile file, const QString& reason)
        : m_preview(std::move(preview)), m_file(std::move(file)),
          m_grid(new ColumnGrid(m_preview, m_file.columns)), m_species(new QGridLayout),
          m_masses(named("first-masses",
                         new MathLabel({}, MathLabel::Fit::Shrink, {.bold = true, .plain = true}))),
          m_remarks(named("column-remarks", smallPrint(Ink::Muted))) {
        m_remarks->setMinimumHeight(3 * fontMetrics().height());
        auto* layout = columnOf({m_grid, m_masses, m_remarks}, 8);
        layout->insertLayout(1, m_species);
        setLayout(layout);
        connect(m_grid, &ColumnGrid::renamed, this, [this] {
            m_file.columns = m_grid->renames();
            m_file.particles.clear();
            m_file.species.clear();
            read();
        });
        read();
        // A scene may name a column that the file no longer has.
        if (m_reading.columns.empty()) {
            m_file.columns.clear();
            m_grid->forgetRenames();
            read();
        }
        if (!reason.isEmpty())
            m_remarks->setText(reason);
    }

    /// Throws InputError while the columns give no events. Any other question has a dialog of its own.
    [[nodiscard]] EventFile answer() const {
        if (!m_reading.table && !m_reading.isQuestion)
            throw InputError(phrase("These columns give no masses yet."));
        return m_file;
    }

private:
    void read() {
        m_reading = m_preview.read(requestOf(m_file).reading);
        m_grid->present(m_reading.columns);
        offerSpecies();
        showMasses();
    }

    void offerSpecies() {
        std::vector<FoundParticle> particles;
        for (const EventParticle& particle :
             m_reading.table ? m_reading.table->particles : std::vector<EventParticle>())
            particles.push_back(*std::ranges::find(m_reading.found, particle.label, &FoundParticle::name));
        while (const std::unique_ptr<QLayoutItem> item{m_species->takeAt(0)})
            delete item->widget();
        m_boxes.clear();
        constexpr int across = 4;
        for (int i = 0; i < std::ssize(particles); ++i) {
            const QString name = qString(particles[i].name);
            HypothesisBox* box = m_boxes.emplace_back(new HypothesisBox(particles[i], i));
            box->setObjectName(QString("column-species%1").arg(i + 1));
            const QString given =
                m_file.species.value(m_file.species.size() == 1 ? 0 : i, m_chosenSpecies.value(name));
            box->setSpeciesName(m_chosenSpecies[name] = given);
            connect(box, &QComboBox::activated, this, [this, box, name] {
                m_chosenSpecies[name] = box->speciesName();
                showMasses();
            });
            m_species->addWidget(
                new MathLabel(invmass::tr("Particle %1").arg(name), MathLabel::Fit::Natural, {.plain = true}),
                i / across, 2 * (i % across));
            m_species->addWidget(box, i / across, 2 * (i % across) + 1);
        }
        // The row keeps its height while there are no particles, so that nothing jumps.
        m_species->setRowMinimumHeight(0, fontMetrics().height() + 10);
        m_species->setColumnStretch(2 * across, 1);
    }

    void showMasses() {
        m_masses->setText(invmass::tr("No masses yet."));
        m_remarks->setText(translated(m_reading.problem));
        if (!m_reading.table) {
            if (const QString left = m_grid->whatIsLeftToChoose(); !left.isEmpty() && !m_reading.isQuestion)
                m_remarks->setText(left);
            return;
        }
        m_file.species.clear();
        for (const HypothesisBox* box : m_boxes)
            m_file.species << box->speciesName();
        try {
            // A mass from the energy is read with the rows.
            EventRequest request = requestOf(m_file);
            const auto reading =
                request.reading.fromEnergy.empty() ? m_reading : m_preview.read(request.reading);
            if (!reading.table)
                throw InputError(reading.problem);
            request.source = reading.table;
            request.neutralOnly = false;
            if (const auto events = prepareEvents(request).events)
                showMassesOf(events->study());
            else
                m_masses->setText(invmass::tr("Choose a species for every particle."));
        } catch (const InputError& error) {
            m_remarks->setText(translated(error.message()));
        }
    }

    void showMassesOf(const EventStudy& study) {
        QStringList masses;
        for (Eigen::Index event = 0; event < std::min(study.size(), std::ssize(m_preview.rows())); ++event)
            masses << withDecimalSign(printed(study.exactMasses()[event], 5));
        if (!masses.isEmpty())
            m_masses->setText(invmass::tr("The first masses, in GeV: %1").arg(masses.join(";  ")));
        QStringList remarks;
        for (const SummaryLine& line : summaryLines(study)) {
            using Kind = ReportLine::Kind;
            if (QList{Kind::Units, Kind::Warning, Kind::LeftOut}.contains(line.kind))
                remarks << translated(line.whole());
        }
        m_remarks->setText(remarks.join('\n'));
    }

    TablePreview m_preview;
    EventFile m_file;
    TablePreview::Reading m_reading;
    QMap<QString, QString> m_chosenSpecies; ///< by the particle's name, to outlast a change of the columns
    ColumnGrid* m_grid;
    QGridLayout* m_species;
    std::vector<HypothesisBox*> m_boxes;
    MathLabel* m_masses;
    MathLabel* m_remarks;
};

} // namespace

void askAboutColumns(EventSource& source, QWidget* window, const EventFile& file, const QString& reason) {
    ColumnForm* form = nullptr;
    try {
        form = new ColumnForm(TablePreview(nativePath(file.paths.first())), file, reason);
    } catch (const UserError& error) {
        showProblem(window, tr("The events were not opened."),
                    reason.isEmpty() ? translated(error.message()) : reason);
        return;
    }
    auto* dialog =
        new FormDialog(window, "column-dialog", tr("What are the columns of %1?").arg(file.name()));
    dialog->setMinimumWidth(std::min(860, window->screen()->availableSize().width() - 40));
    dialog->form().addRow(
        new MathLabel(tr("Choose what each column holds. A particle needs $p_x$, $p_y$ and $p_z$; "
                         "or pT, η and φ; or |p| or E with θ and φ."),
                      MathLabel::Fit::Wrap, {.formulas = true}));
    dialog->form().addRow(form);
    dialog->openFor([form, &source] { source.open(form->answer()); });
}

} // namespace invmass
