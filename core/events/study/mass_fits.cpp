#include "core/events/study/mass_fits.h"

#include <future>

namespace invmass {

MassFits fitMasses(EventHistograms& events, const FitRequest& request, MassKindSet kinds) {
    MassFits fits;
    std::vector<std::future<void>> jobs;
    for (int kind = 0; kind < massKinds; ++kind) {
        if (!kinds[kind])
            continue;
        // The first fit is this thread's, and one that is at hand is not worth another.
        const bool staysHere = jobs.empty() || events.holdsFit(kind, request);
        jobs.push_back(
            std::async(staysHere ? std::launch::deferred : std::launch::async | std::launch::deferred,
                       [&, kind] { fits.at(kind) = events.fit(kind, request); }));
    }
    for (std::future<void>& job : jobs)
        job.get();
    return fits;
}

} // namespace invmass
