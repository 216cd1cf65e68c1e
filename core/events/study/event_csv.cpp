#include "core/events/study/event_csv.h"

#include "core/errors.h"
#include "core/events/study/cut_names.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

#include <algorithm>

namespace invmass {
namespace {

struct ExtraColumn {
    std::string heading;
    std::optional<EventQuantity> quantity;
    std::size_t kept = 0; ///< if it is the file's
};

std::optional<EventQuantity> numberedQuantity(std::string_view name) {
    const auto quantity = quantityNamed(name);
    return quantity && !quantity->particles.empty() ? quantity : std::nullopt;
}

std::string_view withoutDoubleQuotes(std::string_view name) {
    const bool isQuoted = name.size() > 1 && name.starts_with('"') && name.ends_with('"');
    return isQuoted ? name.substr(1, name.size() - 2) : name;
}

/// An apostrophe keeps a spreadsheet from running the text as a formula.
std::string textCell(const std::string& text) {
    const bool looksLikeFormula = text.find_first_of("=+-@") == 0;
    if (!looksLikeFormula && text.find_first_of(",;\"\t\r\n") == std::string::npos)
        return text;
    return (looksLikeFormula ? "\"'" : "\"") + replaced(text, "\"", "\"\"") + '"';
}

ExtraColumn extraNamed(const std::string& name, const EventTable& table) {
    if (const auto quantity = numberedQuantity(name)) {
        quantity->check(name, table);
        return {name, quantity};
    }
    const TableColumn* column = findColumn(table.columns, withoutDoubleQuotes(name));
    if (const auto total = quantityNamed(name);
        column == nullptr && total && total->kind > EventQuantity::Kind::Mass)
        return {name, total};
    if (column == nullptr) {
        std::vector<std::string> names = extrasOffered(table);
        if (constexpr std::size_t mostListed = 60; names.size() > mostListed) {
            names.resize(mostListed);
            names.emplace_back("…");
        }
        throw InputError(
            phrase("%1 cannot be added to the table; these can: %2").arg(inQuotes(name), joined(names)));
    }
    if (column->variesWithinEvents)
        throw InputError(
            phrase("column %1 does not hold one value for each event").arg(inQuotes(column->name)));
    checkColumnIsRead(*column);
    return {column->name, std::nullopt, column->kept.value_or(0)};
}

std::string extraCell(const ExtraColumn& extra, const EventStudy& study, Eigen::Index event) {
    if (extra.quantity) {
        const double value = extra.quantity->of(study, event);
        return std::isfinite(value) ? exactText(value) : std::string();
    }
    const std::string text = study.keptText(event, extra.kept);
    return std::isnan(study.keptValue(event, extra.kept)) ? textCell(text) : text;
}

} // namespace

std::vector<std::string> extrasOffered(const EventTable& table) {
    std::vector<std::string> names;
    for (std::size_t number = 1; number <= table.particles.size(); ++number) {
        for (const std::string stem : {"pt", "eta", "phi", "E", "Q"}) {
            if (stem != "Q" || table.hasCharges || table.simulated)
                names.push_back(stem + std::to_string(number));
        }
    }
    for (const char* total : totalNames) {
        if (findColumn(table.columns, total) == nullptr)
            names.emplace_back(total);
    }
    for (const TableColumn& column : table.columns) {
        if (column.variesWithinEvents || findColumn(table.columns, column.name) != &column)
            continue;
        if (!numberedQuantity(column.name))
            names.push_back(column.name);
        else if (column.role != TableColumn::Role::OfParticle)
            names.push_back('"' + column.name + '"');
    }
    return names;
}

std::vector<std::string> columnsAmong(std::span<const std::string> extras) {
    std::vector<std::string> names;
    for (const std::string& name : extras) {
        if (!numberedQuantity(name))
            names.emplace_back(withoutDoubleQuotes(name));
    }
    return names;
}

void writeEventCsv(const EventStudy& study, std::span<const std::string> extras,
                   const std::function<void(std::string_view)>& write) {
    constexpr std::size_t pieceBytes = std::size_t{1} << 16;
    const bool hasFileMass = !study.table().massColumn.empty();
    std::vector<std::string> headings{"line", "m_exact", "m_order0", "m_order1", "m_order2"};
    if (hasFileMass)
        headings.emplace_back("m_file");
    const std::vector<std::string>& files = study.table().files;
    if (!files.empty())
        headings.emplace_back("file");
    std::vector<ExtraColumn> columns;
    for (const std::string& name : extras) {
        if (&*std::ranges::find(extras, name) != &name)
            continue;
        std::string heading = columns.emplace_back(extraNamed(name, study.table())).heading;
        while (std::ranges::count(headings, textCell(heading)) > 0)
            heading += "_2";
        headings.push_back(textCell(heading));
    }
    std::string text = joined(headings, ",") + '\n';
    for (Eigen::Index event = 0; event < study.size(); ++event) {
        const Expansion expansion = study.expansion(event);
        text += std::to_string(study.line(event));
        for (const double mass :
             {expansion.mExact, expansion.order[0], expansion.order[1], expansion.order[2]})
            (text += ',') += exactText(mass);
        if (hasFileMass)
            text += ',';
        if (!std::isnan(study.fileMass(event)))
            text += exactText(study.fileMass(event));
        if (!files.empty())
            (text += ',') += textCell(files[study.file(event)]);
        for (const ExtraColumn& column : columns)
            (text += ',') += extraCell(column, study, event);
        text += '\n';
        if (text.size() >= pieceBytes) {
            write(text);
            text.clear();
        }
    }
    write(text);
}

} // namespace invmass
