#pragma once

#include "tests/ui/board_scenes.h"
#include "ui/figures/shown_events.h"
#include "ui/scene/expression.h"

#include <QRegularExpression>

namespace invmass::test {

/// A number as a text gives it.
struct QuotedNumber {
    QString text;
    double value = 0;
    double rounding = 0; ///< half of its last digit

    [[nodiscard]] bool is(double truth) const {
        return std::abs(std::abs(truth) - value) <= 1.001 * rounding;
    }
};

/// Those with a unit or a decimal point, without their signs. The others count particles, steps or powers.
inline std::vector<QuotedNumber> numbersIn(const QString& text) {
    static const QRegularExpression number(
        R"((?<![\d.,])(?:\d+\.\d+|\d+(?:,\d{3})*(?= [Gk]eV|%|°| times| events)|\d+(?:,\d{3})+))");
    std::vector<QuotedNumber> found;
    for (const auto& match : number.globalMatch(text)) {
        const QString digits = match.captured().remove(',');
        qsizetype place = -digits.section('.', 1).size();
        // Zeros at the end of a whole number may be rounding, but two digits always count.
        while (place >= 0 && !digits.contains('.') && place + 2 < digits.size() &&
               digits.at(digits.size() - 1 - place) == '0')
            ++place;
        found.push_back({match.captured(), digits.toDouble(), 0.5 * std::pow(10.0, place)});
    }
    return found;
}

/// A lesson's scene, with its numbers from the definitions. Particles count from 1, and angles are in
/// degrees.
struct LessonCase {
    explicit LessonCase(const Scene& shown) : scene(shown), system(shown.physics.system()) {}

    [[nodiscard]] double m(int i) const { return system.at(i - 1).mass; }
    [[nodiscard]] double p(int i) const { return system.at(i - 1).momentum; }
    [[nodiscard]] double eta(int i) const { return system.at(i - 1).eta; }
    [[nodiscard]] double phi(int i) const { return system.at(i - 1).phi * 180 / std::numbers::pi; }
    [[nodiscard]] double theta(int i) const { return std::acos(std::tanh(eta(i))) * 180 / std::numbers::pi; }
    [[nodiscard]] double energy(int i) const { return std::hypot(m(i), p(i)); }
    [[nodiscard]] double speed(int i) const { return p(i) / energy(i); }
    [[nodiscard]] double ratio(int i) const { return m(i) / energy(i); }
    [[nodiscard]] double pt(int i) const { return p(i) / std::cosh(eta(i)); }
    [[nodiscard]] double rapidity(int i) const { return std::atanh(speed(i) * std::tanh(eta(i))); }

    [[nodiscard]] double energySum() const {
        double sum = 0;
        for (int i = 1; i <= std::ssize(system); ++i)
            sum += energy(i);
        return sum;
    }
    [[nodiscard]] double totalP() const {
        return std::sqrt(std::max(0.0, energySum() * energySum() - mass() * mass()));
    }
    [[nodiscard]] double mass() const { return massByDefinition(system); }
    [[nodiscard]] double massless() const { return massByDefinition(system, true); }
    [[nodiscard]] double squaredMass() const { return mass() * mass(); }
    /// What the massless formula loses of M².
    [[nodiscard]] double loss() const { return squaredMass() - massless() * massless(); }
    [[nodiscard]] double pairMass(int i, int j, bool isMassless = false) const {
        return massByDefinition({system.at(i - 1), system.at(j - 1)}, isMassless);
    }
    [[nodiscard]] double angle(int i, int j) const {
        return std::acos(1 - std::pow(pairMass(i, j, true), 2) / (2 * p(i) * p(j))) * 180 / std::numbers::pi;
    }

    /// The Taylor coefficient of M² in a factor on every (m/E)², at fixed momenta, by finite differences.
    [[nodiscard]] double term(int order) const {
        if (order == 0)
            return massless() * massless();
        const Precise step = 1e-7;
        Precise difference = 0;
        Precise weight = 1;
        for (int k = 1; k <= order; ++k)
            weight /= step * k;
        for (int k = 0; k <= order; weight *= Precise(k - order) / (k + 1), ++k) {
            Precise sum = 0;
            for (int i = 1; i <= std::ssize(system); ++i)
                sum += p(i) / sqrt(1 - step * (order / 2.0 - k) * ratio(i) * ratio(i));
            difference += weight * sum * sum;
        }
        return static_cast<double>(difference);
    }
    /// How far the mass with the terms up to that order falls short, in per cent.
    [[nodiscard]] double low(int order = 0) const {
        double sum = 0;
        for (int k = 0; k <= order; ++k)
            sum += term(k);
        return 100 * (1 - std::sqrt(sum) / mass());
    }

    /// For what has no short definition, such as a fit. Tests in tests/core hold these to theirs.
    [[nodiscard]] double live(const QString& name) const {
        const EventResults events = eventResults({});
        return Expression(name, scene.physics.count()).valueIn(Reading(scene, &events));
    }
    [[nodiscard]] LessonCase with(const QString& slider, double value) const {
        Scene moved = scene;
        parameterOf(moved, slider).set(moved, value, Entry::Slid);
        return LessonCase(moved);
    }
    /// For each choice of the question, whether its number is this one.
    [[nodiscard]] std::vector<bool> choicesOf(double value) const {
        std::vector<bool> truths;
        for (const QString& choice : scene.lesson.question.value_or(Question()).choices)
            truths.push_back(numbersIn(choice).at(0).is(value));
        return truths;
    }

    Scene scene;
    System system;
};

} // namespace invmass::test
