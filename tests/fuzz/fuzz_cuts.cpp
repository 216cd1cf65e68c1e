#include "core/events/fit_report.h"
#include "core/events/fit_window.h"
#include "core/events/simulation.h"
#include "core/text/strings.h"
#include "tests/fuzz/fuzz_target.h"

/// A cut on each line. The first two numbers cut at are also a fit's window.
void invmass::fuzz::readInput(std::string_view input) {
    static const EventStudy study(
        std::make_shared<const EventTable>(simulateEvents({.resolution = 0.02, .count = 60})));
    std::vector<Cut> cuts;
    for (const std::string_view line : split(trimmed(input), '\n')) {
        for (const Cut& cut : parseCutsWithColumns(line)) {
            require(parseCutsWithColumns(cutExpression(cut)) == std::vector{cut});
            cuts.push_back(cut);
        }
    }
    EventHistograms events(study);
    events.setCuts(cuts);
    require(events.kept().empty() != whyNothingIsLeft(study, cuts).empty());
    if (cuts.size() < 2)
        return;
    const Range window{cuts[0].value, cuts[1].value};
    const FitRequest request{static_cast<PeakShape>(input.size() % 2), window};
    for (const ReportLine& line : fitSummary(events, request))
        require(line.text.find("—") == std::string::npos);
    if (const auto& peak = events.fit(0, request).peak)
        require(window.contains(peak->mass) && peak->massError > 0 && std::isfinite(peak->widthError));
    if (input.size() % 16 == 0)
        suggestedFit(events, window).check();
}
