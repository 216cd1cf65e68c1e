#include "core/kinematics/particle_numbers.h"

#include "core/text/message.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>

namespace invmass {

std::span<const ParticleNumber> particleNumbers() {
    using enum Quantity;
    using Vector = const ThreeVector&;
    static constexpr auto table = std::to_array<ParticleNumber>({
        {{"E", "E%1", Energy, translatable("Energy of particle %1")},
         [](const Particle& p) { return p.energy; },
         [](Vector p, double mass) { return std::sqrt(p.squaredNorm() + mass * mass); },
         Given::Energy},
        {{"T", "T%1", Energy, translatable("Kinetic energy of particle %1")},
         [](const Particle& p) { return p.kineticEnergy(); },
         nullptr,
         Given::Kinetic},
        {{"p", "p%1", Energy, translatable("Momentum of particle %1")},
         [](const Particle& p) { return p.momentum; },
         [](Vector p, double) { return p.norm(); },
         Given::Momentum},
        {{"pt", "pT%1", Energy, translatable("Transverse momentum of particle %1")},
         [](const Particle& p) { return p.pt(); },
         [](Vector p, double) { return p.head<2>().norm(); },
         Given::Pt},
        {{"theta", "θ%1", Angle, translatable("Polar angle of particle %1")},
         [](const Particle& p) { return thetaFromEta(p.eta); },
         [](Vector p, double) { return std::atan2(p.head<2>().norm(), p.z()); }},
        {{"phi", "φ%1", Angle, translatable("Azimuth of particle %1")},
         [](const Particle& p) { return wrappedAngle(p.phi); },
         [](Vector p, double) { return std::atan2(p.y(), p.x()); }},
        {{"eta", "η%1", Plain, translatable("Pseudorapidity of particle %1")},
         [](const Particle& p) { return p.eta; },
         [](Vector p, double) { return p.z() == 0 ? 0 : std::asinh(p.z() / p.head<2>().norm()); }},
        {{"y", "y%1", Plain, translatable("Rapidity of particle %1")},
         [](const Particle& p) { return p.rapidity(); }},
        {{"beta", "β%1", Plain, translatable("Speed of particle %1")},
         [](const Particle& p) { return p.beta(); }},
        {{"gamma", "γ%1", Plain, translatable("Lorentz factor of particle %1")},
         [](const Particle& p) { return p.gamma(); }},
        {{"m", "m%1", Energy, translatable("Mass of particle %1")}, [](const Particle& p) { return p.mass; }},
        {{"m_over_e", "m%1/E%1", Plain, translatable("Mass over energy of particle %1")},
         [](const Particle& p) { return p.massRatio(); }},
        {{"mt", "mT%1", Energy, translatable("Transverse mass of particle %1")},
         [](const Particle& p) { return p.transverseMass(); }},
        {{"px", "px%1", Energy, translatable("Momentum of particle %1 along x")},
         [](const Particle& p) { return fourVector(p)[1]; },
         [](Vector p, double) { return p.x(); }},
        {{"py", "py%1", Energy, translatable("Momentum of particle %1 along y")},
         [](const Particle& p) { return fourVector(p)[2]; },
         [](Vector p, double) { return p.y(); }},
        {{"pz", "pz%1", Energy, translatable("Momentum of particle %1 along the beam")},
         [](const Particle& p) { return fourVector(p)[3]; },
         [](Vector p, double) { return p.z(); }},
    });
    return table;
}

std::string plainNumberName(std::string_view name) {
    std::string plain = lowered(name);
    for (const auto& [from, to] :
         {std::pair{"η", "eta"}, {"φ", "phi"}, {"θ", "theta"}, {"β", "beta"}, {"γ", "gamma"}, {"mass", "m"}})
        plain = replaced(plain, from, to);
    const std::size_t firstDigit = std::min(plain.find_first_of("0123456789"), plain.size());
    std::string stem = plain.substr(0, firstDigit);
    std::erase_if(stem, [](char c) { return c == '_' || isSpace(c); });
    return stem + plain.substr(firstDigit);
}

const ParticleNumber* findParticleNumber(std::string_view name) {
    const auto found =
        std::ranges::find(particleNumbers(), plainNumberName(name),
                          [](const ParticleNumber& one) { return plainNumberName(one.facts.name); });
    return found != particleNumbers().end() ? &*found : nullptr;
}

} // namespace invmass
