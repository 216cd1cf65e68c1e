#pragma once

#include "core/events/study/table_preview.h"

#include <QTableWidget>

namespace invmass {

class ChoiceBox;

/// A file's first rows, with a choice of meaning, particle and unit above each column.
class ColumnGrid : public QTableWidget {
    Q_OBJECT

public:
    ColumnGrid(const TablePreview& preview, std::vector<ColumnRename> renames);

    [[nodiscard]] const std::vector<ColumnRename>& renames() const { return m_renames; }
    void forgetRenames() { m_renames.clear(); }
    /// Sets the choices to what the reader makes of the columns under renames().
    void present(const std::vector<TableColumn>& columns);
    /// Says which particle has too few columns for a momentum; empty if none has.
    [[nodiscard]] QString whatIsLeftToChoose() const;

signals:
    void renamed();

private:
    struct Choices {
        ChoiceBox* meaning;
        ChoiceBox* particle;
        ChoiceBox* unit;
    };

    void chooseMeaning(int column);
    void rename(int column);
    [[nodiscard]] QString particleThatLacks(int meaning, int column) const;

    std::vector<std::string> m_headings;
    std::vector<ColumnRename> m_renames;
    std::vector<Choices> m_choices;
    QStringList m_particles;
};

} // namespace invmass
