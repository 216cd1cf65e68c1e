// The usual way: add the energies, add the momenta as arrows, square and take the root.

#include "core/kinematics/four_vector.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/boards/working.h"
#include "ui/figures/looks.h"
#include "ui/math/plain_symbols.h"
#include "ui/math/tex_reader.h"

namespace invmass {
namespace {

/// So many particles get lines of their own. More are worked out in tables.
constexpr std::size_t mostWithLines = 2;
constexpr double noPart = 1e-14; // of a momentum: what rounding leaves of a component that is 0

/// How the momenta lie.
struct Geometry {
    std::optional<ThreeVector> line; ///< if all are on one, its positive direction
    bool cancels = false;            ///< they are on no line, but add up to nothing
    std::vector<int> axes;           ///< of the components that are worked out; one for a line
    bool needsTheta = false;
};

Geometry geometryOf(const Working& working) {
    std::vector<ThreeVector> directions;
    ThreeVector total = ThreeVector::Zero();
    for (const Working::Entry& entry : working.entries) {
        if (!entry.particle.atRest())
            total += entry.particle.momentum * directions.emplace_back(directionOf(entry.particle));
    }
    const auto anyHas = [&](const auto& part) {
        return std::ranges::any_of(directions,
                                   [&](const ThreeVector& one) { return std::abs(part(one)) > noPart; });
    };
    if (directions.empty())
        return {.cancels = true};
    // Two that nearly fly together can be told apart only in the aligned system.
    const bool isParted =
        working.massless > noPart * working.energy &&
        std::ranges::all_of(directions, [&](const ThreeVector& one) { return one.dot(directions[0]) > 0; });
    if (!isParted && !anyHas([&](const ThreeVector& one) { return one.cross(directions[0]).norm(); }))
        return {.line = directions[0], .axes = {0}};
    if (total.norm() < noPart * working.energy)
        return {.cancels = true};
    Geometry geometry{.needsTheta = anyHas([](const ThreeVector& one) { return one.z(); })};
    for (int axis = 0; axis < 3; ++axis) {
        if (anyHas([&](const ThreeVector& one) { return one[axis]; }))
            geometry.axes.push_back(axis);
    }
    return geometry;
}

/// One particle's numbers, and the lines that give them.
struct WorkedParticle {
    Rounded mass;
    Rounded momentum;
    Rounded energy;
    Rounded theta; ///< degrees
    Rounded phi;
    QString resultName; ///< of the number that energyLines end in, such as E1
    std::optional<std::pair<Rounded, Rounded>> ptAndEta; ///< if it is given by those
    std::array<Rounded, 3> components;
    std::vector<Math> energyLines;
    std::vector<Math> componentLines;
};

/// Without the zeros at its end.
Rounded shortened(Rounded number) {
    while (number.decimals > 0 && toDecimals(number.value, number.decimals - 1).value == number.value)
        --number.decimals;
    return number;
}

Math inDegrees(const Rounded& angle) {
    return mathRow({angle, {Math::Kind::Symbol, "°"}});
}

void workOutEnergy(WorkedParticle& one, const Working::Entry& entry, const Geometry& geometry, int decimals,
                   bool asGiven) {
    const auto round = [decimals](double value) { return toDecimals(value, decimals); };
    const Particle& particle = entry.particle;
    one.mass = givenMass(particle.mass, decimals);
    one.momentum = round(particle.momentum);
    // The p of a slow particle would be lost between E² and m².
    const bool isByEnergy = asGiven && particle.beta() > 0.1 &&
                            (entry.spec.given == Given::Energy || entry.spec.given == Given::Kinetic);
    one.resultName = (isByEnergy ? "p" : "E") + plainText(entry.name);
    if (isByEnergy) {
        one.energy = round(particle.energy);
        if (entry.spec.given == Given::Kinetic) {
            const Rounded kinetic = round(entry.spec.value);
            one.energy = round(one.mass.value + kinetic.value);
            one.energyLines.push_back(
                entry.line("E_{#9} = m_{#9} + T_{#9} = #1 + #2 = #3", {one.mass, kinetic, one.energy}));
        }
        one.momentum = round(std::sqrt(std::pow(one.energy.value, 2) - std::pow(one.mass.value, 2)));
        one.energyLines.push_back(
            entry.line(R"(p_{#9} = \sqrt{E_{#9}^2 - m_{#9}^2} = \sqrt{#1^2 - #2^2} = #3)",
                       {one.energy, one.mass, one.momentum}));
        return;
    }
    // Like a component's line, this one stays while a drag passes through 0.
    if (asGiven && entry.spec.given == Given::Pt && (particle.eta != 0 || geometry.needsTheta) &&
        std::abs(particle.eta) < 3) {
        const int digits = toDigits(particle.momentum, 1).decimals;
        const auto& [pt, eta] = one.ptAndEta.emplace(
            round(entry.spec.value), shortened(toDecimals(particle.eta, std::max(1, decimals - digits + 1))));
        one.momentum = round(pt.value * std::cosh(eta.value));
        one.energyLines.push_back(entry.line(
            R"(p_{#9} = p_{\mathrm{T}#9} \cosh\eta_{#9} = #1 \cosh(#2) = #3)", {pt, eta, one.momentum}));
    }
    one.energy = round(std::hypot(one.mass.value, one.momentum.value));
    one.energyLines.push_back(entry.line(R"(E_{#9} = \sqrt{m_{#9}^2 + p_{#9}^2} = \sqrt{#1^2 + #2^2} = #3)",
                                         {one.mass, one.momentum, one.energy}));
}

void workOutComponents(WorkedParticle& one, const Working::Entry& entry, const Geometry& geometry,
                       int decimals) {
    const Particle& particle = entry.particle;
    const ThreeVector direction = particle.atRest() ? ThreeVector::Zero().eval() : directionOf(particle);
    if (geometry.line) {
        one.components[0] =
            toDecimals(std::copysign(one.momentum.value, direction.dot(*geometry.line)), decimals);
        return;
    }
    // An error of the angle in radians, times p, is one of a component.
    const int ofAngles =
        std::max(0, decimals - toDigits(std::max(1e-9, particle.momentum / 5.7), 1).decimals);
    one.theta = shortened(toDecimals(degreesFromRadians(thetaFromEta(particle.eta)), ofAngles));
    one.phi = shortened(toDecimals(degreesFromRadians(wrappedAngle(particle.phi)), ofAngles));
    const double theta = radiansFromDegrees(one.theta.value);
    const double phi = radiansFromDegrees(one.phi.value);
    const auto [pt, eta] = one.ptAndEta.value_or(std::pair<Rounded, Rounded>());
    const double across = one.ptAndEta ? pt.value : one.momentum.value * std::sin(theta);
    const std::array values{across * std::cos(phi), across * std::sin(phi),
                            one.ptAndEta ? pt.value * std::sinh(eta.value)
                                         : one.momentum.value * std::cos(theta)};
    const QString azimuth = one.phi.value < 0 ? "(#3)" : " #3";
    const auto inPlane = [&](const QString& function) {
        if (one.ptAndEta)
            return QString(R"(p_{\mathrm{T}#9} %1\phi_{#9} = #5 %1)").arg(function) + azimuth;
        return (geometry.needsTheta ? R"(#1 \sin #2)" : "#1") + function + azimuth;
    };
    const QStringList forms{inPlane(R"(\cos)"), inPlane(R"(\sin)"),
                            one.ptAndEta ? R"(p_{\mathrm{T}#9} \sinh\eta_{#9} = #5 \sinh(#6))"
                                         : R"(#1 \cos #2)"};
    for (const int axis : geometry.axes) {
        one.components.at(axis) = toDecimals(values.at(axis), decimals);
        if (!particle.atRest())
            one.componentLines.push_back(entry.line(
                QString("p_{%1#9} = %2 = #4").arg(QChar(u'x' + axis)).arg(forms[axis]),
                {one.momentum, inDegrees(one.theta), inDegrees(one.phi), one.components.at(axis), pt, eta}));
    }
}

/// The whole calculation with so many decimals.
struct WorkedSums {
    std::vector<WorkedParticle> particles;
    Rounded energy;
    Rounded lengths; ///< Σp
    std::array<Rounded, 3> total;
    int ofSquares = 0; ///< their decimals
    Rounded totalSquared;

