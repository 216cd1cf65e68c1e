#include "tests/core/chain_definitions.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

namespace invmass::test {
namespace {

using Long =
    boost::multiprecision::number<boost::multiprecision::cpp_bin_float<100>, boost::multiprecision::et_off>;

struct Triple {
    Long x, y, z;

    Triple operator+(const Triple& other) const { return {x + other.x, y + other.y, z + other.z}; }
    Triple operator*(const Long& factor) const { return {x * factor, y * factor, z * factor}; }
    [[nodiscard]] Long dot(const Triple& other) const { return x * other.x + y * other.y + z * other.z; }
};

struct LongBody {
    Long mass;
    Triple p;

    [[nodiscard]] Long energy() const { return sqrt(mass * mass + p.dot(p)); }
};

/// A direction, and those of increasing θ and φ there, in terms of three others such.
struct Triad {
    Triple flight{0, 0, 1};
    Triple towardsTheta{1, 0, 0};
    Triple towardsPhi{0, 1, 0};

    [[nodiscard]] Triad turned(const Long& theta, const Long& phi) const {
        const Triple outwards = towardsTheta * cos(phi) + towardsPhi * sin(phi);
        return {flight * cos(theta) + outwards * sin(theta), outwards * cos(theta) + flight * -sin(theta),
                towardsPhi * cos(phi) + towardsTheta * -sin(phi)};
    }
};

Long longAngle(double angle) {
    return angle == std::numbers::pi ? acos(Long(-1)) : Long(angle);
}

Triad triadOf(double eta, double phi) {
    return Triad().turned(std::isinf(eta) ? acos(Long(eta > 0 ? 1 : -1)) : 2 * atan(exp(-Long(eta))), phi);
}

/// From the rest frame of `carrier` to the frame in which that is given.
LongBody carriedBy(const LongBody& carrier, const LongBody& body) {
    const Long gained = (body.p.dot(carrier.p) / (carrier.energy() + carrier.mass) + body.energy());
    return {body.mass, body.p + carrier.p * (gained / carrier.mass)};
}

Long breakupMomentum(const Long& mass, const Long& first, const Long& second) {
    const Long product = (mass * mass - pow(first + second, 2)) * (mass * mass - pow(first - second, 2));
    return sqrt(std::max(product, Long(0))) / (2 * mass);
}

/// M² with each energy replaced by its series in m/E up to `order`, or exact for an order below 0.
Long seriesSquared(const std::vector<LongBody>& bodies, int order) {
    std::array<Long, 4> sums{0, 0, 0, 0}; // ΣE, and the three terms of its series
    Triple total{0, 0, 0};
    for (const LongBody& body : bodies) {
        const Long p = sqrt(body.p.dot(body.p));
        const Long xSquared = pow(body.mass / body.energy(), 2);
        sums = {sums[0] + body.energy(), sums[1] + p, sums[2] + p * xSquared / 2,
                sums[3] + 3 * p * xSquared * xSquared / 8};
        total = total + body.p;
    }
    Long square = order < 0 ? sums[0] * sums[0] : 0;
    for (int a = 0; a <= order; ++a) {
        for (int b = 0; a + b <= order; ++b)
            square += sums.at(1 + a) * sums.at(1 + b);
    }
    return square - total.dot(total);
}

SystemByDefinition described(const std::vector<LongBody>& bodies) {
    // What is zero comes out as the noise of the last digits.
    const auto rounded = [](const Long& value) {
        return abs(value) < 1e-35 ? 0 : static_cast<double>(value);
    };
    const auto massOf = [&](const std::vector<LongBody>& some, int order) {
        return rounded(sqrt(abs(seriesSquared(some, order))));
    };
    SystemByDefinition result;
    result.values = {{"m_exact", massOf(bodies, -1)},
                     {"msq_rest0", rounded(seriesSquared(bodies, -1) - seriesSquared(bodies, 0))}};
    for (int order = 0; order < 3; ++order)
        result.values["m_order" + std::to_string(order)] = massOf(bodies, order);
    for (std::size_t i = 0; i < bodies.size(); ++i) {
        result.momenta.emplace_back(rounded(bodies[i].p.x), rounded(bodies[i].p.y), rounded(bodies[i].p.z));
        for (std::size_t j = i + 1; j < bodies.size(); ++j) {
            const std::string name = "m" + std::to_string(i + 1) + std::to_string(j + 1);
            result.values[name] = massOf({bodies[i], bodies[j]}, -1);
            result.values[name + "_order0"] = massOf({bodies[i], bodies[j]}, 0);
        }
    }
    return result;
}

} // namespace

SystemByDefinition chainByDefinition(const DecayChain& decay) {
    const Triad parentAxes = triadOf(decay.parent.eta, decay.parent.phi);
    const Triad pairAxes = parentAxes.turned(longAngle(decay.angle), decay.turn);
    const Triple direction = pairAxes.turned(longAngle(decay.pairAngle), decay.pairTurn).flight;
    const LongBody parent{decay.parent.mass, parentAxes.flight * decay.parent.particle().momentum};
    const Long recoil = breakupMomentum(parent.mass, decay.pairMass, decay.masses[2]);
    const LongBody pair{decay.pairMass, pairAxes.flight * recoil};
    const Long q = breakupMomentum(pair.mass, decay.masses[0], decay.masses[1]);
    return described({carriedBy(parent, carriedBy(pair, {decay.masses[0], direction * q})),
                      carriedBy(parent, carriedBy(pair, {decay.masses[1], direction * -q})),
                      carriedBy(parent, {decay.masses[2], pairAxes.flight * -recoil})});
}

SystemByDefinition frameByDefinition(SystemView system, int particle) {
    std::vector<LongBody> bodies;
    Triple total{0, 0, 0};
    for (const Particle& one : system) {
        bodies.push_back({one.mass, triadOf(one.eta, one.phi).flight * one.momentum});
        total = total + bodies.back().p;
    }
    LongBody laboratory = particle < 0 ? LongBody{sqrt(seriesSquared(bodies, -1)), total} : bodies[particle];
    laboratory.p = laboratory.p * -1;
    for (LongBody& body : bodies)
        body = carriedBy(laboratory, body);
    return described(bodies);
}

} // namespace invmass::test
