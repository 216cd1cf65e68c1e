#include "core/events/event_reader.h"
#include "core/events/event_report.h"
#include "core/events/event_study.h"
#include "tests/fuzz/fuzz_target.h"

#include <sstream>

void invmass::fuzz::readInput(std::string_view input) {
    std::istringstream stream{std::string(input)};
    const auto table = std::make_shared<const EventTable>(readEvents(stream, input.size()));
    auto hypotheses = hypothesesOf(*table);
    for (MassHypothesis& hypothesis : hypotheses) {
        if (hypothesis.kind == MassHypothesis::Kind::Unknown)
            hypothesis = {MassHypothesis::Kind::Fixed, 0};
    }
    const EventStudy study(table, hypotheses, input.size() % 2 == 0);
    require(study.exactMasses().allFinite() && study.shortfalls().allFinite());
    require(!eventSummary(study).empty());
    writeEventCsv(study, [](std::string_view text) {
        require(text.find("nan") == std::string_view::npos && text.find("inf") == std::string_view::npos);
    });
}
