#include "core/events/particles/widening.h"

#include "core/limits.h"
#include "core/text/strings.h"

#include <algorithm>

namespace invmass {
namespace {

/// Up to the limit of particles in a system, unless the user names a later one.
int placesIn(const ParticleColumns& list, std::size_t longest, std::span<const std::string> chosen) {
    constexpr std::size_t mostDigits = 2;
    int places = static_cast<int>(std::min<std::size_t>(longest, limits::particles));
    for (const std::string& name : chosen) {
        const std::string label = readColumnName(name).compact;
        const std::string number = label.starts_with(list.label) ? label.substr(list.label.size()) : "";
        if (!number.empty() && number.size() <= mostDigits && std::ranges::all_of(number, isDigit))
            places = std::max(places, std::stoi(number));
    }
    return places;
}

ParticleColumns numbered(ParticleColumns particle, int place) {
    const bool endsInDigit = !particle.label.empty() && isDigit(particle.label.back());
    particle.list = particle.label;
    particle.place = place;
    particle.label += std::to_string(place);
    particle.name += (endsInDigit ? "_" : "") + std::to_string(place);
    return particle;
}

} // namespace

std::vector<SpreadColumn> widen(Header& header, std::span<const std::size_t> longest,
                                std::span<const std::string> chosen) {
    std::vector<SpreadColumn> spread;
    std::vector<ParticleColumns> particles;
    for (std::size_t i = 0; i < header.particles.size(); ++i) {
        const ParticleColumns& list = header.particles[i];
        if (longest[i] == 0) {
            particles.push_back(list);
            continue;
        }
        const int count = placesIn(list, longest[i], chosen);
        const std::size_t start = particles.size();
        // pt1 and pt2 may each hold a list of one.
        const bool keepsName = count == 1 && !list.label.empty() && isDigit(list.label.back());
        for (int place = 1; place <= count; ++place)
            particles.push_back(keepsName ? list : numbered(list, place));
        for (std::size_t field = 0; field < fieldCount; ++field) {
            const int source = list.columns[field];
            if (source == noColumn)
                continue;
            const bool isMomentum = std::ranges::count(list.momentumFields(), static_cast<Field>(field)) > 0;
            spread.push_back({source, static_cast<int>(header.names.size()), count, i, isMomentum});
            const ColumnName name{
                .shown = header.names[source].shown, .unit = header.names[source].unit, .source = source};
            for (int place = 0; place < count; ++place) {
                particles[start + place].columns[field] = static_cast<int>(header.names.size());
                header.names.push_back(name);
            }
        }
    }
    // A name without its readings cannot be taken for the event's mass.
    for (const SpreadColumn& column : spread) {
        header.names[column.source].compact.clear();
        header.names[column.source].readings.clear();
    }
    header.particles = std::move(particles);
    return spread;
}

} // namespace invmass
