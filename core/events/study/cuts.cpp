#include "core/events/study/cuts.h"

#include "core/errors.h"
#include "core/events/cells/cell_words.h"
#include "core/events/study/cut_formula.h"
#include "core/events/study/cut_signs.h"
#include "core/events/study/event_quantities.h"
#include "core/expressions/tokens.h"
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

std::optional<double> numberIn(std::string_view text, Dimension dimension) {
    try {
        return parseNumber(text, dimension);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

bool readsAsNumber(std::string_view text) {
    return numberIn(text, Dimension::Energy).has_value();
}

/// A Cut can hold neither a unit for a column nor every digit of a long event number.
bool suitsABound(std::string_view term) {
    return !readsAsNumber(term) ||
           std::abs(numberIn(term, Dimension::Plain).value_or(HUGE_VAL)) < longWholeNumber;
}

/// For one name, alone or as |name|, that is none of the program's.
std::optional<Cut> cutOnColumn(std::string_view text) {
    std::vector<Token> tokens;
    try {
        tokens = tokensOf(text);
    } catch (const InputError&) {
        return std::nullopt;
    }
    const bool isAbsolute = tokens.size() == 3 && tokens.front().text == "abs(";
    if (!isAbsolute && tokens.size() != 1)
        return std::nullopt;
    const Token& name = tokens[isAbsolute ? 1 : 0];
    if (name.text.empty() ||
        (name.kind != Token::Kind::Quoted && (name.kind != Token::Kind::Name || quantityNamed(name.text))))
        return std::nullopt;
    return Cut{.quantity = isAbsolute ? Cut::Quantity::AbsColumn : Cut::Quantity::Column,
               .column = lastingName(name.text)};
}

/// A cut with only its quantity and particle set.
std::optional<Cut> cutOn(std::string_view text) {
    std::string name = replaced(lowered(text), "η", "eta");
    std::erase_if(name, [](char c) { return isSpace(c) || c == '_'; });
    for (const std::string_view start : {"abs(", "fabs("}) {
        if (name.starts_with(start) && name.ends_with(')'))
            name = '|' + name.substr(start.size(), name.size() - start.size() - 1) + '|';
    }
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

/// The terms of a cut, and the signs between them.
struct CutTerms {
    std::vector<std::string_view> terms;
    std::vector<Cut::Comparison> comparisons;
};

CutTerms termsIn(std::string_view rest) {
    CutTerms found;
    for (auto at = rest.find_first_of("<>"); at != std::string_view::npos; at = rest.find_first_of("<>")) {
        const std::string_view sign = rest.substr(at, rest.substr(at + 1).starts_with('=') ? 2 : 1);
        found.terms.push_back(rest.substr(0, at));
        found.comparisons.push_back(static_cast<Cut::Comparison>(std::ranges::find(typedComparisons, sign) -
                                                                 typedComparisons.begin()));
        rest.remove_prefix(at + sign.size());
    }
    found.terms.push_back(rest);
    return found;
}

/// Of the term `subject`, which `start` is a cut on, with the numbers beside it.
std::vector<Cut> boundsIn(const CutTerms& found, std::size_t subject, const Cut& start) {
    std::vector<Cut> cuts;
    for (std::size_t i = 0; i < found.comparisons.size(); ++i) {
        Cut& cut = cuts.emplace_back(start);
        const bool numberIsFirst = i < subject;
        cut.comparison = numberIsFirst ? mirrored(found.comparisons[i]) : found.comparisons[i];
        cut.value = parseNumber(found.terms[numberIsFirst ? i : i + 1],
                                hasNoUnit(cut) ? Dimension::Plain : Dimension::Energy);
    }
    if (cuts.size() == 2 && cuts[0].isLowerBound() == cuts[1].isLowerBound())
        throw InputError(phrase("its two signs point different ways"));
    return cuts;
}

std::string withAsciiComparisons(std::string_view expression) {
    return replaced(replaced(std::string(expression), "≤", "<="), "≥", ">=");
}

std::vector<Cut> plainCutsIn(std::string_view expression) {
    const std::string plain = replaced(withAsciiComparisons(expression), "&&", "&");
    std::vector<Cut> cuts;
    for (const std::string_view condition : split(plain, '&')) {
        const CutTerms found = termsIn(condition);
        if (found.comparisons.empty() || found.comparisons.size() > 2)
            throw InputError(phrase("it needs one of <, <=, > and >="));
        const std::size_t subject = found.terms.size() == 2 && cutOn(found.terms[0]) ? 0 : 1;
        const auto start = cutOn(found.terms[subject]);
        if (!start)
            throw InputError(phrase("it names no quantity that can be cut on"));
        std::ranges::copy(boundsIn(found, subject, *start), std::back_inserter(cuts));
    }
    return cuts;
}

/// One name between numbers needs no formula, and so keeps its speed and its slider.
std::vector<Cut> boundsOrFormula(std::string_view condition) {
    const std::string plain = withAsciiComparisons(condition);
    const CutTerms found = termsIn(plain);
    const std::size_t count = found.terms.size();
    if ((count == 2 || count == 3) &&
        std::ranges::count_if(found.terms, readsAsNumber) + 1 == std::ssize(found.terms)) {
        const std::size_t subject = count == 2 && readsAsNumber(found.terms[1]) ? 0 : 1;
        auto start = cutOn(found.terms[subject]);
        if (!start && std::ranges::all_of(found.terms, suitsABound))
            start = cutOnColumn(found.terms[subject]);
        if (start)
            return boundsIn(found, subject, *start);
    }
    checkFormula(condition);
    return {{.quantity = Cut::Quantity::Formula, .value = 0.5, .formula = lastingName(condition)}};
}

std::vector<Cut> anyCutsIn(std::string_view expression) {
    checkCutLength(expression);
    const std::string plain = withPlainSigns(expression);
    const std::vector<Token> tokens = tokensOf(plain);
    if (splitTokens(tokens, Token::Kind::Or).size() > 1)
        return boundsOrFormula(trimmed(plain));
    std::vector<Cut> cuts;
    for (const Tokens condition : splitTokens(tokens, Token::Kind::And))
        std::ranges::copy(boundsOrFormula(sourceOf(condition)), std::back_inserter(cuts));
    return cuts;
}

/// Puts the cut before the reason of any refusal.
template <typename Check>
decltype(auto) blamingCut(const Cut& cut, Check check) {
    try {
        return check();
    } catch (const InputError& problem) {
        throw InputError(phrase("%1 is no cut: %2").arg(inQuotes(cutExpression(cut)), problem.message()));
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
    try {
        return plainCutsIn(expression);
    } catch (const InputError& problem) {
        throw InputError(phrase("%1 is no cut: %2. A cut compares pt, p, E, eta, |eta| or M with a number, "
                                "as in pt>20, |eta|<2.1 or, for the second particle only, pt2>=500MeV")
                             .arg(inQuotes(expression), problem.message()));
    }
}

std::vector<Cut> parseCutsWithColumns(std::string_view expression) {
    try {
        return plainCutsIn(expression);
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): it may yet name a column, or be a formula
    }
    try {
        return anyCutsIn(expression);
    } catch (const InputError& problem) {
        throw InputError(phrase("%1 is no cut: %2. Cuts look like pt>20, |eta|<2.1, pt2>=500MeV, "
                                "60<M12<120, Q1*Q2<0 or Type==GG")
                             .arg(inQuotes(expression), problem.message()));
    }
}

std::vector<std::string> columnsCutOn(std::span<const Cut> cuts) {
    std::vector<std::string> names;
    for (const Cut& cut : cuts) {
        if (!cut.column.empty())
            names.emplace_back(cut.column);
        std::ranges::copy(columnsInFormula(cut.formula), std::back_inserter(names));
    }
    return names;
}

const TableColumn& columnOfNumbers(std::string_view name, std::span<const TableColumn> columns) {
    const TableColumn* found = findColumn(columns, name);
    if (found != nullptr && (found->holdsNumbers || found->holdsFlags))
        return *found;
    if (found != nullptr) {
        const Message problem =
            phrase("column %1 does not hold one number for each event").arg(inQuotes(found->name));
        throw InputError(found->holdsText ? phrase("%1; compare its text with == or !=").arg(problem)
                                          : problem);
    }
    std::vector<std::string> names{"pt", "p", "E", "eta", "|eta|", "phi", "Q", "M", "M12"};
    names.insert(names.end(), totalNames.begin(), totalNames.end());
    constexpr std::size_t mostListed = 43;
    for (const TableColumn& column : columns) {
        if ((column.holdsNumbers || column.holdsText) && !column.name.empty() &&
            !quantityNamed(column.name) && names.size() <= mostListed)
            names.push_back(names.size() < mostListed ? column.name : "…");
    }
    throw InputError(
        phrase("%1 is no quantity that can be cut on. Those are %2").arg(inQuotes(name), joined(names)));
}

const TableColumn& columnOfCut(const Cut& cut, std::span<const TableColumn> columns) {
    return *blamingCut(cut, [&] { return &columnOfNumbers(cut.column, columns); });
}

std::string cutExpression(const Cut& cut) {
    if (!cut.formula.empty())
        return std::string(cut.formula);
    const std::string term = !cut.column.empty()
                                 ? columnTerm(cut)
                                 : replaced(std::string(typedQuantities.at(static_cast<int>(cut.quantity))),
                                            "#", cut.particle ? std::to_string(*cut.particle + 1) : "");
    return term + std::string(typedComparisons.at(static_cast<int>(cut.comparison))) + exactText(cut.value);
}

std::string cutsText(std::span<const Cut> cuts) {
    std::vector<std::string> texts;
    for (const Cut& cut : cuts) {
        if (!cut.formula.empty()) {
            texts.emplace_back(cut.formula);
            continue;
        }
        const std::string term =
            !cut.column.empty() ? columnTerm(cut)
                                : replaced(std::string(printedQuantities.at(static_cast<int>(cut.quantity))),
                                           "#", cut.particle ? subscript(*cut.particle + 1) : "");
        // A column may hold long numbers of runs and events.
        texts.push_back(term + std::string(printedComparisons.at(static_cast<int>(cut.comparison))) +
                        printedText(cut.value, cut.column.empty() ? 6 : 15) + (hasNoUnit(cut) ? "" : " GeV"));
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

void checkCuts(std::span<const Cut> cuts, const EventTable& table) {
    checkCuts(cuts, table.particles.size());
    for (const Cut& cut : cuts) {
        if (!cut.column.empty())
            columnOfCut(cut, table.columns);
        if (!cut.formula.empty())
            blamingCut(cut, [&] { checkFormula(cut.formula, &table); });
    }
}

} // namespace invmass
