#include "core/events/study/resonances.h"

#include "core/text/strings.h"

#include <map>
#include <set>

namespace invmass {
namespace {

/// Final states name their particles in alphabetical order. A jet stands for any quark.
constexpr auto parentsOfFinalStates = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"electron electron", "phi Jpsi Upsilon Z"},
    {"muon muon", "phi Jpsi Upsilon Z"},
    {"tau tau", "Z Higgs"},
    {"photon photon", "pi0 Higgs"},
    {"pion pion", "K0S D0"},
    {"kaon kaon", "phi D0"},
    {"kaon pion", "D0"},
    {"pion proton", "Lambda"},
    {"jet jet", "W Z Higgs"},
    {"jet jet jet", "top"},
    {"kaon pion pion pion", "D0"},
    {"electron electron electron electron", "Z Higgs"},
    {"electron electron muon muon", "Z Higgs"},
    {"muon muon muon muon", "Z Higgs"},
});

std::string daughterName(double mass) {
    for (const Species& species : allSpecies()) {
        // A file's mass column is rounded.
        if (std::abs(mass - species.mass) <= 2e-3 * species.mass)
            return species.name == "bottom" ? "jet" : std::string(species.name);
    }
    return "jet";
}

/// Counts the final states of the first events, under `hypotheses` where they are fixed.
void countFinalStates(const EventStudy& study, const std::vector<MassHypothesis>& hypotheses,
                      Eigen::Index events, std::map<std::string, Eigen::Index>& counts) {
    for (Eigen::Index event = 0; event < events; ++event) {
        std::vector<std::string> names;
        names.reserve(hypotheses.size());
        for (std::size_t i = 0; i < hypotheses.size(); ++i)
            names.push_back(daughterName(hypotheses[i].kind == MassHypothesis::Kind::Fixed
                                             ? hypotheses[i].mass
                                             : study.mass(event, i)));
        std::sort(names.begin(), names.end());
        ++counts[joined(names, " ")];
    }
}

} // namespace

std::vector<const Species*> likelyResonances(const EventStudy& study) {
    const Eigen::Index sample = std::min<Eigen::Index>(study.size(), 50);
    std::map<std::string, Eigen::Index> counts;
    countFinalStates(study, study.hypotheses(), sample, counts);
    countFinalStates(study, hypothesesOf(study.table()), sample, counts);

    std::set<std::string_view> names;
    for (const auto& [finalState, parents] : parentsOfFinalStates) {
        // Each event was counted twice; a few odd ones do not earn a label.
        if (5 * counts[std::string(finalState)] <= sample)
            continue;
        for (const std::string_view parent : split(parents, ' '))
            names.insert(parent);
    }
    std::vector<const Species*> resonances;
    for (const Species& species : allSpecies()) {
        if (names.contains(species.name))
            resonances.push_back(&species);
    }
    return resonances;
}

} // namespace invmass
