#pragma once

#include "core/events/study/cut_columns.h"
#include "tests/core/event_tables.h"
#include "tests/support/testing.h"

namespace invmass::test {

/// The lines of a table of muons that pass, after the cuts have been written and read back.
inline QString linesPassing(const std::string& expression, const QByteArray& text) {
    std::vector<Cut> cuts;
    for (const Cut& cut : parseCutsWithColumns(expression))
        std::ranges::copy(parseCutsWithColumns(cutExpression(cut)), std::back_inserter(cuts));
    ReadOptions options = asMuons();
    options.keptColumns = columnsCutOn(cuts);
    const EventStudy study = withCuts(studyOf(text, options), cuts);
    QString lines;
    for (Eigen::Index event = 0; event < study.size(); ++event)
        lines += QString::number(study.line(event));
    return cuts == parseCutsWithColumns(expression) ? lines : "changed";
}

} // namespace invmass::test
