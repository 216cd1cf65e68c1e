#include "ui/events/column_grid.h"

#include "core/limits.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/controls/choice_box.h"
#include "ui/language/language.h"

#include <QHeaderView>
#include <QScrollBar>

namespace invmass {
namespace {

using ColumnRole = TableColumn::Role;

struct ColumnMeaning {
    const char* label;
    const char* spelling; ///< that the reader knows
    ColumnRole role;
    Field field = Field::None;
};

constexpr auto columnMeanings = std::to_array<ColumnMeaning>({
    {translatable("not used"), "", ColumnRole::None},
    {"px", "px", ColumnRole::OfParticle, Field::Px},
    {"py", "py", ColumnRole::OfParticle, Field::Py},
    {"pz", "pz", ColumnRole::OfParticle, Field::Pz},
    {"pT", "pt", ColumnRole::OfParticle, Field::Pt},
    {"η", "eta", ColumnRole::OfParticle, Field::Eta},
    {"φ", "phi", ColumnRole::OfParticle, Field::Phi},
    {"θ", "theta", ColumnRole::OfParticle, Field::Theta},
    {"|p|", "p", ColumnRole::OfParticle, Field::Momentum},
    {"E", "E", ColumnRole::OfParticle, Field::Energy},
    {translatable("mass"), "mass", ColumnRole::OfParticle, Field::Mass},
    {translatable("charge"), "charge", ColumnRole::OfParticle, Field::Charge},
    {translatable("PDG number"), "pdgId", ColumnRole::OfParticle, Field::Pid},
    {translatable("event's mass"), "M", ColumnRole::EventMass},
    {translatable("run number"), "Run", ColumnRole::Run},
    {translatable("event number"), "Event", ColumnRole::Event},
});

enum ChoiceRow { MeaningRow, ParticleRow, UnitRow, ChoiceRows };

/// After the choice of none.
QStringList unitsOf(const ColumnMeaning& meaning) {
    if (meaning.field == Field::Phi || meaning.field == Field::Theta)
        return {"rad", "deg", "mrad"};
    const bool isEnergy = meaning.role == ColumnRole::EventMass ||
                          (meaning.role == ColumnRole::OfParticle &&
                           !QList{Field::Eta, Field::Charge, Field::Pid}.contains(meaning.field));
    return isEnergy ? QStringList{"GeV", "MeV", "keV", "eV", "TeV"} : QStringList();
}

/// A name that the reader does not know yet, such as a lone p1, is taken as it was chosen.
std::pair<int, QString> meaningAndParticleOf(const TableColumn& column) {
    for (int i = 1; i < std::ssize(columnMeanings); ++i) {
        const ColumnMeaning& meaning = columnMeanings.at(i);
        if (column.role == meaning.role && column.field == meaning.field)
            return {i, qString(column.particle)};
    }
    const QString name = qString(column.name).section(" [", 0, 0);
    for (int i = 1; i < std::ssize(columnMeanings) && column.name != column.heading; ++i) {
        const QString spelling = columnMeanings.at(i).spelling;
        if (columnMeanings.at(i).role != ColumnRole::OfParticle)
            continue;
        if (name.startsWith(spelling) && name.mid(spelling.size()).toInt() > 0)
            return {i, name.mid(spelling.size())};
        if (name.endsWith('_' + spelling))
            return {i, name.chopped(spelling.size() + 1)};
    }
    return {};
}

} // namespace

ColumnGrid::ColumnGrid(const TablePreview& preview, std::vector<ColumnRename> renames)
    : QTableWidget(ChoiceRows + static_cast<int>(preview.rows().size()),
                   static_cast<int>(preview.headings().size())),
      m_headings(preview.headings()), m_renames(std::move(renames)) {
    setObjectName("column-grid");
    setAccessibleName(tr("The file's first rows"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollMode(ScrollPerPixel);
    QStringList rowNames{tr("Meaning"), tr("Particle"), tr("Unit")};
    QStringList headings;
    for (int column = 0; column < columnCount(); ++column) {
        const QString heading = qString(m_headings[column]);
        headings << (heading.size() > 30 ? heading.left(29) + "…" : heading);
        const auto box = [&](ChoiceRow row, const char* name) {
            auto* choice = new ChoiceBox(name + QString::number(column + 1), rowNames[row] + ": " + heading);
            choice->setToolTip({});
            setCellWidget(row, column, choice);
            return choice;
        };
        const Choices& choices =
            m_choices.emplace_back(Choices{box(MeaningRow, "column-meaning"),
                                           box(ParticleRow, "column-particle"), box(UnitRow, "column-unit")});
        connect(choices.meaning, &QComboBox::activated, this, [this, column] { chooseMeaning(column); });
        for (ChoiceBox* choice : {choices.particle, choices.unit})
            connect(choice, &QComboBox::activated, this, [this, column] { rename(column); });
        for (int row = ChoiceRows; row < rowCount(); ++row) {
            setItem(row, column,
                    new QTableWidgetItem(qString(preview.rows()[row - ChoiceRows][column]).left(24)));
            item(row, column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        }
    }
    for (int row = ChoiceRows; row < rowCount(); ++row)
        rowNames << QString::number(row - ChoiceRows + 1);
    setHorizontalHeaderLabels(headings);
    setVerticalHeaderLabels(rowNames);
    horizontalHeader()->setMinimumSectionSize(
        fontMetrics().horizontalAdvance(translated(phrase("not used"))) + 50);
    resizeColumnsToContents();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    setFixedHeight(horizontalHeader()->sizeHint().height() + verticalHeader()->length() +
                   horizontalScrollBar()->sizeHint().height() + 2 * frameWidth());
}

void ColumnGrid::present(const std::vector<TableColumn>& columns) {
    QStringList labels;
    for (const ColumnMeaning& meaning : columnMeanings)
        labels << translated(phrase(meaning.label));
    m_particles.clear();
    for (const TableColumn& column : columns) {
        if (const auto [meaning, particle] = meaningAndParticleOf(column);
            columnMeanings.at(meaning).role == ColumnRole::OfParticle)
            m_particles << particle;
    }
    for (int number = 1; number <= limits::particles; ++number)
        m_particles << QString::number(number);
    m_particles.removeDuplicates();
    for (std::size_t i = 0; i < m_choices.size(); ++i) {
        const TableColumn column = i < columns.size() ? columns[i] : TableColumn();
        const auto [index, particle] = meaningAndParticleOf(column);
        const ColumnMeaning& meaning = columnMeanings.at(index);
        const Choices& choices = m_choices[i];
        choices.meaning->present(labels, index);
        choices.meaning->setToolTip("<p>" + translated(column.use).toHtmlEscaped());
        choices.particle->present(m_particles, meaning.role == ColumnRole::OfParticle
                                                   ? static_cast<int>(m_particles.indexOf(particle))
                                                   : -1);
        choices.particle->setEnabled(meaning.role == ColumnRole::OfParticle);
        QStringList units = QStringList{"–"} + unitsOf(meaning);
        const QString unit = qString(column.unit).section('/', 0, 0);
        // A heading that is not understood is shown too, so that the user can replace it.
        if (index > 0 && !unit.isEmpty() && !units.contains(unit, Qt::CaseInsensitive))
            units << unit + " ?";
        const auto isIt = [&](const QString& one) {
            return one.compare(unit, Qt::CaseInsensitive) == 0 || one == unit + " ?";
        };
        choices.unit->present(
            units, static_cast<int>((std::ranges::find_if(units, isIt) - units.begin()) % units.size()));
        choices.unit->setEnabled(units.size() > 1);
    }
}

QString ColumnGrid::whatIsLeftToChoose() const {
    for (int i = 0; i < m_particles.size(); ++i) {
        const auto chosen = std::ranges::count_if(m_choices, [&](const Choices& choices) {
            const Field field = columnMeanings.at(choices.meaning->currentIndex()).field;
            return choices.particle->currentIndex() == i &&
                   !QList{Field::Mass, Field::Charge, Field::Pid}.contains(field);
        });
        // A mass takes two particles, and any further one counts once it has been begun.
        if (chosen < 3 && (i < 2 || chosen > 0))
            return tr("Particle %1 has %2 of the 3 columns that its momentum needs.")
                .arg(m_particles[i], QString::number(chosen));
    }
    return {};
}

/// So that a row of px, py, pz, px, py, pz takes one choice a column.
QString ColumnGrid::particleThatLacks(int meaning, int column) const {
    for (const QString& particle : m_particles) {
        const auto givesIt = [&](const Choices& other) {
            return &other != &m_choices[column] && other.meaning->currentIndex() == meaning &&
                   other.particle->currentText() == particle;
        };
        if (std::ranges::none_of(m_choices, givesIt))
            return particle;
    }
    return m_particles.back();
}

void ColumnGrid::chooseMeaning(int column) {
    const Choices& choices = m_choices[column];
    const int meaning = choices.meaning->currentIndex();
    if (choices.particle->currentIndex() < 0)
        choices.particle->setCurrentText(particleThatLacks(meaning, column));
    if (!unitsOf(columnMeanings.at(meaning)).contains(choices.unit->currentText()))
        choices.unit->setCurrentIndex(0);
    rename(column);
}

void ColumnGrid::rename(int column) {
    const Choices& choices = m_choices[column];
    const ColumnMeaning& meaning = columnMeanings.at(choices.meaning->currentIndex());
    QString name = meaning.spelling;
    if (const QString particle = choices.particle->currentText(); meaning.role == ColumnRole::OfParticle)
        name = particle.isEmpty() || particle.toInt() > 0 ? name + particle : particle + '_' + name;
    if (unitsOf(meaning).contains(choices.unit->currentText()))
        name += " [" + choices.unit->currentText() + ']';
    else if (meaning.field == Field::Eta && choices.unit->count() > 1)
        name += " [1]";

    const std::string& heading = m_headings[column];
    const std::string place = '#' + std::to_string(column + 1);
    const bool isUnique = !heading.empty() && std::ranges::count(m_headings, heading) == 1;
    std::erase_if(m_renames, [&](const ColumnRename& old) {
        return old.from == place || old.from == heading ||
               (std::ranges::count(m_headings, old.from) == 0 && lowered(old.from) == lowered(heading));
    });
    m_renames.push_back({isUnique ? heading : place, name.toStdString()});
    emit renamed();
}

} // namespace invmass
