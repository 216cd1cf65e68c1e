#include "ui/export/figure_csv.h"

#include "core/errors.h"
#include "ui/common/text.h"

namespace invmass {
namespace {

QString cellText(const Table::Cell& cell, const QString& decimalSign) {
    const double* number = std::get_if<double>(&cell);
    if (number == nullptr)
        return std::get<QString>(cell);
    return std::isfinite(*number) ? qString(exactText(*number)).replace('.', decimalSign) : QString();
}

/// A spreadsheet would take a cell that begins with a sign for a formula.
QString usersCell(QString cell, QChar separator) {
    static const QRegularExpression special("[\"\r\n]");
    if (!cell.isEmpty() && QStringView(u"=+-@").contains(cell.front()))
        cell.prepend('\'');
    return cell.contains(separator) || cell.contains(special) ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
}

/// Where each of a table's columns stands among all, to which it is added if need be. Tables share a column
/// of one name, but one table may have a name twice: a graph's slider E1 need not set the energy E1.
std::vector<qsizetype> placesAmong(QStringList& all, const QStringList& own) {
    std::vector<qsizetype> places;
    for (const QString& column : own) {
        qsizetype place = all.indexOf(column);
        while (place >= 0 && std::ranges::count(places, place) > 0)
            place = all.indexOf(column, place + 1);
        places.push_back(place >= 0 ? place : all.size());
        if (place < 0)
            all << column;
    }
    return places;
}

} // namespace

QByteArray csvOf(const Figure& figure, QChar separator, const QString& decimalSign) {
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
    if (std::ranges::any_of(tables, [](const auto& one) { return one.second.columns.contains("system"); }))
        columns << "system";
    if (namesPlots)
        columns << "plot";
    for (const auto& [name, table] : tables)
        columns << table.columns.at(table.columns.first() == "system" ? 1 : 0);
    columns.removeDuplicates();
    for (const auto& [name, table] : tables)
        placesAmong(columns, table.columns);

    QStringList headings;
    for (const QString& column : columns)
        headings << usersCell(column, separator);
    QByteArray csv = headings.join(separator).toUtf8() + '\n';
    for (const auto& [name, table] : tables) {
        const std::vector<qsizetype> places = placesAmong(columns, table.columns);
        for (const auto& row : table.rows) {
            QStringList cells(columns.size());
            if (namesPlots)
                cells[columns.indexOf("plot")] = name;
            for (qsizetype i = 0; i < table.columns.size(); ++i) {
                const QString text = cellText(row[i], decimalSign);
                cells[places[i]] = table.columns[i] == "system" || table.columns[i] == "text"
                                       ? usersCell(text.simplified(), separator)
                                       : text;
            }
            csv += cells.join(separator).toUtf8() + '\n';
        }
    }
    return csv;
}

} // namespace invmass