    WorkedSums(const Working& working, const Geometry& geometry, int decimals)
        : energy{0, decimals}, lengths(energy), total{energy, energy, energy},
          ofSquares(std::max(0, decimals + working.decimalsFor(1))) {
        const auto add = [](Rounded& sum, const Rounded& term) {
            sum = toDecimals(sum.value + term.value, sum.decimals);
        };
        for (const Working::Entry& entry : working.entries) {
            WorkedParticle& one = particles.emplace_back();
            workOutEnergy(one, entry, geometry, decimals, working.entries.size() <= mostWithLines);
            workOutComponents(one, entry, geometry, decimals);
            if (working.entries.size() > mostWithLines)
                one.componentLines.clear();
            add(energy, one.energy);
            add(lengths, one.momentum);
            for (const int axis : geometry.axes)
                add(total.at(axis), one.components.at(axis));
        }
        totalSquared =
            toDecimals(ThreeVector(total[0].value, total[1].value, total[2].value).squaredNorm(), ofSquares);
    }

    [[nodiscard]] Rounded squareOf(const Rounded& sum) const {
        return toDecimals(sum.value * sum.value, ofSquares);
    }
    /// With `sum` for ΣE.
    [[nodiscard]] Rounded massSquared(const Rounded& sum) const {
        return toDecimals(squareOf(sum).value - totalSquared.value, ofSquares);
    }
};

/// The calculation with the fewest decimals whose masses are right.
std::optional<WorkedSums> firstGoodSums(const Working& working, const Geometry& geometry, bool withMassless) {
    const double total = totalFourVector(working.aligned).tail<3>().stableNorm() / working.unit;
    const auto decimalsFor = [&](double mass) {
        return working.decimalsToGet(mass, static_cast<double>(working.entries.size()) *
                                               (working.energy + total) / mass);
    };
    const bool hasMassless = withMassless && working.massless > noPart * working.energy;
    for (int decimals = std::max(decimalsFor(working.mass), hasMassless ? decimalsFor(working.massless) : 0);
         decimals <= working.decimalsFor(Working::mostDigits); ++decimals) {
        WorkedSums sums(working, geometry, decimals);
        if (working.isGoodFor(working.mass, rootOf(sums.massSquared(sums.energy))) &&
            (!withMassless || working.isGoodFor(working.massless, rootOf(sums.massSquared(sums.lengths)))))
            return sums;
    }
    return std::nullopt;
}

QStringList componentNames(const Geometry& geometry) {
    QStringList names;
    for (const int axis : geometry.axes)
        names << (geometry.line ? R"(\vec p)" : QString("p_") + QChar(u'x' + axis));
    return names;
}

/// What many particles start from.
Math givenTable(const Working& working, const Geometry& geometry, const WorkedSums& sums) {
    const bool needsPhi = !geometry.line && !geometry.cancels;
    QStringList headings{"m", "p"};
    std::vector<Math> rows;
    for (std::size_t i = 0; i < sums.particles.size(); ++i) {
        const WorkedParticle& one = sums.particles[i];
        Math& row = rows.emplace_back(working.entries[i].row({one.mass, one.momentum}));
        if (geometry.needsTheta)
            row.parts.push_back(inDegrees(one.theta));
        if (needsPhi)
            row.parts.push_back(inDegrees(one.phi));
    }
    if (geometry.needsTheta)
        headings << R"(\theta)";
    if (needsPhi)
        headings << R"(\phi)";
    return tableWith(working.unitName, headings, rows);
}

Math sumTable(const Working& working, const Geometry& geometry, const WorkedSums& sums) {
    const auto cells = [&](const Rounded& energy, const Rounded& momentum,
                           const std::array<Rounded, 3>& components) {
        std::vector<Math> made{energy};
        for (const int axis : geometry.axes)
            made.push_back(components.at(axis));
        if (working.withMassless)
            made.push_back(momentum);
        return made;
    };
    std::vector<Math> rows;
    for (std::size_t i = 0; i < sums.particles.size(); ++i) {
        const WorkedParticle& one = sums.particles[i];
        rows.push_back(working.entries[i].row(cells(one.energy, one.momentum, one.components)));
    }
    Math& last =
        rows.emplace_back(Math{.parts = cells(sums.energy, sums.lengths, sums.total), .ruled = true});
    for (std::size_t i = 1; i < last.parts.size(); ++i)
        last.parts[i].ink = i <= geometry.axes.size() ? looks::total.ink : looks::order[0].ink;
    last.parts.insert(last.parts.begin(), mathWords(tr("sum")));
    Math table = tableWith(working.unitName,
                           QStringList{"E"} + componentNames(geometry) +
                               (working.withMassless ? QStringList{"p"} : QStringList()),
                           rows);
    // With room for a minus, so that no column moves when one appears.
    for (Math& heading : std::span(table.parts[0].parts).subspan(2, geometry.axes.size()))
        heading = inRoom(heading, 0.5 * static_cast<double>(sums.energy.text().size()) + 0.35, Side::Right);
    return table;
}

/// A sentence, and then these lines of each particle.
void writeEach(Board& board, const QString& sentence, const WorkedSums& sums,
               std::vector<Math> WorkedParticle::*lines) {
    board.nextStep();
    board.say(sentence);
    for (const WorkedParticle& one : sums.particles) {
        for (const Math& line : one.*lines) {
            if (!board.blocks.back().lines.empty())
                board.nextStep();
            board.write(line);
        }
        if (lines == &WorkedParticle::energyLines)
            board.gives({one.resultName});
    }
}

QString splittingSentence(const Working& working, const Geometry& geometry) {
    const QString across = geometry.needsTheta ? R"(p \sin\theta)" : "p";
    const QStringList forms{"$p_x = " + across + R"(\cos\phi$)", "$p_y = " + across + R"(\sin\phi$)",
                            R"($p_z = p \cos\theta$)"};
    QStringList needed;
    for (const int axis : geometry.axes)
        needed << forms[axis];
    if (geometry.needsTheta)
        return tr("With the angles θ to the beam and φ around it: %1.")
            .arg(R"($\tan(\theta/2) = e^{-\eta}$, )" + needed.join(", "));
    return (working.isTurned ? tr("Let particle 1 fly along $x$, and call the angle to it φ: %1.")
                             : tr("With the angle φ to the $x$ axis: %1."))
        .arg(needed.join(", "));
}

void writeParticles(Board& board, const Working& working, const Geometry& geometry, const WorkedSums& sums) {
    if (sums.particles.size() <= mostWithLines) {
        writeEach(board, tr("For each particle, E² = m² + p²."), sums, &WorkedParticle::energyLines);
    } else {
        beginBlock(board, tr("For each particle, E² = m² + p²."), givenTable(working, geometry, sums));
        writeStep(board, tex(R"(E = \sqrt{m^2 + p^2})"));
    }
    const bool allHaveEta = std::ranges::all_of(
        sums.particles, [](const WorkedParticle& one) { return one.ptAndEta.has_value(); });
    if (!geometry.line && !geometry.cancels)
        writeEach(board,
                  allHaveEta ? tr("Split each momentum into its components.")
                             : splittingSentence(working, geometry),
                  sums, &WorkedParticle::componentLines);
}

/// The lines after the first, with `sum` for ΣE.
void writeSquares(Board& board, const Working& working, const Geometry& geometry, const WorkedSums& sums,
                  bool isExact) {
    const Rounded& sum = isExact ? sums.energy : sums.lengths;
    const Math squared = tex(working.withMassless ? R"(\boxed{#1}^2)" : "#1^2", {sum});
    const Math total = inked(sums.totalSquared, looks::total.ink);
    const Rounded difference = sums.massSquared(sum);
    if (isExact && !geometry.cancels) {
        std::vector<Math> squares;
        for (const int axis : geometry.axes)
            squares.push_back(tex("#1^2", {sums.total.at(axis)}));
        const Math all = squares.size() == 1 ? squares[0] : tex("(#1)", {joinedBy("+", squares)});
        writeStep(board, tex("= #1 - #2", {squared, inked(all, looks::total.ink)}));
        writeStep(board, tex("= #1 - #2 = #3", {sums.squareOf(sum), total, difference}));
    } else {
        writeStep(board, tex("= #1 - #2 = #3", {squared, total, difference}));
    }
    writeStep(board, working.result(isExact ? R"(M = \sqrt{#1} = #2)" : R"(M \approx \sqrt{#1} = #2)",
                                    {difference, rootOf(difference)}));
    board.gives({isExact ? "m_exact" : "m_order0"});
}

/// Its M² would be m² again, after much cancelling.
void writeLoneParticle(Board& board, const Working& working) {
    const Working::Entry& entry = working.entries[0];
    WorkedParticle one;
    workOutEnergy(one, entry, {}, std::max(0, working.decimalsFor(Working::resultDigits + 1)), true);
    Math& found = one.energyLines.back().parts.back();
    found = mathRow({found, working.unitName});
    board.nextStep();
    board.say(tr("For each particle, E² = m² + p²."));
    for (const Math& line : one.energyLines)
        board.write(line);
    board.gives({one.resultName});
    beginBlock(board, tr("The invariant mass of one particle is its own mass."),
               working.result(R"(M = \sqrt{E^2 - p^2} = m = #1)", {resultFrom(working.mass)}));
    if (working.withMassless)
        beginMassless(board, tex(R"(M \approx \sqrt{\boxed{p}^2 - p^2} = 0)"));
}

} // namespace

bool writeSums(Board& board, const Working& working) {
    if (working.entries.size() == 1) {
        writeLoneParticle(board, working);
        return true;
    }
    const Geometry geometry = geometryOf(working);
    Working plain = working;
    std::optional<WorkedSums> sums = firstGoodSums(working, geometry, working.withMassless);
    if (!sums && std::exchange(plain.withMassless, false))
        sums = firstGoodSums(working, geometry, false);
    if (!sums)
        return false;
    writeParticles(board, plain, geometry, *sums);
    QString adding = tr("Add the energies, and add the momenta as arrows.");
    if (geometry.line)
        adding = tr("Add up. On a line, a momentum's sign is its direction.");
    else if (geometry.cancels)
        adding = tr("Add the energies. The momenta add up to nothing.");
    beginBlock(board, adding, sumTable(plain, geometry, *sums));
    const Math total = inked(tex(R"(|\sum\vec p|^2)"), looks::total.ink);
    beginBlock(
        board, tr("Square, subtract, and take the root."),
        tex(plain.withMassless ? R"(M^2 = (\boxed{\sum E})^2 - #1)" : R"(M^2 = (\sum E)^2 - #1)", {total}));
    writeSquares(board, plain, geometry, *sums, true);
    if (!plain.withMassless)
        return !working.withMassless || writeStableMassless(board, working);
    beginMassless(board, tex(R"(M^2 \approx (\boxed{\sum p})^2 - #1)", {total}));
    writeSquares(board, plain, geometry, *sums, false);
    return true;
}

} // namespace invmass
