#pragma once

#include "core/events/study/event_study.h"
#include "core/expressions/tokens.h"

// The arithmetic on one side of a comparison.
namespace invmass {

struct CutPlace {
    const EventStudy& study;
    Eigen::Index event;
    std::size_t particle; ///< for which a name without a number stands
};

/// For one study, and one thread at a time.
struct CutValue {
    std::function<double(const CutPlace&)> at; ///< NaN where it is undefined
    bool isOfEachParticle = false;
};

/// Gives the names of a formula their values, and keeps all that it takes from the file.
class NamedValues {
public:
    /// Without a table, no name is looked up.
    explicit NamedValues(const EventTable* table) : m_table(table) {}

    /// With `converts`, a column is taken in GeV or radians. Throws InputError if the name means nothing.
    CutValue valueOf(const Token& name, bool converts);
    void checkColumnsAreRead() const;
    [[nodiscard]] bool lacksCell(const CutPlace& place) const;

    std::vector<CutValue> cells; ///< NaN where one is missing
    std::vector<const TableColumn*> columns;

private:
    const EventTable* m_table;
};

/// One for each event, or one for each of its particles if a name has no number. NaN where a cell is missing
/// or the value does not exist. Columns are converted only if they meet another unit. Throws InputError.
std::vector<double> expressionValues(Tokens tokens, const EventStudy& study);

/// `valueOf` is asked for each name. With one argument, `min` and `max` run over the particles. Throws
/// InputError unless the tokens make one value.
CutValue arithmeticOf(Tokens tokens, const std::function<CutValue(const Token&)>& valueOf);

} // namespace invmass
