#include "core/events/event_reader.h"
#include "core/events/event_report.h"
#include "core/events/event_study.h"
#include "tests/fuzz/fuzz_target.h"

#include <algorithm>
#include <sstream>

void invmass::fuzz::readInput(std::string_view input) {
    const auto read = [&](const ReadOptions& options) {
        std::istringstream stream{std::string(input)};
        return std::make_shared<const EventTable>(readEvents(stream, input.size(), options));
    };
    std::shared_ptr<const EventTable> table;
    try {
        table = read({});
    } catch (const AnswerNeeded& problem) {
        const std::vector<FoundParticle>& found = problem.questions().found;
        require(found.size() >= 2);
        table = read({.unit = MomentumUnit::MeV, .particles = {found.back().name, found.front().name}});
    }
    // The window finds each particle among those found by its name.
    for (const EventParticle& particle : table->particles)
        require(std::ranges::count(table->found, particle.label, &FoundParticle::name) > 0);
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
