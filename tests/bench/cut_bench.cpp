#include "core/events/event_histograms.h"
#include "core/events/event_reader.h"
#include "tests/bench/benchmarks.h"
#include "ui/common/files.h"

#include <QElapsedTimer>

#include <cstdio>

namespace invmass::bench {

void timeCutsAndFit(const QString& path) {
    EventHistograms events(EventStudy(std::make_shared<const EventTable>(readEventFile(nativePath(path)))));
    const auto medianTime = [](int rounds, const auto& work) {
        std::vector<double> times;
        for (int round = 0; round < rounds; ++round) {
            QElapsedTimer timer;
            timer.start();
            work(round);
            times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
        }
        return medianOf(times);
    };
    constexpr Range masses{3, 3.2};
    const double drag = medianTime(101, [&](int step) {
        events.setCuts(std::array{Cut{Cut::Quantity::Pt, Cut::Comparison::Above, 0.04 * step}});
        events.masses({masses}, 100);
        QuantityValues& pt = events.quantity("pt");
        const Bins bins = pt.bins(Range{0, 20}, 100);
        pt.counts(bins);
        pt.counts(bins, events.kept());
    });
    events.setCuts({});
    // Another window each round, since the last fit is kept.
    const double fit = medianTime(11, [&](int round) {
        if (!events.fit(0, {PeakShape::Gauss, {masses.low, masses.high + 0.001 * round}}).peak)
            qFatal("the fit found no peak");
    });
    std::printf("%g %g\n", drag, fit);
}

} // namespace invmass::bench
