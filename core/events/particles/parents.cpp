#include "core/events/particles/parents.h"

#include "core/limits.h"

#include <algorithm>

namespace invmass {
namespace {

double mismatchInEvent(std::span<const Track> tracks, std::size_t event, const ThreeVector& whole,
                       std::span<const std::size_t> parts) {
    ThreeVector gap = whole;
    double sizes = 0;
    double transverseSizes = 0;
    for (const std::size_t part : parts) {
        const ThreeVector momentum = tracks[part][event].value_or(ThreeVector::Zero());
        gap -= momentum;
        sizes += momentum.norm();
        transverseSizes += momentum.head<2>().norm();
    }
    if (sizes == 0)
        return HUGE_VAL;
    // A parent at rest still leaves its daughters' rounding. Close to the beam any three momenta
    // nearly line up, so the transverse parts have to add up as well.
    const double scale = whole.norm() + 0.01 * sizes;
    return std::max(gap.norm() / scale, transverseSizes > 0 ? gap.head<2>().norm() / transverseSizes : 0);
}

ThreeVector sumInEvent(std::span<const Track> tracks, std::size_t event, std::span<const std::size_t> parts) {
    ThreeVector sum = ThreeVector::Zero();
    for (const std::size_t part : parts)
        sum += tracks[part][event].value_or(ThreeVector::Zero());
    return sum;
}

} // namespace

double mismatchOfSum(std::span<const Track> tracks, std::size_t whole, std::span<const std::size_t> parts,
                     double limit) {
    // The 70th percentile: a refit moves some events by much more than others.
    constexpr std::size_t enoughEvents = 30;
    constexpr std::size_t mostAbove = enoughEvents * 3 / 10;
    std::vector<double> mismatches;
    std::size_t above = 0;
    for (std::size_t event = 0; event < tracks[whole].size() && mismatches.size() < enoughEvents; ++event) {
        if (const auto& momentum = tracks[whole][event]) {
            mismatches.push_back(mismatchInEvent(tracks, event, *momentum, parts));
            if (mismatches.back() > limit && ++above > mostAbove)
                return HUGE_VAL;
        }
    }
    if (mismatches.empty())
        return HUGE_VAL;
    std::ranges::sort(mismatches);
    return mismatches[mismatches.size() * 7 / 10];
}

std::vector<Parentage> findParents(std::span<const Track> tracks, std::span<const std::size_t> suspects,
                                   double limit) {
    if (suspects.size() > limits::particles + 1)
        return {};
    std::vector<Parentage> sums;
    for (unsigned subset = 0; subset < 1U << suspects.size(); ++subset) {
        std::vector<std::size_t> parts;
        std::vector<std::size_t> others;
        for (std::size_t i = 0; i < suspects.size(); ++i)
            ((subset >> i & 1U) != 0 ? parts : others).push_back(suspects[i]);
        for (std::size_t i = 0; i < others.size() && parts.size() >= 2; ++i) {
            if (const double mismatch = mismatchOfSum(tracks, others[i], parts, limit); mismatch <= limit)
                sums.push_back({others[i], parts, mismatch});
        }
    }
    // With a soft third particle, a daughter is nearly its parent plus that. So the best sum is taken
    // first, and its parent is no part of a later one.
    std::ranges::stable_sort(sums, {}, &Parentage::mismatch);
    std::vector<Parentage> parents;
    for (const Parentage& sum : sums) {
        const auto isInvolved = [&](const Parentage& earlier) {
            return earlier.parent == sum.parent || std::ranges::count(sum.daughters, earlier.parent) > 0;
        };
        if (std::ranges::none_of(parents, isInvolved))
            parents.push_back(sum);
    }
    return parents;
}

bool outrunsTheRest(std::span<const Track> tracks, std::size_t particle,
                    std::span<const std::size_t> others) {
    std::size_t events = 0;
    std::size_t outrun = 0;
    for (std::size_t event = 0; event < tracks[particle].size(); ++event) {
        if (const auto& own = tracks[particle][event]) {
            const ThreeVector rest = sumInEvent(tracks, event, others);
            ++events;
            outrun += own->dot(rest) > rest.squaredNorm() ? 1 : 0;
        }
    }
    constexpr std::size_t fewestToTell = 10;
    return events >= fewestToTell && 10 * outrun >= 9 * events;
}

bool oneIsTheSum(std::span<const Track> tracks, std::span<const std::size_t> particles) {
    constexpr double rounding = 0.002;
    std::size_t sums = 0;
    for (std::size_t event = 0; event < tracks.front().size(); ++event) {
        const ThreeVector total = sumInEvent(tracks, event, particles);
        const auto isHalfOfAll = [&](std::size_t particle) {
            const auto& own = tracks[particle][event];
            return own && (total - 2 * *own).norm() < rounding * own->norm();
        };
        sums += std::ranges::any_of(particles, isHalfOfAll) ? 1 : 0;
    }
    return 2 * sums > tracks.front().size();
}

} // namespace invmass
