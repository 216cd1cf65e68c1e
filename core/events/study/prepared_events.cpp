#include "core/events/study/prepared_events.h"

#include "core/events/particles/event_reader.h"
#include "core/events/particles/hypotheses.h"

#include <algorithm>

namespace invmass {
namespace {

EventTable simulatedAs(const Simulation& simulation, std::span<const Species* const> species) {
    EventTable table = simulateEvents(simulation);
    const auto hypotheses = withSpecies(hypothesesOf(table), species);
    for (std::size_t i = 0; i < hypotheses.size() && !species.empty(); ++i) {
        table.particles[i].hypothesis = hypotheses[i];
        table.particles[i].setReason(phrase("your choice"));
    }
    return table;
}

std::shared_ptr<const EventTable> requestedTable(const EventRequest& request) {
    if (const auto* paths = std::get_if<std::vector<std::filesystem::path>>(&request.source)) {
        ReadOptions options = request.reading;
        std::ranges::copy(columnsCutOn(request.cuts), std::back_inserter(options.keptColumns));
        return std::make_shared<const EventTable>(readEventFiles(*paths, options));
    }
    if (const auto* simulation = std::get_if<Simulation>(&request.source))
        return std::make_shared<const EventTable>(simulatedAs(*simulation, request.reading.species));
    return std::get<std::shared_ptr<const EventTable>>(request.source);
}

PreparedEvents studiedEvents(const EventRequest& request) {
    if (const auto* events = std::get_if<std::shared_ptr<EventHistograms>>(&request.source))
        return {{*events, &(*events)->study().table()}, *events};
    PreparedEvents prepared{requestedTable(request)};
    const auto hypotheses = withSpecies(hypothesesOf(*prepared.table), request.triedSpecies);
    if (allKnown(hypotheses))
        prepared.events = std::make_shared<EventHistograms>(
            EventStudy(prepared.table, hypotheses, request.neutralOnly, request.goesOn));
    return prepared;
}

} // namespace

PreparedEvents prepareEvents(const EventRequest& request) {
    PreparedEvents prepared = studiedEvents(request);
    if (!prepared.events)
        return prepared;
    prepared.events->setCuts(request.cuts);
    if (request.fit)
        prepared.fits = fitMasses(*prepared.events, *request.fit, request.fitted);
    return prepared;
}

} // namespace invmass
