#include "tests/ui/lesson_claims.h"

#include "core/kinematics/species.h"
#include "core/series/pairs.h"

namespace invmass::test {
namespace {

/// In each table, `a` is the start and `b` the case that is asked about.
using ClaimTable = std::map<QString, Claims (*)(const LessonCase& a, const LessonCase& b)>;
using Case = const LessonCase&;

bool isAbout(double value, double expected, double share = 0.1) {
    return std::abs(value - expected) <= share * std::abs(expected);
}

bool isSame(double value, double expected) {
    return isAbout(value, expected, 1e-9);
}

bool cancels(Case one) {
    return one.totalP() < 1e-6 * one.energySum();
}

double massOf(const char* species) {
    return speciesNamed(species).mass;
}

/// Of the simulated masses within the histogram: the exact ones' mean less the massless ones', GeV.
double peakShift(Case one) {
    FigureContext context;
    const Panel histogram = buildFigure("event-masses", one.scene, context).panels.front();
    const auto mean = [&](const QString& key) {
        QPointF sums;
        for (const QPointF point : std::ranges::find(histogram.series, key, &Series::key)->points)
            sums += {point.x() * point.y(), point.y()};
        return sums.x() / sums.y();
    };
    return mean("exact") - mean("order0");
}

ClaimTable schoolClaims() {
    return {
        {"one-particle",
         [](Case a, Case b) {
             const double school = b.m(1) + b.p(1) * b.p(1) / (2 * b.m(1));
             return Claims{a.choicesOf(b.energy(1)),
                           {a.choicesOf(school)[1], a.choicesOf(b.m(1) + b.p(1))[2]},
                           {isSame(b.mass(), a.mass())},
                           {massOf("proton"), b.m(1), b.p(1), b.energy(1), b.energy(1) - b.m(1), b.speed(1),
                            school, b.m(1) + b.p(1)}};
         }},
        {"invariant-mass",
         [](Case a, Case b) {
             return Claims{
                 a.choicesOf(b.mass()),
                 {b.m(1) + b.m(2) == 0 && cancels(b), isSame(b.energySum(), a.energySum()) && cancels(b)},
                 {isSame(b.mass(), b.energySum())},
                 {a.p(1), a.energySum(), a.angle(1, 2), a.totalP(), a.mass(), b.phi(2), b.mass(), 0}};
         }},
        {"two-in-line",
         [](Case a, Case b) {
             const double withSignsDropped =
                 std::sqrt(std::pow(b.energySum(), 2) - std::pow(b.p(1) + b.p(2), 2));
             return Claims{a.choicesOf(b.mass()),
                           {a.choicesOf(b.energySum() - b.totalP())[0],
                            a.choicesOf(b.m(1) + b.m(2))[1] && a.choicesOf(withSignsDropped)[1]},
                           {b.mass() > b.m(1) + b.m(2), isSame(b.energy(1), 15)},
                           {b.m(1), b.p(1), b.m(2), b.p(2), b.energy(2), b.energySum(), b.totalP(),
                            b.energySum() - b.totalP(), b.m(1) + b.m(2), b.mass()}};
         }},
        {"at-an-angle",
         [](Case a, Case b) {
             return Claims{a.choicesOf(b.totalP()),
                           {a.choicesOf(a.with("opening_angle", std::numbers::pi).totalP())[0],
                            a.choicesOf(a.with("opening_angle", 0).totalP())[2]},
                           {isSame(b.energySum(), a.energySum())},
                           {b.p(1), b.p(2), b.angle(1, 2), b.totalP(), b.p(1) - b.p(2), b.p(1) + b.p(2),
                            b.energySum(), b.mass(), 0, 120, 180}};
         }},
        {"boost",
         [](Case a, Case b) {
             return Claims{a.choicesOf(b.mass()),
                           {a.choicesOf(b.energySum())[0] && b.m(1) == a.m(1),
                            a.choicesOf(b.energySum() - b.totalP())[2]},
                           {cancels(a), isSame(b.mass(), a.mass()), b.eta(1) > 0 && b.eta(2) > 0},
                           {a.mass(), 100 * std::tanh(1), 1.5, 100 * std::tanh(1.5), b.energySum(),
                            b.totalP(), b.energySum() - b.totalP()}};
         }},
        {"fixed-target",
         [](Case a, Case b) {
             const double inStep = a.mass() * b.energySum() / a.energySum();
             return Claims{
                 a.choicesOf(b.mass()),
                 {isSame(a.with("boost", -1).mass(), a.mass()), a.choicesOf(inStep)[1] && cancels(b)},
                 {isSame(b.mass(), b.energySum())},
                 {a.totalP(), a.energySum(), a.mass(), b.mass(), inStep}};
         }},
        {"massless-formula",
         [](Case a, Case b) {
             const double excess = b.energy(1) - b.p(1);
             return Claims{
                 a.choicesOf(b.low()),
                 {a.choicesOf(a.low() / 3)[1] && excess < a.energy(1) - a.p(1) && b.mass() > a.mass(),
                  b.m(1) == a.m(1) && isAbout(b.energy(1), b.p(1), 0.04)},
                 {isSame(b.loss(), a.loss()), isSame(b.loss(), std::pow(b.m(1) + b.m(2), 2)),
                  b.with("E1", 8).loss() > b.loss(), b.with("E1", 20).loss() > b.loss()},
                 {a.p(1), a.mass(), a.massless(), a.low(), a.low() / 3, a.energy(1) - a.p(1), b.p(1),
                  b.energy(1), excess, b.mass(), b.massless(), b.low(), b.loss()}};
         }},
        {"z-to-muons",
         [](Case a, Case b) {
             const double narrowed = a.massless() * std::sin(b.angle(1, 2) * std::numbers::pi / 360) /
                                     std::sin(a.angle(1, 2) * std::numbers::pi / 360);
             return Claims{a.choicesOf(b.massless()),
                           {a.choicesOf(narrowed)[0] && b.p(1) > a.p(1), a.choicesOf(b.energySum())[2]},
                           {isSame(b.speed(1), b.speed(2)), isSame(b.mass(), massOf("Z")),
                            isAbout(b.loss(), std::pow(2 * b.m(1), 2), 1e-6)},
                           {b.mass(), b.m(1), 2 * b.m(1), b.totalP(), narrowed, b.energySum(), b.low()}};
         }},
        {"phi-to-kaons",
         [](Case a, Case b) {
             return Claims{a.choicesOf(b.massless()),
                           {isSame(b.mass(), a.mass()) && isSame(b.loss(), a.loss()),
                            b.p(1) > a.p(1) && isSame(b.massless(), a.massless())},
                           {isSame(b.speed(1), b.speed(2)), isSame(b.totalP(), 4 * a.totalP()),
                            isSame(b.loss(), std::pow(2 * b.m(1), 2))},
                           {b.mass(), b.mass() / 2, 2 * b.m(1), 200 * b.m(1) / b.mass(), b.massless(),
                            100 * b.speed(1), a.angle(1, 2), b.angle(1, 2), b.low()}};
         }},
    };
}

ClaimTable collisionClaims() {
    return {
        {"collider-coordinates",
         [](Case a, Case b) {
             return Claims{a.choicesOf(b.pt(1)),
                           {isSame(b.p(1), a.p(1)), a.choicesOf(a.pt(1) / 2)[2]},
                           {isSame(b.pt(1), b.p(1) * std::sin(std::numbers::pi / 6))},
                           {a.theta(1), a.pt(1), a.pt(1) / 2, b.theta(1), b.p(1), b.pt(1), b.eta(1)}};
         }},
        {"centre-of-mass",
         [](Case a, Case b) {
             return Claims{a.choicesOf(b.energySum()),
                           {cancels(b), a.choicesOf(a.energySum())[2] &&
                                            isSame(a.energySum(), massOf("proton") * (1 + std::cosh(2)))},
                           {isSame(b.mass(), a.mass()), isSame(b.energySum(), b.mass())},
                           {a.energySum(), a.mass(), 0}};
         }},
        {"decay-angle",
         [](Case a, Case b) {
             const double gain = b.massless() / a.massless();
             const auto gap = [](Case one) { return one.speed(2) - one.speed(1); };
             return Claims{{gain<0.9, isAbout(gain, 1), gain> 1.1},
                           {isSame(b.mass(), massOf("D0")) && gap(b) > gap(a) && b.loss() > a.loss(),
                            gap(a) < 0.01 && isAbout(a.loss(), std::pow(a.m(1) + a.m(2), 2), 0.01)},
                           {gap(b) > 0.3, b.ratio(1) > 0.5, b.low() > a.with("decay_angle", 0).low()},
                           {a.mass(), a.massless(), b.massless(), b.speed(1), 60, 160}};
         }},
        {"pion-decay",
         [](Case a, Case b) {
             const double ratio = b.p(1) / b.p(2);
             return Claims{
                 {ratio > 1.001, ratio < 0.999, isSame(ratio, 1)},
                 {b.m(1) > b.m(2) && b.speed(1) < b.speed(2), b.speed(2) > b.speed(1) && cancels(b)},
                 {cancels(b), isSame(b.p(1), 0.0297921409099)},
                 {a.mass(), b.m(1), b.p(1), b.speed(1), b.energy(1), b.energy(2)}};
         }},
        {"antiproton",
         [](Case, Case b) {
             const double proton = massOf("proton");
             const double kinetic = b.energySum() - 2 * proton;
             const bool areTogether = b.pairMass(1, 2) + b.pairMass(3, 4) + b.pairMass(1, 3) < 6.001 * proton;
             return Claims{{b.speed(1) < 0.1, !areTogether, areTogether && b.speed(1) > 0.1},
                           {isSame(b.totalP(), std::sqrt(kinetic * (kinetic + 2 * proton))),
                            isAbout(b.mass(), 4 * proton, 1e-4)},
                           {isAbout(kinetic, 6 * proton, 1e-4)},
                           {b.mass(), kinetic, b.totalP(), b.speed(1), 2 * proton, 2}};
         }},
        {"compton",
         [](Case a, Case b) {
             const double before = a.energySum() - a.m(2);
             const auto obeys = [&](Case one) {
                 return isSame(1 / one.energy(1), 1 / before + (1 - std::tanh(one.eta(1))) / one.m(2));
             };
             const double kept = b.energy(1) / before;
             return Claims{{kept > 0.99, kept > 0.01 && kept < 0.99, kept < 0.01},
                           {isSame(b.energy(2) - b.m(2), before - b.energy(1)),
                            isSame(b.mass(), a.mass()) && b.mass() > b.m(2)},
                           {obeys(a), obeys(b)},
                           {before, 1e6 * before, 1e6 * b.m(2), b.theta(1), 1e6 * b.energy(1),
                            1e6 * (b.energy(2) - b.m(2)), 1e6 * b.mass(), 0}};
         }},
        {"dalitz",
         [](Case a, Case b) {
             const double gain = b.pairMass(2, 3) / a.pairMass(2, 3);
             return Claims{{gain > 1.1, gain < 0.9, isAbout(gain, 1)},
                           {b.angle(2, 3) > a.angle(2, 3), b.m(2) == a.m(2) && b.m(3) == a.m(3)},
                           {isSame(b.pairMass(1, 2), a.pairMass(1, 2)), b.p(2) > a.p(2)},
                           {30, 150, b.angle(2, 3), std::pow(b.pairMass(2, 3), 2)}};
         }},
        {"three-particles",
         [](Case a, Case b) {
             const auto gain = [&](int i, int j) { return b.pairMass(i, j, true) / a.pairMass(i, j, true); };
             const auto same = std::ranges::count_if(std::array{gain(1, 2), gain(1, 3), gain(2, 3)},
                                                     [](double one) { return isSame(one, 1); });
             const double sum =
                 std::hypot(b.pairMass(1, 2, true), b.pairMass(1, 3, true), b.pairMass(2, 3, true));
             return Claims{{same == 2, same == 1, same == 0},
                           {gain(1, 2) < 1 && gain(1, 3) > 1, isSame(gain(2, 3), 1)},
                           {isSame(sum, b.massless()), isSame(a.mass(), massOf("kaon"))},
                           {a.mass(), a.squaredMass(), b.phi(1), b.mass()}};
         }},
        {"higgs-to-four-leptons",
         [](Case a, Case b) {
             const double gain = b.mass() / a.mass();
             return Claims{{isAbout(gain, 1), gain > 1.1, gain < 0.9},
                           {isSame(b.with("boost", 1).mass(), b.mass()),
                            b.totalP() > a.totalP() && isSame(b.energySum(), a.energySum())},
                           {b.pairMass(1, 2) < a.pairMass(1, 2) / 2, b.low() < 0.001,
                            isSame(a.mass(), massOf("Higgs")), isSame(a.pairMass(1, 2), massOf("Z"))},
                           {a.mass(), a.pairMass(1, 2), b.phi(1), b.totalP(), b.mass()}};
         }},
    };
}

ClaimTable eventClaims() {
    return {
        {"moving-peak",
         [](Case a, Case b) {
             const double left = peakShift(b) / peakShift(a);
             const double least = a.mass() - std::sqrt(a.squaredMass() - std::pow(a.m(1) + a.m(2), 2));
             const auto flying = [&](Case one) { return a.with("parent_momentum", one.live("momentum")); };
             return Claims{
                 {left < 0.1, isAbout(left, 0.5), isAbout(left, 1, 0.05)},
                 {flying(b).angle(1, 2) < flying(a).angle(1, 2) && flying(b).speed(1) > flying(a).speed(1),
                  peakShift(b) > least},
                 {isSame(b.live("momentum"), 20 * a.live("momentum"))},
                 {a.live("events"), b.live("momentum")}};
         }},
        {"measure-a-peak",
         [](Case a, Case b) {
             const double error = b.live("fit_mass_error");
             const double gain = error / a.live("fit_mass_error");
             const double fewer = a.live("events") / b.live("events");
             return Claims{
                 {isAbout(gain, 1), isAbout(gain, 2), isAbout(gain, 4)},
                 {isAbout(b.live("fit_width"), a.live("fit_width"), 0.05), isAbout(gain, std::sqrt(fewer))},
                 {isAbout(fewer, 4), isAbout(error, b.live("fit_width") / std::sqrt(b.live("events")))},
                 {a.live("events"), b.live("events"), b.live("pt_cut"), error, b.live("fit_width"), 5}};
         }},
    };
}

ClaimTable correctionClaims() {
    return {
        {"first-correction",
         [](Case a, Case b) {
             const auto inPerCent = [&](double part) { return 100 * part / b.squaredMass(); };
             return Claims{a.choicesOf(b.term(1)),
                           {a.choicesOf(a.term(1) / 2)[1] && isSame(b.ratio(1), a.ratio(1) / 2),
                            isAbout(b.p(1), a.p(1), 0.02)},
                           {isAbout(b.term(1), a.term(1) / 4, 0.04), isSame(b.energy(1), a.energy(1))},
                           {a.energy(1), a.angle(1, 2), a.ratio(1), a.term(1), a.term(1) / 2, b.ratio(1),
                            b.term(1), inPerCent(b.loss()), inPerCent(b.loss() - b.term(1)), 0.6}};
         }},
        {"formula",
         [](Case a, Case b) {
             const double gain = b.term(0) / a.term(0);
             return Claims{{gain > 1.1, isAbout(gain, 1), gain < 0.9},
                           {b.mass() > a.mass(), b.p(1) < a.p(1) && isSame(b.energy(1), a.energy(1))},
                           {b.low(2) < b.low(1) && b.low(1) < b.low()},
                           {b.ratio(1), b.squaredMass(), b.low(), b.low(1), b.low(2)}};
         }},
        {"whose-mass",
         [](Case, Case b) {
             const double pion = b.energy(1) - b.p(1);
             const double proton = b.energy(2) - b.p(2);
             return Claims{{pion > 1.1 * proton, proton > 1.1 * pion, isAbout(pion, proton)},
                           {pion / b.energy(1) > proton / b.energy(2), isSame(b.energy(2), 10 * b.energy(1))},
                           {isAbout(pion, b.m(1) * b.ratio(1) / 2, 0.03),
                            isAbout(proton, b.m(2) * b.ratio(2) / 2, 0.03)},
                           {b.m(1), b.energy(1), b.ratio(1), b.m(2), b.energy(2), b.ratio(2), pion, proton,
                            100 * proton / (pion + proton)}};
         }},
        {"slopes",
         [](Case a, Case b) {
             const auto fall = [&](int order) { return a.term(order) / b.term(order); };
             const double rest = (a.loss() - a.term(1) - a.term(2)) / b.live("msq_rest2");
             return Claims{{isAbout(rest, 1e4), isAbout(rest, 1e5), isAbout(rest, 1e6)},
                           {isAbout(fall(2), 1e4, 0.02), isAbout(rest, fall(3), 0.02)},
                           {isAbout(fall(1), 100, 0.02)},
                           {a.energy(1), a.ratio(1), b.ratio(1)}};
         }},
        {"top-pair",
         [](Case a, Case b) {
             const double fall = a.low(2) / b.low(2);
             return Claims{{b.low(2) > 0.25 && b.low(2) < 0.75, isAbout(b.low(2), 8), isAbout(b.low(2), 17)},
                           {a.choicesOf(a.low(2) / 4)[1], a.choicesOf(a.low(2) / 2)[2]},
                           {fall > 64 && fall < 80, isAbout(b.energy(1), 2 * a.energy(1), 0.001)},
                           {a.m(1), a.ratio(1), a.low(2), a.low(2) / 2, a.low(2) / 4, a.low(2) / 64,
                            b.ratio(1), b.low(), b.low(1), b.low(2), 1}};
         }},
        {"orders",
         [](Case a, Case b) {
             const double factor = b.ratio(1) * b.ratio(1);
             return Claims{{b.low(10) < 1, Range{1, 10}.contains(b.low(10)), b.low(10) > 10},
                           {isAbout(b.low(10) / b.low(9), factor, 0.03),
                            b.low(1) > 0.9 * b.low() && b.low(10) > 0.9 * b.low(9)},
                           {b.low(10) > 50, b.low(1) / b.low() < factor,
                            isAbout(a.low(1) / a.low(), 0.1, 0.15), isAbout(a.low(3) / a.low(2), 0.1, 0.15)},
                           {a.ratio(1), b.ratio(1), factor, b.low(), 1, 10}};
         }},
        {"validity",
         [](Case a, Case b) {
             const auto lowAt = [&](double ratio) { return a.with("m_over_e", ratio).low(); };
             const double limit = a.live("limit0");
             return Claims{a.choicesOf(limit / b.live("limit0")),
                           {isAbout(lowAt(limit / 10), 0.01), isAbout(lowAt(limit / 100), 1e-4)},
                           {isAbout(lowAt(limit), 1, 1e-6), isAbout(lowAt(b.live("limit0")), 0.1, 1e-6)},
                           {1, 0.1, limit, b.live("limit0"), std::sqrt(10), 10, 100}};
         }},
    };
}

ClaimTable paperClaims() {
    return {
        {"flat-in-eta",
         [](Case a, Case b) {
             const double gain = b.term(1) / a.term(1);
             return Claims{{gain > 1.001, isSame(gain, 1), gain < 0.999},
                           {isSame(b.ratio(1), a.ratio(1)), b.pt(1) < a.pt(1) && isSame(b.p(1), a.p(1))},
                           {isSame(b.loss(), a.loss()), !isAbout(b.term(0), a.term(0))},
                           {b.pt(1)}};
         }},
        {"rapidity",
         [](Case a, Case b) {
             return Claims{
                 {isAbout(b.rapidity(1), a.rapidity(1)), isAbout(b.rapidity(1), b.eta(1), 0.02),
                  b.rapidity(1) > b.eta(1)},
                 {b.eta(1) == a.eta(1) && b.speed(1) > a.speed(1), b.with("E1", 1e6).rapidity(1) <= b.eta(1)},
                 {b.speed(1) > 0.99},
                 {a.eta(1), a.rapidity(1), b.rapidity(1), b.energy(1), b.speed(1)}};
         }},
        {"two-sources",
         [](Case a, Case b) {
             const double rise = b.live("msq_term1_surd") - a.live("msq_term1_surd");
             const double second = b.live("msq_term1_rapidity");
             const double change = second - a.live("msq_term1_rapidity");
             return Claims{{isSame(change, -rise), isAbout(change + rise, rise), isSame(change, rise)},
                           {isSame(b.term(1), a.term(1)), second < 0 && change < 0},
                           {isSame(b.live("msq_term1_surd") + second, b.term(1)),
                            std::abs(a.rapidity(1) - a.rapidity(2)) < std::abs(a.eta(1) - a.eta(2)),
                            std::abs(a.with("eta1", a.eta(2)).live("msq_term1_rapidity")) < 1e-12},
                           {a.live("msq_term1_surd"), a.live("msq_term1_rapidity"), a.eta(1), a.eta(2),
                            b.eta(1), rise, b.term(1)}};
         }},
        {"five-particles",
         [](Case a, Case b) {
             const PairwiseCorrection before = pairwiseCorrection(a.system);
             const PairwiseCorrection after = pairwiseCorrection(b.system);
             const double ratio = after.total() / b.term(1);
             return Claims{{ratio > 1.001, ratio < 0.999, isSame(ratio, 1)},
                           {after.sumOverPairs > before.sumOverPairs, after.overcount > before.overcount},
                           {isSame(before.total(), a.term(1)), isAbout(b.m(1), 3 * a.m(1), 0.01)},
                           {b.term(1)}};
         }},
        {"erratum",
         [](Case a, Case b) {
             const double left = b.loss() - b.term(1);
             const double published = b.live("msq_term2_published");
             return Claims{
                 a.choicesOf(left),
                 {a.choicesOf(b.squaredMass())[1] && isAbout(b.term(0), b.squaredMass(), 0.01),
                  published > 10 * b.squaredMass()},
                 {isSame(left, a.loss() - a.term(1)), isAbout(a.live("msq_term2_published"), left, 0.01)},
                 {left, b.term(0), b.term(1), b.term(2), published, b.squaredMass()}};
         }},
    };
}

} // namespace

Claims claimsOf(const QString& lesson, const LessonCase& start, const LessonCase& asked) {
    ClaimTable all;
    for (const auto table : {schoolClaims, collisionClaims, eventClaims, correctionClaims, paperClaims})
        all.merge(table());
    return all.at(lesson)(start, asked);
}

} // namespace invmass::test
