#pragma once

#include "core/events/particles/read_options.h"
#include "core/events/study/mass_fits.h"
#include "core/events/study/simulation.h"

#include <filesystem>
#include <variant>

namespace invmass {

/// Events are prepared in steps: files or a simulation give a table, which is studied, cut and fitted.
struct EventRequest {
    /// The steps begin after what this is, so an earlier request's table or events spare their work.
    std::variant<std::vector<std::filesystem::path>, Simulation, std::shared_ptr<const EventTable>,
                 std::shared_ptr<EventHistograms>>
        source;
    /// For the table. A simulation takes only the species.
    ReadOptions reading;
    /// For the study, as in withSpecies(). The table keeps its own, so that the user can go back to them.
    std::vector<const Species*> triedSpecies;
    bool neutralOnly = false;
    std::function<bool()> goesOn; ///< as for EventStudy
    std::vector<Cut> cuts;
    std::optional<FitRequest> fit;
    MassKindSet fitted = allMassKinds;
};

struct PreparedEvents {
    std::shared_ptr<const EventTable> table;
    std::shared_ptr<EventHistograms> events; ///< under the cuts; null if a particle's species is unknown
    MassFits fits;
};

/// The one way to events and fits, for the commands and the window alike. It may take long, and runs on any
/// thread. Throws as readEventFile() and checkCuts() do.
PreparedEvents prepareEvents(const EventRequest& request);

} // namespace invmass
