#include "core/events/species_inference.h"

#include "core/events/event_expansion.h"

#include <algorithm>
#include <functional>

namespace invmass {
namespace {

using Hypothesis = std::vector<const Species*>;
using Misfit = std::function<double(const std::vector<double>& masses)>;

constexpr double clearMargin = 3;

/// The 80th percentile: blind to a few bad rows, but not to a file that mixes species.
template <typename Deviation>
double typicalMisfit(std::span<const SampleEvent> sample, Deviation deviation) {
    constexpr double doubleRounding = 1e-15;
    std::vector<double> sizes;
    for (const SampleEvent& event : sample) {
        if (const double size = std::abs(deviation(event)); std::isfinite(size))
            sizes.push_back(size);
    }
    if (sizes.empty())
        return HUGE_VAL;
    const auto place = sizes.begin() + std::ssize(sizes) * 4 / 5;
    std::nth_element(sizes.begin(), place, sizes.end());
    return std::max(*place, doubleRounding);
}

/// The particles that reach a detector, less those that the charge column rules out.
Hypothesis candidatesFor(std::span<const SampleEvent> sample, std::size_t particle) {
    const auto always = [&](auto test) {
        return std::all_of(sample.begin(), sample.end(),
                           [&](const SampleEvent& event) { return test(event.charges[particle]); });
    };
    const bool neverCharged = always([](double charge) { return !(std::abs(charge) > 0); });
    const bool neutral = neverCharged && !always([](double charge) { return std::isnan(charge); });
    Hypothesis candidates;
    for (const char* name : {"photon", "electron", "muon", "pion", "kaon", "proton", "tau"}) {
        const Species* species = findSpecies(name);
        if (species->charged ? !neutral : neverCharged)
            candidates.push_back(species);
    }
    for (const char* name : {"pi0", "K0S", "neutron", "Lambda"}) {
        if (neutral)
            candidates.push_back(findSpecies(name));
    }
    return candidates;
}

std::vector<double> massesOf(const Hypothesis& hypothesis, double factor = 1) {
    std::vector<double> masses;
    for (const Species* species : hypothesis)
        masses.push_back(factor * species->mass);
    return masses;
}

/// The best of the list may be merely the nearest to a mass that is not on it.
bool anotherMassFitsBetter(const Hypothesis& best, double bestMisfit, const Misfit& misfit) {
    constexpr double sixDigitRounding = 2e-5;
    constexpr double threeDigitRounding = 1e-2;
    if (bestMisfit > threeDigitRounding || clearMargin * misfit(massesOf(best, 0)) < bestMisfit)
        return true;
    const auto factors = {0.7, 0.8, 0.9, 0.97, 1.03, 1.1, 1.2, 1.4};
    return bestMisfit > sixDigitRounding && std::any_of(factors.begin(), factors.end(), [&](double factor) {
               return 2 * misfit(massesOf(best, factor)) < bestMisfit;
           });
}

struct Verdict {
    std::optional<Hypothesis> clear;
    double misfit = HUGE_VAL;
};

Verdict judge(const std::vector<Hypothesis>& hypotheses, const Misfit& misfit) {
    std::vector<std::pair<double, const Hypothesis*>> ranking;
    ranking.reserve(hypotheses.size());
    for (const Hypothesis& hypothesis : hypotheses)
        ranking.emplace_back(misfit(massesOf(hypothesis)), &hypothesis);
    if (ranking.size() < 2)
        return {};
    std::sort(ranking.begin(), ranking.end());
    const auto [best, winner] = ranking.front();
    const bool isClear =
        clearMargin * best < ranking[1].first && !anotherMassFitsBetter(*winner, best, misfit);
    return {isClear ? std::optional(*winner) : std::nullopt, best};
}

/// Every combination for up to three particles; for more, only like particles.
std::vector<Hypothesis> wholeEventHypotheses(std::span<const SampleEvent> sample) {
    const std::size_t count = sample.front().momenta.size();
    std::vector<Hypothesis> hypotheses{{}};
    for (std::size_t particle = 0; particle < count; ++particle) {
        std::vector<Hypothesis> longer;
        for (const Species* species : candidatesFor(sample, particle)) {
            for (const Hypothesis& start : hypotheses) {
                if (count > 3 && !start.empty() && start.front() != species)
                    continue;
                longer.push_back(start);
                longer.back().push_back(species);
            }
        }
        hypotheses = std::move(longer);
    }
    return hypotheses;
}

Verdict judgeEnergies(std::span<const SampleEvent> sample, std::size_t particle) {
    std::vector<Hypothesis> hypotheses;
    for (const Species* species : candidatesFor(sample, particle))
        hypotheses.push_back({species});
    return judge(hypotheses, [&](const std::vector<double>& masses) {
        return typicalMisfit(sample, [&](const SampleEvent& event) {
            return std::hypot(event.momenta[particle].norm(), masses.front()) / event.energies[particle] - 1;
        });
    });
}

} // namespace

bool SpeciesEvidence::isComplete() const {
    return std::find(species.begin(), species.end(), nullptr) == species.end();
}

SpeciesEvidence inferSpecies(std::span<const SampleEvent> sample) {
    const Verdict byMass = judge(wholeEventHypotheses(sample), [&](const std::vector<double>& masses) {
        return typicalMisfit(sample, [&](const SampleEvent& event) {
            return expandEvent(event.momenta, masses).mExact / event.fileMass - 1;
        });
    });
    if (byMass.clear)
        return {*byMass.clear, true, byMass.misfit};

    SpeciesEvidence evidence{{}, false, 0};
    for (std::size_t particle = 0; particle < sample.front().momenta.size(); ++particle) {
        const Verdict byEnergy = judgeEnergies(sample, particle);
        evidence.species.push_back(byEnergy.clear ? byEnergy.clear->front() : nullptr);
        evidence.misfit = std::max(evidence.misfit, byEnergy.misfit);
    }
    evidence.misfit = std::min(evidence.misfit, byMass.misfit);
    return evidence;
}

} // namespace invmass
