#pragma once

#include "core/kinematics/random.h"
#include "core/kinematics/species.h"
#include "tests/core/event_tables.h"
#include "tests/support/testing.h"

// Tables of seeded decays, whose right masses are known from the definition.
namespace invmass::test {

/// GeV.
struct Body {
    double mass;
    ThreeVector p;

    [[nodiscard]] double energy() const { return std::sqrt(mass * mass + p.squaredNorm()); }
    [[nodiscard]] double pt() const { return p.head<2>().norm(); }
    [[nodiscard]] double eta() const { return std::asinh(p.z() / pt()); }
    [[nodiscard]] double phi() const { return std::atan2(p.y(), p.x()); }

    friend Body operator+(const Body& a, const Body& b) {
        const ThreeVector sum = a.p + b.p;
        return {std::sqrt(std::pow(a.energy() + b.energy(), 2) - sum.squaredNorm()), sum};
    }
};

inline double massNamed(const char* species) {
    return speciesNamed(species).mass;
}

inline std::array<Body, 2> decayed(const Body& parent, double first, double second, Random& random) {
    const auto momenta =
        twoBodyDecay(Particle::fromMomentum(parent.mass, parent.p.norm(), parent.eta(), parent.phi()), first,
                     second, random.direction());
    return {{{first, momenta[0]}, {second, momenta[1]}}};
}

inline Body flying(double mass, double momentum, Random& random) {
    return {mass, momentum * random.direction()};
}

inline QByteArray cellsOf(std::initializer_list<double> values, int digits = 12) {
    QByteArrayList cells;
    for (const double value : values)
        cells << QByteArray::number(value, 'g', digits);
    return cells.join(',');
}

inline QByteArray xyz(const Body& body, double factor = 1) {
    return cellsOf({factor * body.p.x(), factor * body.p.y(), factor * body.p.z()});
}

inline QByteArray ptEtaPhi(const Body& body) {
    return cellsOf({body.pt(), body.eta(), body.phi()});
}

/// A file's text, and the mass of each event that should be used.
struct WrittenTable {
    QByteArray text;
    std::vector<double> masses;

    explicit WrittenTable(const QByteArray& header) : text(header + '\n') {}

    void add(const QByteArrayList& cells, std::optional<double> mass = {}) {
        text += cells.join(',') + '\n';
        if (mass)
            masses.push_back(*mass);
    }

    /// The largest relative error of the masses read; infinite if their number is wrong.
    [[nodiscard]] double miss(const ReadOptions& options = {}) const {
        const EventStudy study = studyOf(text, options);
        if (study.size() != std::ssize(masses))
            return HUGE_VAL;
        const Eigen::Map<const Eigen::ArrayXd> right(masses.data(), study.size());
        return (study.exactMasses() / right - 1).abs().maxCoeff<Eigen::PropagateNaN>();
    }
};

/// What a file leaves open; nothing if it is read with no question.
inline OpenQuestions questionsOn(const QByteArray& text, const ReadOptions& options = {}) {
    try {
        readTable(text, options);
    } catch (const AnswerNeeded& problem) {
        return problem.questions();
    }
    return {};
}

} // namespace invmass::test

#define VERIFY_MASSES(table, ...) VERIFY_WITHIN((table).miss(__VA_ARGS__), 0.0, 1e-7)
