#include "core/events/study/quantity_values.h"

#include "core/errors.h"
#include "core/events/cells/cell_words.h"
#include "core/events/study/cut_arithmetic.h"
#include "core/events/study/cut_bounds.h"
#include "core/events/study/cut_formula.h"
#include "core/events/study/cut_names.h"
#include "core/events/study/cut_units.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

#include <algorithm>
#include <map>
#include <utility>

namespace invmass {
namespace {

constexpr double largestPlotted = 1e100;

[[noreturn]] void refuseQuantity(std::string_view expression, const Message& reason) {
    throw InputError(phrase("%1 has no histogram: %2").arg(inQuotes(expression), reason));
}

const TableColumn* textColumnOf(Tokens tokens, const EventTable& table) {
    tokens = withoutBrackets(tokens);
    const TableColumn* column = tokens.size() == 1 ? columnFor(tokens.front(), table) : nullptr;
    return column != nullptr && column->holdsText ? column : nullptr;
}

QuantityCounts countsByPlace(const Bins& bins, const std::vector<std::size_t>& byPlace) {
    QuantityCounts counts{Histogram(bins.scale, bins.count), byPlace[bins.count], byPlace[bins.count + 1]};
    for (int bin = 0; bin < bins.count; ++bin)
        counts.inside.addToBin(bin, static_cast<double>(byPlace[bin]));
    return counts;
}

} // namespace

QuantityValues::QuantityValues(const EventStudy& study, std::string_view expression)
    : m_expression(expression) {
    checkQuantity(expression, &study.table());
    const std::string plain = withPlainSigns(expression);
    const std::vector<Token> tokens = tokensOf(plain);
    const TableColumn* column = textColumnOf(tokens, study.table());
    if (column != nullptr && takeTexts(study, *column))
        return;
    m_values = expressionValues(tokens, study);
    m_each = study.size() > 0 ? m_values.size() / study.size() : 1;
    m_unit = unitOfExpression(tokens, study.table());
    findBulk();
}

/// False for a column of numbers in which a few cells hold text.
bool QuantityValues::takeTexts(const EventStudy& study, const TableColumn& column) {
    checkColumnIsRead(column);
    const std::size_t kept = column.kept.value_or(0);
    std::map<std::string, std::size_t> found;
    std::ptrdiff_t textsOverNumbers = 0;
    for (Eigen::Index event = 0; event < study.size(); ++event) {
        const bool isNumber = !std::isnan(study.keptValue(event, kept));
        if (const std::string text = study.keptText(event, kept); !text.empty()) {
            ++found[text];
            textsOverNumbers += isNumber ? -1 : holdsNothing(text) ? 0 : 1;
        }
    }
    if (found.empty() || (column.holdsNumbers && textsOverNumbers <= 0))
        return false;
    for (const auto& [text, count] : found)
        m_texts.push_back(text);
    constexpr std::size_t mostBars = 20;
    std::ranges::stable_sort(m_texts, std::greater(), [&](const std::string& text) { return found[text]; });
    m_texts.resize(std::min(m_texts.size(), mostBars));
    std::ranges::sort(m_texts);
    for (Eigen::Index event = 0; event < study.size(); ++event) {
        const std::string text = study.keptText(event, kept);
        m_values.push_back(
            text.empty() ? NAN : static_cast<double>(std::ranges::find(m_texts, text) - m_texts.begin()));
    }
    m_bulk = {0, static_cast<double>(m_texts.size() - 1)};
    m_areWhole = true;
    return true;
}

void QuantityValues::findBulk() {
    constexpr std::size_t enoughValues = 100'000;
    const auto isPlotted = [](double value) { return std::abs(value) < largestPlotted; };
    const std::size_t stride = 1 + std::ranges::count_if(m_values, isPlotted) / enoughValues;
    std::vector<double> some;
    for (std::size_t i = 0, seen = 0; i < m_values.size(); ++i) {
        // By event, so that no particle is passed over.
        if (isPlotted(m_values[i]) && seen++ / m_each % stride == 0)
            some.push_back(m_values[i]);
    }
    if (some.empty())
        refuseQuantity(m_expression, phrase("it has a value in no event"));
    m_bulk = bulkRange(some);
    m_areWhole = std::ranges::all_of(some, [this](double value) {
        return !m_bulk.contains(value) || (value == std::floor(value) && std::abs(value) < 1e14);
    });
    // Values that differ only by their rounding errors are one.
    if (const double size = std::abs(m_bulk.high);
        !m_areWhole && m_bulk.high - m_bulk.low <= std::max(1e-9 * size, 1e-100)) {
        const double half = std::max(size / 10, 1e-99);
        m_bulk = {m_bulk.low - half, m_bulk.high + half};
    }
}

Message QuantityValues::title(std::string_view name) const {
    return (isOfEachParticle() ? phrase("%1 of each particle") : phrase("%1 of each event")).arg(name);
}

std::vector<Message> QuantityValues::uncounted(const QuantityCounts& counts) const {
    std::vector<Message> remarks;
    if (counts.outside > 0)
        remarks.push_back((m_texts.empty() ? phrase("%1 outside the range") : phrase("%1 with rarer texts"))
                              .arg(groupedCount(counts.outside)));
    if (counts.missing > 0)
        remarks.push_back(phrase("%1 with no value").arg(groupedCount(counts.missing)));
    return remarks;
}

Bins QuantityValues::bins(std::optional<Range> range, std::optional<int> count) const {
    if (!m_texts.empty())
        return BinGrid{-0.5, 1}.over(m_bulk);
    const Range shown = range.value_or(m_bulk);
    const double span = shown.high - shown.low;
    const double width = span / count.value_or(suitableBinCount(m_values.size()));
    if (m_areWhole) {
        const bool hasBinForEach = span < count.value_or(100);
        return BinGrid{-0.5, hasBinForEach ? 1 : std::ceil(count ? width : roundBinWidth(width))}.over(shown);
    }
    const Bins round = BinGrid{0, roundBinWidth(width)}.over(shown);
    return count ? Bins{{range.value_or(round.scale)}, *count} : round;
}

void QuantityValues::placeIn(const Bins& bins) {
    if (std::exchange(m_bins, bins) == bins)
        return;
    const Histogram histogram(bins.scale, bins.count);
    m_places.clear();
    m_places.reserve(m_values.size());
    m_allCounts.assign(bins.count + 2, 0);
    const double slack = roundingSlack(std::max(-bins.scale.low, bins.scale.high));
    for (const double value : m_values) {
        const auto bin = histogram.binOf(value + slack);
        const int place = bin ? *bin : histogram.binOf(value - slack).value_or(bins.count);
        ++m_allCounts[m_places.emplace_back(std::isnan(value) ? bins.count + 1 : place)];
    }
}

QuantityCounts QuantityValues::counts(const Bins& bins) {
    placeIn(bins);
    return countsByPlace(bins, m_allCounts);
}

QuantityCounts QuantityValues::counts(const Bins& bins, std::span<const std::uint32_t> events) {
    placeIn(bins);
    std::vector<std::size_t> byPlace(bins.count + 2);
    for (std::size_t each = m_each, i = 0; i < each; ++i) {
        for (const std::size_t event : events)
            ++byPlace[m_places[event * each + i]];
    }
    return countsByPlace(bins, byPlace);
}

std::vector<Eigen::Index> QuantityValues::eventsIn(const Bins& bins, int bin,
                                                   std::span<const std::uint32_t> events) {
    placeIn(bins);
    std::vector<Eigen::Index> found;
    std::ranges::copy_if(events, std::back_inserter(found), [&](std::size_t event) {
        return std::ranges::count(std::span(m_places).subspan(event * m_each, m_each), bin) > 0;
    });
    return found;
}

void checkQuantity(std::string_view expression, const EventTable* table) {
    try {
        checkCutLength(expression);
        const std::string plain = withPlainSigns(expression);
        const std::vector<Token> tokens = tokensOf(plain);
        if (std::ranges::any_of(tokens,
                                [](const Token& token) { return token.kind >= Token::Kind::Comparison; }))
            throw InputError(phrase("it is a condition. Name only the quantity, such as pt, M12 or pt1+pt2"));
        if (table != nullptr && textColumnOf(tokens, *table) != nullptr)
            return;
        NamedValues names(table);
        arithmeticOf(tokens, [&](const Token& name) { return names.valueOf(name, false); });
        if (table != nullptr)
            checkUnits(tokens, tokens, *table);
    } catch (const InputError& problem) {
        refuseQuantity(expression, problem.message());
    }
}

std::vector<std::string> columnsInQuantity(std::string_view expression) {
    try {
        return columnsInFormula(withPlainSigns(expression));
    } catch (const InputError&) {
        return {};
    }
}

std::vector<std::string> columnsToCutOn(const EventTable& table) {
    std::vector<std::string> names;
    for (const bool areUnused : {true, false}) {
        for (const TableColumn& column : table.columns) {
            using Role = TableColumn::Role;
            // A particle's type may be a text that says how it was measured.
            const bool isUnused =
                column.role == Role::None || (column.role == Role::OfParticle && column.field == Field::Pid);
            if (isUnused == areUnused && (isUnused || column.role != Role::OfParticle) &&
                (column.holdsNumbers || column.holdsText) && column.name.find('"') == std::string::npos &&
                findColumn(table.columns, column.name) == &column)
                names.push_back(expressionCutOn({.quantity = Cut::Quantity::Column, .column = column.name}));
        }
    }
    return names;
}

} // namespace invmass
