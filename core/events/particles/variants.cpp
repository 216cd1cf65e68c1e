#include "core/events/particles/variants.h"

#include "core/events/particles/particle_names.h"
#include "core/limits.h"
#include "core/text/strings.h"

namespace invmass {
namespace {

/// What has to be put in at one place to make `longer` of `text`; empty if nothing does that.
std::string_view additionTo(std::string_view text, std::string_view longer) {
    const auto same = static_cast<std::size_t>(std::ranges::mismatch(text, longer).in1 - text.begin());
    return longer.size() > text.size() && longer.ends_with(text.substr(same))
               ? longer.substr(same, longer.size() - text.size())
               : std::string_view();
}

/// As uncertainties are, and the components of momenta hardly ever.
bool isNeverNegative(const TableSample& sample, const ParticleColumns& particle) {
    return sample.rows().size() > 2 && std::ranges::all_of(particle.momentumFields(), [&](Field field) {
               return std::ranges::none_of(sample.values(particle, field),
                                           [](double value) { return value < 0; });
           });
}

bool momentaCancel(std::span<const Track> tracks, std::span<const std::size_t> particles) {
    constexpr double rounding = 0.01;
    std::size_t cancelling = 0;
    for (std::size_t event = 0; event < tracks.front().size(); ++event) {
        ThreeVector sum = ThreeVector::Zero();
        double sizes = 0;
        for (const std::size_t particle : particles) {
            const ThreeVector momentum = tracks[particle][event].value_or(ThreeVector::Zero());
            sum += momentum;
            sizes += momentum.norm();
        }
        cancelling += sum.norm() < rounding * sizes ? 1 : 0;
    }
    return 2 * cancelling > tracks.front().size();
}

} // namespace

std::optional<std::size_t> originalOf(const TableSample& sample, std::size_t particle,
                                      std::span<const std::size_t> others) {
    const std::vector<ParticleColumns>& all = sample.format().header.particles;
    const ParticleColumns& variant = all[particle];
    // A table of just two is most likely a pair.
    if (others.size() == 1 && !isNeverNegative(sample, variant))
        return std::nullopt;
    const auto heading = [&](const ParticleColumns& one) {
        return sample.name(one.column(one.momentumFields().front())).shown;
    };
    for (const std::size_t other : others) {
        const std::string& label = all[other].label;
        const std::string_view added = additionTo(label, variant.label);
        const std::string longer = heading(variant);
        const std::string_view inHeading = additionTo(heading(all[other]), longer);
        const bool isAWord = inHeading.find_first_of("_ .-") != std::string_view::npos;
        const bool isNumber = std::ranges::all_of(label, isDigit);
        // pi2, pi_soft and b_bar are other particles than pi and b.
        if (areSiblings(label, variant.label) || added == "bar" || added == "anti" ||
            (!isNumber && speciesInLabel(variant.label) != nullptr))
            continue;
        const auto hasTheSameAdded = [&](std::size_t second) {
            return second != other && std::ranges::any_of(others, [&](std::size_t base) {
                       return additionTo(all[base].label, all[second].label) == added;
                   });
        };
        if (isAWord || (!added.empty() && (std::ranges::any_of(label, isDigit) ||
                                           std::ranges::any_of(others, hasTheSameAdded))))
            return other;
    }
    return std::nullopt;
}

std::vector<std::size_t> repeatingHalf(const TableSample& sample, std::span<const Track> tracks,
                                       std::span<const std::size_t> particles) {
    // The few rows of an exercise may cancel, or be positive, on purpose.
    constexpr std::size_t fewestRows = 4;
    if (particles.size() < 4 || particles.size() > limits::particles || sample.rows().size() < fewestRows)
        return {};
    std::vector<std::size_t> positive;
    std::ranges::copy_if(particles, std::back_inserter(positive), [&](std::size_t particle) {
        return isNeverNegative(sample, sample.format().header.particles[particle]);
    });
    if (2 * positive.size() == particles.size())
        return positive;
    for (unsigned subset = 0; subset < 1U << particles.size(); ++subset) {
        std::vector<std::size_t> half;
        std::vector<std::size_t> rest;
        for (std::size_t i = 0; i < particles.size(); ++i)
            ((subset >> i & 1U) != 0 ? half : rest).push_back(particles[i]);
        if (half.size() == rest.size() && momentaCancel(tracks, half) && !momentaCancel(tracks, rest))
            return half;
    }
    return {};
}

} // namespace invmass
