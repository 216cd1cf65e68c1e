#include "core/events/study/cut_columns.h"

#include "core/analysis/scale.h"
#include "core/errors.h"
#include "core/events/study/cut_arithmetic.h"
#include "core/events/study/cut_bounds.h"
#include "core/events/study/cut_formula.h"
#include "core/events/study/cut_names.h"
#include "core/expressions/calculation.h"
#include "core/text/number_format.h"
#include "core/text/power_of_ten.h"
#include "core/text/strings.h"

#include <algorithm>
#include <numeric>

namespace invmass {
namespace {

/// sinh η in the place of η, which orders particles alike and spares a logarithm for each.
double particleQuantity(const EventStudy& study, Eigen::Index event, std::size_t particle,
                        Cut::Quantity quantity) {
    const ThreeVector& momentum = study.momentum(event, particle);
    if (quantity == Cut::Quantity::Momentum)
        return momentum.norm();
    if (quantity == Cut::Quantity::Energy)
        return std::sqrt(momentum.squaredNorm() + std::pow(study.mass(event, particle), 2));
    const double pt = momentum.head<2>().norm();
    if (quantity == Cut::Quantity::Pt)
        return pt;
    const double sinhEta = momentum.z() == 0 ? 0 : momentum.z() / pt;
    return quantity == Cut::Quantity::Eta ? sinhEta : std::abs(sinhEta);
}

bool shareAColumn(const Cut& first, const Cut& second) {
    return first.quantity == second.quantity && first.particle == second.particle &&
           first.column == second.column && first.formula == second.formula &&
           first.isLowerBound() == second.isLowerBound();
}

const TableColumn& keptColumn(const EventStudy& study, const Cut& cut) {
    const TableColumn& column = columnOfCut(cut, study.table().columns);
    checkColumnIsRead(column);
    return column;
}

double columnValue(const EventStudy& study, Eigen::Index event, const Cut& cut, const TableColumn& column) {
    const double value = cellValue(study, event, column);
    return cut.quantity == Cut::Quantity::AbsColumn ? std::abs(value) : value;
}

std::vector<double> quantitiesFor(const EventStudy& study, const Cut& cut) {
    checkCuts({&cut, 1}, study.table());
    if (!cut.formula.empty())
        return formulaResults(cut.formula, study, 0, study.size());
    const TableColumn* column = cut.column.empty() ? nullptr : &keptColumn(study, cut);
    std::vector<double> values(study.size());
    for (Eigen::Index event = 0; event < study.size(); ++event)
        values[event] =
            column == nullptr ? cutQuantity(study, event, cut) : columnValue(study, event, cut, *column);
    return values;
}

/// Nothing unless the cut is a formula that only compares an expression with a number.
std::optional<Bound> soleBoundOf(const Cut& cut, const EventTable& table) {
    if (cut.formula.empty())
        return std::nullopt;
    checkCuts({&cut, 1}, table);
    // A whole number that a double cannot hold is kept as text, which only the formula reads.
    for (const std::string& name : columnsInFormula(cut.formula)) {
        const TableColumn* column = findColumn(table.columns, name);
        const auto holdsText = [&](const EventBlock& block) {
            return !block.keptTexts[column->kept.value_or(0)].empty();
        };
        if (column != nullptr && (!column->kept || std::ranges::any_of(table.blocks, holdsText)))
            return std::nullopt;
    }
    const std::vector<Bound> bounds = boundsOf(cut, table);
    return bounds.size() == 1 ? std::optional(bounds.front()) : std::nullopt;
}

/// For every particle, that of the one nearest to failing.
std::vector<double> quantitiesFor(const EventStudy& study, const Bound& bound) {
    const std::vector<double> all = expressionValues(tokensOf(bound.expression), study);
    std::vector<double> values(study.size());
    for (std::size_t event = 0; event < values.size(); ++event) {
        const std::size_t each = all.size() / values.size();
        const auto own = std::span(all).subspan(event * each, each);
        values[event] = std::accumulate(own.begin(), own.end(), own.front(),
                                        bound.isLower() ? leastOfTwo : greatestOfTwo);
    }
    return values;
}

/// The values that pass, both ends included.
Range passingValues(const Cut& cut) {
    const bool isStrict =
        cut.comparison == Cut::Comparison::Above || cut.comparison == Cut::Comparison::Below;
    const double inwards = cut.isLowerBound() ? 1 : -1;
    const double slack = inwards * roundingSlack(cut.value);
    const double end = isStrict ? std::nextafter(cut.value + slack, inwards * HUGE_VAL) : cut.value - slack;
    return cut.isLowerBound() ? Range{end, HUGE_VAL} : Range{-HUGE_VAL, end};
}

} // namespace

double cutQuantity(const EventStudy& study, Eigen::Index event, const Cut& cut) {
    if (!cut.formula.empty())
        return formulaResults(cut.formula, study, event, 1).front();
    if (!cut.column.empty())
        return columnValue(study, event, cut, keptColumn(study, cut));
    if (cut.quantity == Cut::Quantity::Mass)
        return study.exactMasses()[event];
    double value = particleQuantity(study, event, cut.particle.value_or(0), cut.quantity);
    for (std::size_t i = 1; !cut.particle && i < study.hypotheses().size(); ++i) {
        const double other = particleQuantity(study, event, i, cut.quantity);
        value = cut.isLowerBound() ? std::min(value, other) : std::max(value, other);
    }
    return cut.quantity == Cut::Quantity::Eta || cut.quantity == Cut::Quantity::AbsEta ? std::asinh(value)
                                                                                       : value;
}

void CutColumns::Test::narrow(std::vector<std::uint32_t>& kept) const {
    const auto [low, high] = passing;
    const double* const all = values->data();
    std::size_t count = 0;
    // With no branch, since whether an event passes cannot be predicted.
    for (const std::uint32_t event : kept) {
        kept[count] = event;
        count += static_cast<std::size_t>(all[event] >= low) & static_cast<std::size_t>(all[event] <= high);
    }
    kept.resize(count);
}

CutColumns::Test CutColumns::testFor(const EventStudy& study, const Cut& cut) const {
    const std::optional<Bound> bound = soleBoundOf(cut, study.table());
    const Cut compared = bound ? Cut{Cut::Quantity::Formula, bound->comparison, bound->value} : cut;
    Test test{nullptr, passingValues(compared), compared, bound ? bound->expression : std::string()};
    const auto held = std::ranges::find_if(m_tests, [&](const Test& other) {
        return shareAColumn(other.cut, compared) && other.expression == test.expression;
    });
    test.values = held != m_tests.end()
                      ? held->values
                      : std::make_shared<const std::vector<double>>(bound ? quantitiesFor(study, *bound)
                                                                          : quantitiesFor(study, cut));
    return test;
}

void CutColumns::select(const EventStudy& study, std::span<const Cut> cuts,
                        std::vector<std::uint32_t>& kept) {
    checkCuts(cuts, study.hypotheses().size());
    // All are worked out first, so that a refusal leaves everything as it was.
    std::vector<Test> tests;
    for (const Cut& cut : cuts)
        tests.push_back(testFor(study, cut));
    m_tests = std::move(tests);
    m_counts.clear();
    kept.resize(study.size());
    std::iota(kept.begin(), kept.end(), 0);
    for (const Test& test : m_tests) {
        test.narrow(kept);
        m_counts.push_back(kept.size());
    }
}

std::vector<std::uint32_t> CutColumns::selectWithout(std::size_t place) const {
    std::vector<std::uint32_t> kept(m_tests.at(place).values->size());
    std::iota(kept.begin(), kept.end(), 0);
    for (const Test& test : m_tests) {
        if (&test != &m_tests[place])
            test.narrow(kept);
    }
    return kept;
}

double cutReach(const EventStudy& study, const Cut& cut) {
    constexpr Eigen::Index enoughEvents = 2000;
    std::vector<double> values;
    for (Eigen::Index event = 0; event < study.size(); event += 1 + study.size() / enoughEvents) {
        if (const double value = cutQuantity(study, event, cut); value > 0 && std::isfinite(value))
            values.push_back(value);
    }
    if (values.empty())
        return 1;
    const auto high = values.begin() + std::ssize(values) * 99 / 100;
    std::nth_element(values.begin(), high, values.end());
    const double step = powerOfTen(std::floor(std::log10(*high))) / 2;
    return roundedToDigits(step * (std::floor(*high / step) + 1), 3);
}

EventStudy withCuts(const EventStudy& study, std::span<const Cut> cuts) {
    std::vector<std::uint32_t> kept;
    CutColumns().select(study, cuts, kept);
    return study.narrowedTo(kept, cuts);
}

Message nothingLeftMessage(const EventStudy& study, std::span<const Cut> cuts) {
    if (study.table().eventCount == 0)
        return phrase("every row has an energy below its particle's mass");
    if (study.size() == 0) {
        const std::size_t particles = study.hypotheses().size();
        const Message reason =
            plural("none of the %Ln events has charges that add up to zero",
                   "none of the %Ln events has charges that add up to zero", study.table().eventCount);
        return particles % 2 == 1
                   ? phrase("%1; those of %2 singly charged particles never do").arg(reason, particles)
                   : reason;
    }
    CutColumns columns;
    std::vector<std::uint32_t> kept;
    std::size_t before = study.size();
    for (std::size_t count = 1; count <= cuts.size(); ++count, before = kept.size()) {
        columns.select(study, cuts.first(count), kept);
        if (!kept.empty())
            continue;
        const std::string last = cutsText(cuts.subspan(count - 1, 1));
        if (count == 1)
            return plural("none of the %Ln events passes the cut %1",
                          "none of the %Ln events passes the cut %1", before)
                .arg(last);
        return plural("none of the %Ln events with %1 passes the cut %2",
                      "none of the %Ln events with %1 passes the cut %2", before)
            .arg(cutsText(cuts.first(count - 1)), last);
    }
    return {};
}

std::string whyNothingIsLeft(const EventStudy& study, std::span<const Cut> cuts) {
    return nothingLeftMessage(study, cuts).english();
}

} // namespace invmass
