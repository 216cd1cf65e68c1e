#pragma once

#include "core/events/study/event_study.h"
#include "core/kinematics/species.h"

namespace invmass {

/// The resonances that commonly decay to the study's particles, lightest first. Those of the file's
/// own species stay while another hypothesis is tried, so that the peak can be seen to leave them.
std::vector<const Species*> likelyResonances(const EventStudy& study);

} // namespace invmass
