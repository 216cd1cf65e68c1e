#include "ui/export/figure_csv.h"

#include "core/errors.h"
#include "ui/common/text.h"

namespace invmass {
namespace {

QString cellText(const Table::Cell& cell) {
    const double* number = std::get_if<double>(&cell);
    if (number == nullptr)
        return std::get<QString>(cell);
    return std::isfinite(*number) ? qString(exactText(*number)) : QString();
}

} // namespace

QByteArray csvOf(const Figure& figure) {
    std::vector<std::pair<QString, Table>> tables;
    for (const Panel& panel : figure.panels) {
        if (panel.table)
            tables.emplace_back(panel.name, panel.table());
    }
    if (tables.empty())
        throw InputError(tr("there are no numbers to write. %1")
                             .arg(figure.panels.front().paragraphs.join(' '))
                             .toStdString());
    const bool namesPlots = figure.plotCount() > 1;
    QStringList columns;
    if (namesPlots)
        columns << "plot";
    for (const auto& [name, table] : tables)
        columns << table.columns.first();
    for (const auto& [name, table] : tables)
        columns += table.columns;
    columns.removeDuplicates();

    QByteArray csv = columns.join(',').toUtf8() + '\n';
    for (const auto& [name, table] : tables) {
        for (const auto& row : table.rows) {
            QStringList cells(columns.size());
            if (namesPlots)
                cells[0] = name;
            for (qsizetype i = 0; i < table.columns.size(); ++i)
                cells[columns.indexOf(table.columns[i])] = cellText(row[i]);
            csv += cells.join(',').toUtf8() + '\n';
        }
    }
    return csv;
}

} // namespace invmass
