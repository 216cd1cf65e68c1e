#include "core/events/event_reader.h"
#include "core/events/fit_report.h"
#include "core/events/fit_window.h"
#include "core/events/simulation.h"
#include "core/events/study/cut_bounds.h"
#include "core/events/study/cut_warnings.h"
#include "core/text/strings.h"
#include "tests/fuzz/fuzz_target.h"

#include <sstream>

namespace invmass::fuzz {
namespace {

/// Simulated muon pairs, with a column of each kind that a cut can name.
EventStudy studyWithColumns() {
    const EventStudy pairs(
        std::make_shared<const EventTable>(simulateEvents({.resolution = 0.02, .count = 60})));
    std::ostringstream text;
    text << "event,flag,Type,MET [MeV],turn [deg],x,px1,py1,pz1,Q1,px2,py2,pz2,Q2\n";
    for (Eigen::Index i = 0; i < pairs.size(); ++i) {
        text << 9007199254740990 + i << (i % 3 == 0 ? ",True,GG," : ",False,GT,") << 1000 * i << ',' << 3 * i
             << ',' << (i % 7 == 0 ? "" : std::to_string(i - 30));
        for (const int particle : {0, 1}) {
            for (const double component : pairs.momentum(i, particle))
                text << ',' << component;
            text << ',' << 2 * particle - 1;
        }
        text << '\n';
    }
    std::istringstream input(text.str());
    const ReadOptions options{.species = {findSpecies("muon")},
                              .keptColumns = {"event", "flag", "Type", "MET", "turn", "x"}};
    return EventStudy(std::make_shared<const EventTable>(readEvents(input, text.str().size(), options)));
}

} // namespace
} // namespace invmass::fuzz

/// A cut on each line. The first two numbers cut at are also a fit's window.
void invmass::fuzz::readInput(std::string_view input) {
    static const EventStudy study = studyWithColumns();
    std::vector<Cut> cuts;
    for (const std::string_view line : split(trimmed(input), '\n')) {
        for (const Cut& cut : parseCutsWithColumns(line)) {
            require(parseCutsWithColumns(cutExpression(cut)) == std::vector{cut});
            cuts.push_back(cut);
        }
        for (const Message& warning : cutWarnings(line))
            require(!warning.empty());
    }
    EventHistograms events(study);
    events.setCuts(cuts);
    require(events.kept().empty() != whyNothingIsLeft(study, cuts).empty());
    for (const Cut& cut : cuts) {
        for (const Bound& bound : boundsOf(cut, study.table()))
            require(boundsOf(bound.cut(), study.table()).size() == 1);
        try {
            QuantityValues& values = events.quantity(expressionCutOn(cut));
            const QuantityCounts all = values.counts(values.bins({}, {}));
            require(std::ranges::max(all.inside.counts()) > 0);
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): not every cut has a histogram
        }
    }
    if (cuts.size() < 2)
        return;
    const Range window{cuts[0].value, cuts[1].value};
    const FitRequest request{static_cast<PeakShape>(input.size() % 2), window};
    for (const ReportLine& line : fitSummary(events, request))
        require(line.text.find("—") == std::string::npos);
    if (const auto& peak = events.fit(0, request).peak)
        require(window.contains(peak->mass) && peak->massError > 0 && std::isfinite(peak->widthError));
    if (input.size() % 16 == 0)
        narrowedToPeak(events, suggestedFit(events, window)).check();
}
