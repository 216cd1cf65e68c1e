#include "ui/scene/numbers.h"

#include "core/analysis/validity.h"
#include "core/kinematics/momentum_sum.h"
#include "core/kinematics/particle_numbers.h"
#include "core/series/opening.h"
#include "core/series/orders.h"
#include "core/series/parts.h"
#include "core/series/series_numbers.h"
#include "core/series/single_particle.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"
#include "ui/scene/setup_kind.h"

#include <Eigen/Geometry>

#include <numeric>

// Declares the numbers, besides those that `core` and each kind of set-up declare.
namespace invmass {
namespace {

using Numbers = std::vector<Number>;

Number ofParticles(const NumberFacts& facts, const std::vector<int>& particles, Number::Value value) {
    Number number = Number::of(facts, particles.size() == 1 ? Number::Group::Particle : Number::Group::Pair,
                               std::move(value));
    std::string digits;
    std::string lowered;
    for (const int index : particles) {
        digits += std::to_string(index + 1);
        lowered += subscript(index + 1);
        number.meaning = number.meaning.arg(index + 1);
    }
    number.symbol = number.symbol.arg(lowered);
    number.pattern = number.name.contains('%') ? number.name : number.name + "%1";
    number.name = number.pattern.arg(qString(digits));
    number.particles = particles;
    return number;
}

double sumOf(SystemView system, double Particle::*member) {
    return std::accumulate(system.begin(), system.end(), 0.0,
                           [&](double sum, const Particle& particle) { return sum + particle.*member; });
}

void addSystemNumbers(Numbers& numbers) {
    using enum Quantity;
    const auto add = [&](const NumberFacts& facts, const Number::Value& value) {
        numbers.push_back(Number::of(facts, Number::Group::Whole, value));
    };
    add({"mt", "MT", Energy, translatable("Transverse mass of all the particles")},
        ofScene(
            [](const Scene& scene) { return transverseMassOf(scene.physics.setup()->turnedAboutBeam()); }));
    add({"energy_sum", "ΣE", Energy, translatable("Sum of the energies")},
        [](const Reading& reading) { return sumOf(reading.system(), &Particle::energy); });
    add({"total_p", "|Σp|", Energy, translatable("Size of the total momentum")},
        [](const Reading& reading) { return MomentumSum(reading.system()).total(); });
    add({"mass_sum", "Σm", Energy, translatable("Sum of the masses")},
        [](const Reading& reading) { return sumOf(reading.system(), &Particle::mass); });
    add({"opening_angle", translatable("opening angle"), Angle,
         translatable("Angle between the last particle and the others")},
        [](const Reading& reading) { return MomentumSum(reading.aligned()).openingAngle(); });
    add({"largest_m_over_e", translatable("largest m/E"), Plain, translatable("Largest m/E of any particle")},
        [](const Reading& reading) {
            return std::ranges::max(reading.system(), {}, &Particle::massRatio).massRatio();
        });
}

void addSeriesNumbers(Numbers& numbers) {
    using enum Quantity;
    for (const SeriesNumber& number : seriesNumbers) {
        const bool isMass = numbers.size() < 2; // the exact and the massless one head every list
        numbers.push_back(Number::of(number.facts, isMass ? Number::Group::Whole : Number::Group::Series,
                                     [&number](const Reading& reading) {
                                         return number.value(reading.system(), reading.expansion());
                                     }));
        numbers.back().needsProducts = numbers.back().name != "m_exact" && numbers.back().name != "msq_exact";
    }
    for (int order = 0; order < orderCount; ++order) {
        const auto add = [&](const NumberFacts& facts, const Number::Value& value) {
            Number& number = numbers.emplace_back(Number::of(facts, Number::Group::Series, value));
            number.name = number.name.arg(order);
            number.symbol = number.symbol.arg(order);
            number.meaning = number.meaning.arg(phrase(orderLabels.at(order)));
        };
        add({"error%1", translatable("error %1"), Fraction, translatable("Relative error: %1")},
            [order](const Reading& reading) { return reading.expansion().relativeShortfall(order); });
        add({"shift%1_mev", translatable("error %1 in MeV"), Plain, translatable("Error in MeV: %1")},
            [order](const Reading& reading) { return 1000 * reading.expansion().shortfall(order); });
        add({"limit%1", translatable("limit %1"), Plain,
             translatable("Largest m/E within the tolerance: %1")},
            ofScene([order](const Scene& scene) {
                const Physics& physics = scene.physics;
                return largestGoodRatio(physics.system(), physics.alongRatio, order, scene.view.tolerance)
                    .value_or(0);
            }));
    }
    numbers.push_back(Number::of({"m_order2_published", translatable("M (published)"), Energy,
                                  translatable("Mass with the (m/E)⁴ term as published")},
                                 Number::Group::Series, [](const Reading& reading) {
                                     return publishedSeries(reading.system(), reading.expansion()).mass;
                                 }));
    numbers.push_back(Number::of({"error2_published", translatable("error (published)"), Fraction,
                                  translatable("Relative error with the (m/E)⁴ term as published")},
                                 Number::Group::Series, [](const Reading& reading) {
                                     const Expansion& e = reading.expansion();
                                     return e.mExact > 0
                                                ? publishedSeries(reading.system(), e).shortfall / e.mExact
                                                : 0;
                                 }));
}

double particleValue(const ParticleNumber& number, const Reading& reading, int index) {
    return reading.scene() != nullptr ? number.of(reading.scene()->physics.particles()[index])
                                      : number.value(reading.system()[index]);
}

/// NaN for a particle at rest, and in the centre of mass.
double angleToTotal(SystemView system, int index) {
    ThreeVector others = ThreeVector::Zero();
    for (int i = 0; i < std::ssize(system); ++i) {
        if (i != index)
            others += fourVector(system[i]).tail<3>();
    }
    const ThreeVector own = fourVector(system[index]).tail<3>();
    if (system[index].atRest() || MomentumSum(system).total() == 0)
        return NAN;
    return std::atan2(own.cross(others).stableNorm(), own.dot(own + others));
}

void addParticleNumbers(Numbers& numbers, int index) {
    using enum Quantity;
    const auto add = [&](const NumberFacts& facts, const Number::Value& value) {
        numbers.push_back(ofParticles(facts, {index}, value));
    };
    for (const ParticleNumber& number : particleNumbers()) {
        add(number.facts,
            [&number, index](const Reading& reading) { return particleValue(number, reading, index); });
        // Beside θ, for which it is easily taken.
        if (numbers.back().pattern == "theta%1")
            add({"delta", "δ%1", Angle, translatable("Angle of particle %1 to Σp (the parent's flight)")},
                [index](const Reading& reading) { return angleToTotal(reading.aligned(), index); });
    }
    add({"missing", translatable("missing M%1"), Energy,
         translatable("Missing mass: that of all but particle %1")},
        ofScene([index](const Scene& scene) {
            // A decay knows its pairs better than their directions tell them.
            return scene.physics.count() == 3 ? scene.physics.pairs().at(2 - index).expansion.mExact
                                              : massWithout(scene.physics.setup()->aligned(), index);
        }));
    add({"share", translatable("share%1"), Fraction, translatable("Share of particle %1 in the error")},
        [index](const Reading& reading) {
            const auto shares = errorShares(reading.system());
            return shares ? shares->at(index) : NAN;
        });
}

void addPairNumbers(Numbers& numbers, int first, int second) {
    using enum Quantity;
    const auto add = [&](const NumberFacts& facts, const Number::Value& value) {
        numbers.push_back(ofParticles(facts, {first, second}, value));
    };
    const auto pairOf = [=](const Scene& scene) {
        const Physics& physics = scene.physics;
        if (physics.setup()->kind() == nullptr)
            return expand(
                std::array{physics.particles()[first].particle(), physics.particles()[second].particle()});
        return physics.pairs()
            .at(first * (2 * physics.count() - first - 1) / 2 + second - first - 1)
            .expansion;
    };
    add({"m", "m%1", Energy, translatable("Mass of particles %1 and %2")},
        ofScene([=](const Scene& scene) { return pairOf(scene).mExact; }));
    add({"m%1_order0", translatable("m%1 (massless)"), Energy,
         translatable("Mass of particles %1 and %2 by the massless formula")},
        ofScene([=](const Scene& scene) { return pairOf(scene).order[0]; }));
    add({"angle", "Θ%1", Angle, translatable("Angle between particles %1 and %2")},
        [=](const Reading& reading) {
            const System system = reading.aligned();
            const std::array pair{system[first], system[second]};
            return pair[0].atRest() || pair[1].atRest() ? NAN : MomentumSum(pair).openingAngle();
        });
    add({"dphi", "Δφ%1", Angle, translatable("Difference in azimuth of particles %1 and %2")},
        ofScene([=](const Scene& scene) {
            const System system = scene.physics.setup()->turnedAboutBeam();
            return std::abs(
                azimuthDifference(Direction::of(system[first]).phi, Direction::of(system[second]).phi));
        }));
}

void addVariedNumbers(Numbers& numbers) {
    for (const char* name : {"m_over_e", "pt", "eta", "theta", "y"}) {
        const ParticleNumber* own = findParticleNumber(name);
        Number& number =
            numbers.emplace_back(Number::of(own->facts, Number::Group::Varied, [own](const Reading& reading) {
                return particleValue(*own, reading, reading.varied());
            }));
        number.symbol = number.symbol.arg("");
        number.meaning = phrase("%1 of the particle varied").arg(number.symbol);
    }
    const auto addSeries = [&](const QString& name, const char* symbol,
                               SingleSeries (*series)(const Particle&)) {
        const auto add = [&](const char* ending, const char* kind, double SingleSeries::*member) {
            const Message whole = phrase("%1 (%2)").arg(symbol, phrase(kind));
            numbers.push_back(
                {name + ending, whole, Quantity::Plain, phrase("%1 of the particle varied").arg(whole),
                 Number::Group::Varied,
                 [=](const Reading& reading) { return series(reading.system()[reading.varied()]).*member; }});
        };
        add("_exact", translatable("exact"), &SingleSeries::exact);
        add("_order1", orderLabels[1], &SingleSeries::toSecond);
        add("_order2", orderLabels[2], &SingleSeries::toFourth);
        if (series != transverseMassRatio)
            add("_order2_published", translatable("as published"), &SingleSeries::published);
    };
    addSeries("y_minus_eta", "y − η", rapidityShift);
    addSeries("mt_over_pt", "mT/pT", transverseMassRatio);
    addSeries("energy_ratio", "E/(pT cosh η)", energyRatio);
    addSeries("pz_ratio", "pz/(pT sinh η)", pzRatio);
}

void addEventNumbers(Numbers& numbers) {
    numbers.push_back(Number::of(
        {eventCountName, translatable("events"), Quantity::Plain, translatable("Number of events kept")},
        Number::Group::Events, [](const Reading& reading) {
            return reading.events() != nullptr ? reading.events()->count(*reading.scene()) : NAN;
        }));
    const auto add = [&](const char* name, const char* symbol, const char* meaning, double Peak::*member) {
        numbers.push_back(Number::of({name, symbol, Quantity::Energy, meaning}, Number::Group::Events,
                                     [member](const Reading& reading) {
                                         const auto peak = reading.events() != nullptr
                                                               ? reading.events()->peak(*reading.scene())
                                                               : std::nullopt;
                                         return peak ? *peak.*member : NAN;
                                     }));
    };
    add("fit_mass", translatable("fitted M"), translatable("Mass of the fitted peak"), &Peak::mass);
    add("fit_mass_error", translatable("error of M"), translatable("Error of the fitted mass"),
        &Peak::massError);
    add("fit_width", translatable("fitted width"), translatable("Width of the fitted peak"), &Peak::width);
}

/// Of each slider that no other number stands for.
void addSliderNumbers(Numbers& numbers) {
    for (const ControlRef& one : controlsOf(Physics())) {
        const Control& control = *one.control;
        if (!control.isSlider() || std::ranges::count(numbers, one.name(), &Number::name) > 0)
            continue;
        numbers.push_back(Number::of({control.key, control.symbol != nullptr ? control.symbol : control.label,
                                      control.quantity(), control.label},
                                     control.actsOnEvents ? Number::Group::Events : Number::Group::Slider,
                                     ofScene([one](const Scene& scene) {
                                         return one.control->applies(scene) ? parameterOf(scene, one).value
                                                                            : NAN;
                                     })));
        numbers.back().needsProducts = false;
    }
}

} // namespace

std::vector<Number> declareNumbers(int count) {
    Numbers numbers;
    addSeriesNumbers(numbers);
    addSystemNumbers(numbers);
    for (const SetupKind* kind : setupKinds())
        std::ranges::copy(kind->numbers, std::back_inserter(numbers));
    for (int index = 0; index < count; ++index)
        addParticleNumbers(numbers, index);
    // A pair's name has one digit for each particle.
    for (int first = 0; first < count; ++first) {
        for (int second = first + 1; second < std::min(count, 9); ++second)
            addPairNumbers(numbers, first, second);
    }
    // With twelve particles, m12 is the mass of the twelfth.
    std::erase_if(numbers, [&](const Number& one) {
        return count == 12 && one.name == "m12" && one.group == Number::Group::Pair;
    });
    addVariedNumbers(numbers);
    addEventNumbers(numbers);
    addSliderNumbers(numbers);
    std::ranges::stable_sort(numbers, {}, &Number::group);
    return numbers;
}

} // namespace invmass
