#include "core/events/study/cut_flow.h"

namespace invmass {

std::vector<CutStep> cutFlow(const EventHistograms& events) {
    const EventStudy& study = events.study();
    const EventTable& table = study.table();
    const std::size_t usable = table.eventCount + (table.onePerEvent ? table.repeatedRows : 0);
    std::vector<CutStep> flow{
        {table.simulated ? phrase("simulated") : phrase("in the file"), usable + table.skipped.count}};
    if (table.skipped.count > 0)
        flow.push_back({phrase("with all values usable"), usable});
    if (table.onePerEvent)
        flow.push_back({phrase("one row per event"), table.eventCount});
    if (study.neutralOnly())
        flow.push_back({phrase("opposite charges"), static_cast<std::size_t>(study.size())});
    for (std::size_t i = 0; i < events.cuts().size(); ++i) {
        const Cut& cut = events.cuts()[i];
        flow.push_back({verbatim(cutsText({&cut, 1})), events.keptAfterCuts().at(i), cut});
    }
    return flow;
}

} // namespace invmass
