#include "core/events/study/cuts.h"

#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>
#include <mutex>
#include <set>

namespace invmass {
namespace {

/// In the order of Cut::Quantity and Cut::Comparison. The particle's number goes in the place of #.
constexpr std::array<std::string_view, 6> typedQuantities{"pt#", "p#", "E#", "eta#", "|eta#|", "M"};
constexpr std::array<std::string_view, 6> printedQuantities{"pT#", "p#", "E#", "η#", "|η#|", "M"};
constexpr std::array<std::string_view, 4> typedComparisons{"<", "<=", ">=", ">"};
constexpr std::array<std::string_view, 4> printedComparisons{" < ", " ≤ ", " ≥ ", " > "};

bool hasNoUnit(const Cut& cut) {
    return cut.quantity == Cut::Quantity::Eta || cut.quantity == Cut::Quantity::AbsEta || !cut.column.empty();
}

/// A Cut can be constexpr, and so cannot own a string.
std::string_view lastingName(std::string_view name) {
    static std::mutex mutex;
    static std::set<std::string> names;
    const std::scoped_lock lock(mutex);
    return *names.emplace(name).first;
}

bool readsAsNumber(std::string_view text) {
    try {
        parseNumber(text, Dimension::Energy);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

std::optional<Cut> cutOnColumn(std::string_view text) {
    text = trimmed(text);
    const auto strip = [&](std::string_view open, char close) {
        const bool isWrapped = text.size() > open.size() && text.starts_with(open) && text.ends_with(close);
        if (isWrapped)
            text = trimmed(text.substr(open.size(), text.size() - open.size() - 1));
        return isWrapped;
    };
    const bool isAbsolute = strip("|", '|') || strip("abs(", ')');
    if ((!strip("\"", '"') && readsAsNumber(text)) || text.empty())
        return std::nullopt;
    return Cut{.quantity = isAbsolute ? Cut::Quantity::AbsColumn : Cut::Quantity::Column,
               .column = lastingName(text)};
}

/// A cut with only its quantity and particle set.
std::optional<Cut> cutOn(std::string_view text) {
    std::string name = replaced(lowered(text), "η", "eta");
    std::erase_if(name, [](char c) { return isSpace(c) || c == '_'; });
    if (name.starts_with("abs(") && name.ends_with(')'))
        name = '|' + name.substr(4, name.size() - 5) + '|';
    if (name == "m" || name == "mass")
        return Cut{Cut::Quantity::Mass};
    for (int quantity = 0; quantity < static_cast<int>(Cut::Quantity::Mass); ++quantity) {
        for (int number = 0; number <= limits::particles; ++number) {
            if (name == replaced(lowered(typedQuantities.at(quantity)), "#",
                                 number > 0 ? std::to_string(number) : ""))
                return Cut{.quantity = static_cast<Cut::Quantity>(quantity),
                           .particle = number > 0 ? std::optional(number - 1) : std::nullopt};
        }
    }
    return std::nullopt;
}

Cut::Comparison mirrored(Cut::Comparison comparison) {
    return static_cast<Cut::Comparison>(static_cast<int>(Cut::Comparison::Above) -
                                        static_cast<int>(comparison));
}

std::vector<Cut> cutsIn(std::string_view rest, bool takesColumns) {
    std::vector<std::string_view> terms;
    std::vector<Cut::Comparison> comparisons;
    for (auto at = rest.find_first_of("<>"); at != std::string_view::npos; at = rest.find_first_of("<>")) {
        const std::string_view sign = rest.substr(at, rest.substr(at + 1).starts_with('=') ? 2 : 1);
        terms.push_back(rest.substr(0, at));
        comparisons.push_back(static_cast<Cut::Comparison>(std::ranges::find(typedComparisons, sign) -
                                                           typedComparisons.begin()));
        rest.remove_prefix(at + sign.size());
    }
    terms.push_back(rest);
    if (comparisons.empty() || comparisons.size() > 2)
        throw InputError(phrase("it needs one of <, <=, > and >="));
    const auto subjectIn = [&](std::string_view term) {
        const auto known = cutOn(term);
        return known || !takesColumns ? known : cutOnColumn(term);
    };
    const std::size_t subject =
        terms.size() == 2 && (cutOn(terms[0]) || (!cutOn(terms[1]) && subjectIn(terms[0]))) ? 0 : 1;
    const auto start = subjectIn(terms[subject]);
    if (!start)
        throw InputError(phrase("it names no quantity that can be cut on"));
    std::vector<Cut> cuts;
    for (std::size_t i = 0; i < comparisons.size(); ++i) {
        Cut& cut = cuts.emplace_back(*start);
        const bool numberIsFirst = i < subject;
        cut.comparison = numberIsFirst ? mirrored(comparisons[i]) : comparisons[i];
        cut.value = parseNumber(terms[numberIsFirst ? i : i + 1],
                                hasNoUnit(cut) ? Dimension::Plain : Dimension::Energy);
    }
    if (cuts.size() == 2 && cuts[0].isLowerBound() == cuts[1].isLowerBound())
        throw InputError(phrase("its two signs point different ways"));
    return cuts;
}

std::vector<Cut> parsedCuts(std::string_view expression, bool takesColumns) {
    try {
        const std::string plain =
            replaced(replaced(replaced(std::string(expression), "≤", "<="), "≥", ">="), "&&", "&");
        std::vector<Cut> cuts;
        for (const std::string_view condition : split(plain, '&'))
            std::ranges::copy(cutsIn(condition, takesColumns), std::back_inserter(cuts));
        return cuts;
    } catch (const InputError& problem) {
        throw InputError(phrase("%1 is no cut: %2. A cut compares pt, p, E, eta, |eta| or M with a number, "
                                "as in pt>20, |eta|<2.1 or, for the second particle only, pt2>=500MeV")
                             .arg(inQuotes(expression), problem.message()));
    }
}

std::string columnTerm(const Cut& cut) {
    const std::string name(cut.column);
    const auto plain = cutOnColumn(name);
    const bool needsQuotes = cutOn(name) || !plain || plain->column != name;
    const std::string term = needsQuotes ? '"' + name + '"' : name;
    return cut.quantity == Cut::Quantity::AbsColumn ? '|' + term + '|' : term;
}

} // namespace

std::vector<Cut> parseCuts(std::string_view expression) {
    return parsedCuts(expression, false);
}

std::vector<Cut> parseCutsWithColumns(std::string_view expression) {
    return parsedCuts(expression, true);
}

std::vector<std::string> columnsCutOn(std::span<const Cut> cuts) {
    std::vector<std::string> names;
    for (const Cut& cut : cuts) {
        if (!cut.column.empty())
            names.emplace_back(cut.column);
    }
    return names;
}

const TableColumn& columnOfCut(const Cut& cut, std::span<const TableColumn> columns) {
    const TableColumn* found = findColumn(columns, cut.column);
    if (found != nullptr && found->holdsNumbers)
        return *found;
    const std::string expression = inQuotes(cutExpression(cut));
    if (found != nullptr)
        throw InputError(phrase("%1 is no cut: column %2 does not hold one number for each event")
                             .arg(expression, inQuotes(found->name)));
    std::vector<std::string> names{"pt", "p", "E", "eta", "|eta|", "M"};
    constexpr std::size_t mostListed = 40;
    for (const TableColumn& column : columns) {
        if (column.holdsNumbers && !column.name.empty() && !cutOn(column.name) && names.size() <= mostListed)
            names.push_back(names.size() < mostListed ? column.name : "…");
    }
    throw InputError(phrase("%1 is no cut: it names no quantity that can be cut on. Those are %2")
                         .arg(expression, joined(names)));
}

std::string cutExpression(const Cut& cut) {
    const std::string term = !cut.column.empty()
                                 ? columnTerm(cut)
                                 : replaced(std::string(typedQuantities.at(static_cast<int>(cut.quantity))),
                                            "#", cut.particle ? std::to_string(*cut.particle + 1) : "");
    return term + std::string(typedComparisons.at(static_cast<int>(cut.comparison))) + exactText(cut.value);
}

std::string cutsText(std::span<const Cut> cuts) {
    std::vector<std::string> texts;
    for (const Cut& cut : cuts) {
        const std::string term =
            !cut.column.empty() ? columnTerm(cut)
                                : replaced(std::string(printedQuantities.at(static_cast<int>(cut.quantity))),
                                           "#", cut.particle ? subscript(*cut.particle + 1) : "");
        // A column may hold long numbers of runs and events.
        texts.push_back(term + std::string(printedComparisons.at(static_cast<int>(cut.comparison))) +
                        printedText(cut.value, cut.column.empty() ? 6 : 12) + (hasNoUnit(cut) ? "" : " GeV"));
    }
    return joined(texts);
}

void checkCuts(std::span<const Cut> cuts, std::size_t particles) {
    for (const Cut& cut : cuts) {
        if (cut.particle && *cut.particle >= static_cast<int>(particles))
            throw InputError(phrase("the cut %1 is on particle %2, but only %3 are combined")
                                 .arg(cutExpression(cut), *cut.particle + 1, particles));
    }
}

} // namespace invmass
