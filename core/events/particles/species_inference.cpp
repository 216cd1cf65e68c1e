#include "core/events/particles/species_inference.h"

#include "core/events/particles/event_expansion.h"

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

std::vector<const Species*> candidatesFor(std::span<const SampleEvent> sample, std::size_t particle) {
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

const Species* speciesOfSquaredMasses(std::span<float> values, std::span<const Species* const> candidates) {
    constexpr std::size_t fewestValues = 50;
    if (values.size() < fewestValues)
        return nullptr;
    const auto quantile = [&](double share) -> double {
        const auto place =
            values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
        std::nth_element(values.begin(), place, values.end());
        return *place;
    };
    // The true median is between these quantiles, by three standard deviations of a binomial count.
    const double reach = 1.5 / std::sqrt(static_cast<double>(values.size()));
    const double low = quantile(0.5 - reach);
    const double high = quantile(0.5 + reach);
    const double median = quantile(0.5);
    const double below = median - quantile(0.1);
    const double above = quantile(0.9) - median;

    const double muonSquared = std::pow(speciesNamed("muon").mass, 2);
    std::vector<const Species*> fitting;
    for (const Species* species : candidates) {
        const double squared = species->mass * species->mass;
        // An electron's m² is as good as zero, and what it has to be told from is the muon's.
        const double scale = std::max(squared, muonSquared);
        const bool fits = low - 0.01 * scale <= squared && squared <= high + 0.01 * scale;
        // Rounding scatters evenly to both sides; a mixture of species and the masses of jets do not.
        const bool isEven = std::max(below, above) < 2 * std::min(below, above) + 0.02 * scale;
        if (fits && isEven && high - low < 0.5 * scale)
            fitting.push_back(species);
    }
    return fitting.size() == 1 ? fitting.front() : nullptr;
}

bool areKnownMasses(std::span<const double> values, double factor) {
    constexpr double threeDigitRounding = 5e-3;
    constexpr double heaviest = 4; // GeV; what is heavier has no fixed mass, or is rarely measured itself
    std::size_t known = 0;
    std::size_t given = 0;
    for (const double value : values) {
        const auto isNear = [&](const Species& species) {
            return species.mass < heaviest &&
                   std::abs(factor * value - species.mass) < threeDigitRounding * species.mass;
        };
        known += std::ranges::any_of(allSpecies(), isNear) ? 1 : 0;
        given += value != 0 ? 1 : 0;
    }
    return 2 * known > given;
}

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
