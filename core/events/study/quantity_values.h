#pragma once

#include "core/analysis/binning.h"
#include "core/analysis/histogram.h"
#include "core/events/study/event_study.h"

namespace invmass {

/// A histogram, and the values that it does not hold.
struct QuantityCounts {
    Histogram inside;
    std::size_t outside = 0; ///< the range; for a column of text, the texts that have no bar
    std::size_t missing = 0; ///< empty cells, and values that do not exist
};

/// What an expression, as a cut writes it, comes to in each event of a study. For one thread at a time.
class QuantityValues {
public:
    /// Throws an InputError that quotes the expression, also if no event has a value.
    QuantityValues(const EventStudy& study, std::string_view expression);

    [[nodiscard]] const std::string& expression() const { return m_expression; }
    /// A name without a particle's number gives each event a value for every particle.
    [[nodiscard]] bool isOfEachParticle() const { return m_each > 1; }
    /// Such as "GeV"; empty if it has none, or that is not known.
    [[nodiscard]] const std::string& unit() const { return m_unit; }
    /// For a column of text, its commonest texts, whose places are then the values. Else none.
    [[nodiscard]] const std::vector<std::string>& texts() const { return m_texts; }
    [[nodiscard]] bool areWhole() const { return m_areWhole; }

    /// Says whether particles or events are counted. `name` stands for the expression.
    [[nodiscard]] Message title(std::string_view name) const;
    /// Says how many values a histogram leaves out, and why.
    [[nodiscard]] std::vector<Message> uncounted(const QuantityCounts& counts) const;

    /// Over `range`, or else the bulk of the values. Without a `count` they are round, and suit the number of
    /// values. Whole numbers always get whole bins.
    [[nodiscard]] Bins bins(std::optional<Range> range, std::optional<int> count) const;
    /// Of all the events, and of some. A value on an edge is in the bin above it, even with a rounding error.
    QuantityCounts counts(const Bins& bins);
    QuantityCounts counts(const Bins& bins, std::span<const std::uint32_t> events);
    /// Those of `events` that have a value in the bin.
    std::vector<Eigen::Index> eventsIn(const Bins& bins, int bin, std::span<const std::uint32_t> events);

private:
    bool takeTexts(const EventStudy& study, const TableColumn& column);
    void findBulk();
    void placeIn(const Bins& bins);

    std::string m_expression;
    std::string m_unit;
    std::vector<std::string> m_texts;
    std::vector<double> m_values; ///< `m_each` for each event; NaN where one is missing
    std::size_t m_each = 1;
    Range m_bulk;
    bool m_areWhole = false;
    // While a cut is dragged the bins stand still, so each value's is looked up once.
    Bins m_bins;
    std::vector<std::uint16_t> m_places;  ///< as `m_values`; after the last bin come outside and missing
    std::vector<std::size_t> m_allCounts; ///< by place
};

/// Checks an expression's form, and with a table its names and units. Throws an InputError that quotes it.
void checkQuantity(std::string_view expression, const EventTable* table);

/// For ReadOptions::keptColumns. None if the expression cannot be read.
std::vector<std::string> columnsInQuantity(std::string_view expression);

/// The file's columns that hold a value for each event and give no particle, as an expression names them.
/// Those that the reader has no use for come first.
std::vector<std::string> columnsToCutOn(const EventTable& table);

} // namespace invmass
