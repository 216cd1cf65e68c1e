#include "core/events/study/event_quantities.h"

#include "core/errors.h"
#include "core/events/particles/event_expansion.h"
#include "core/text/strings.h"

#include <algorithm>
#include <set>

namespace invmass {
namespace {

/// Nothing unless each is the number of a particle, and comes once.
std::optional<std::vector<int>> placesNumbered(std::string_view digits, bool areSeveral) {
    std::vector<std::string_view> numbers = split(digits, '_');
    if (areSeveral && numbers.size() == 1) {
        numbers.clear();
        for (std::size_t i = 0; i < digits.size(); ++i)
            numbers.push_back(digits.substr(i, 1));
    }
    std::vector<int> places;
    for (const std::string_view number : numbers) {
        if (number.empty() || number.size() > 2 || number.front() == '0' ||
            !std::ranges::all_of(number, isDigit))
            return std::nullopt;
        places.push_back(std::stoi(std::string(number)) - 1);
    }
    const bool areSound = (places.size() > 1) == areSeveral && std::ranges::max(places) < limits::particles &&
                          std::set(places.begin(), places.end()).size() == places.size();
    return areSound ? std::optional(places) : std::nullopt;
}

double massOfSome(const EventStudy& study, Eigen::Index event, std::span<const int> particles) {
    std::array<ThreeVector, limits::particles> momenta;
    std::array<double, limits::particles> masses{};
    for (std::size_t i = 0; i < particles.size(); ++i) {
        momenta.at(i) = study.momentum(event, particles[i]);
        masses.at(i) = study.mass(event, particles[i]);
    }
    return expandEvent(std::span(momenta).first(particles.size()), masses).mExact;
}

double totalOf(const EventStudy& study, Eigen::Index event, EventQuantity::Kind kind) {
    ThreeVector total = ThreeVector::Zero();
    for (std::size_t particle = 0; particle < study.hypotheses().size(); ++particle)
        total += study.momentum(event, particle);
    if (kind == EventQuantity::Kind::TotalMomentum)
        return total.norm();
    const double pt = total.head<2>().norm();
    if (kind == EventQuantity::Kind::TotalPt)
        return pt;
    // From the transverse mass, since E − pz loses its digits near the beam.
    return std::asinh(total.z() / std::hypot(pt, study.exactMasses()[event]));
}

} // namespace

std::optional<EventQuantity> quantityNamed(std::string_view name) {
    using Kind = EventQuantity::Kind;
    const std::string plain = plainNumberName(name);
    for (const auto& [total, kind] : {std::pair{"totalpt", Kind::TotalPt},
                                      {"totalp", Kind::TotalMomentum},
                                      {"totaly", Kind::TotalRapidity}}) {
        if (plain == total)
            return EventQuantity{kind};
    }
    const std::string stem = plain.substr(0, plain.find_first_of("0123456789"));
    EventQuantity quantity{stem == "q" ? Kind::Charge : Kind::Mass};
    if (stem != "q" && stem != "m") {
        quantity = {.kind = Kind::OfParticle, .number = findParticleNumber(stem)};
        if (quantity.number == nullptr || quantity.number->ofMomentum == nullptr)
            return std::nullopt;
    }
    if (stem == plain)
        return quantity;
    const auto places =
        placesNumbered(std::string_view(plain).substr(stem.size()), quantity.kind == Kind::Mass);
    if (!places)
        return std::nullopt;
    quantity.particles = *places;
    return quantity;
}

Quantity EventQuantity::measures() const {
    if (kind == Kind::OfParticle)
        return number->facts.quantity;
    return kind == Kind::Charge || kind == Kind::TotalRapidity ? Quantity::Plain : Quantity::Energy;
}

void EventQuantity::check(std::string_view name, const EventTable& table) const {
    Message problem;
    if (!particles.empty() && std::ranges::max(particles) >= std::ssize(table.particles))
        problem = phrase("%1 needs particle %2, but only %3 are combined")
                      .arg(inQuotes(name), std::ranges::max(particles) + 1, table.particles.size());
    else if (kind == Kind::Charge && !table.hasCharges && !table.simulated)
        problem = phrase("%1 is a charge, and the file does not give the charge of every chosen particle")
                      .arg(inQuotes(name));
    if (problem.empty())
        return;
    throw InputError(findColumn(table.columns, name) == nullptr
                         ? problem
                         : phrase("%1; for the file's column, put its name in double quotes").arg(problem));
}

double EventQuantity::of(const EventStudy& study, Eigen::Index event, std::size_t particle) const {
    if (!particles.empty())
        particle = particles.front();
    if (kind == Kind::OfParticle)
        return number->ofMomentum(study.momentum(event, particle), study.mass(event, particle));
    if (kind == Kind::Charge)
        return study.charge(event, particle);
    if (kind != Kind::Mass)
        return totalOf(study, event, kind);
    return particles.empty() ? study.exactMasses()[event] : massOfSome(study, event, particles);
}

} // namespace invmass
