#include "ui/scene/numbers.h"

#include "core/errors.h"
#include "core/kinematics/particle_numbers.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"

namespace invmass {
namespace {

struct NumberTable {
    std::vector<Number> numbers;
    QHash<QString, std::size_t> places; ///< by name, and by plain name

    explicit NumberTable(int count) : numbers(declareNumbers(count)) {
        for (std::size_t i = 0; i < numbers.size(); ++i)
            places[numbers[i].name] = places[qString(plainNumberName(numbers[i].name.toStdString()))] = i;
        places["m"] = places.value("m_exact"); // as in a cut
    }
};

const NumberTable& tableOf(int particles) {
    thread_local std::map<int, NumberTable> tables;
    return tables.try_emplace(particles, particles).first->second;
}

} // namespace

Number Number::of(const NumberFacts& facts, Group group, Value value) {
    return {facts.name, phrase(facts.symbol), facts.quantity, phrase(facts.meaning), group, std::move(value)};
}

Number::Value ofScene(std::function<double(const Scene&)> value) {
    return [value = std::move(value)](const Reading& reading) {
        return reading.scene() != nullptr ? value(*reading.scene()) : NAN;
    };
}

double Number::valueIn(const Reading& reading) const {
    // A system that is compared with the scene's may have fewer particles.
    if (!particles.empty() && particles.back() >= std::ssize(reading.system()))
        return NAN;
    if (needsProducts && reading.isBelowThreshold())
        return NAN;
    try {
        return compute(reading);
    } catch (const InputError&) {
        return NAN;
    }
}

QString Number::groupLabel() const {
    constexpr std::array labels{QT_TR_NOOP("All the particles"),
                                QT_TR_NOOP("Particle %1"),
                                QT_TR_NOOP("Pairs"),
                                QT_TR_NOOP("Reaction"),
                                QT_TR_NOOP("The corrections"),
                                QT_TR_NOOP("Other sliders"),
                                QT_TR_NOOP("Events"),
                                QT_TR_NOOP("The particle whose η is varied")};
    const QString label = tr(labels.at(static_cast<std::size_t>(group)));
    return group == Group::Particle ? label.arg(particles.front() + 1) : label;
}

const std::vector<Number>& numbersOf(int particles) {
    return tableOf(particles).numbers;
}

const Number* findNumber(int particles, const QString& name) {
    const NumberTable& table = tableOf(particles);
    auto found = table.places.constFind(name);
    if (found == table.places.cend()) {
        std::string plain = name.toStdString();
        for (int digit = 0; digit < 10; ++digit)
            plain = replaced(plain, subscript(digit), std::to_string(digit));
        found = table.places.constFind(qString(plainNumberName(plain)));
    }
    return found != table.places.cend() ? &table.numbers[*found] : nullptr;
}

QString numberOfSlider(const Physics& physics, const ControlRef& slider) {
    // `m_over_e` is of the particle whose η is varied, which the slider's need not be.
    if (const int varied = physics.alongRatio.particle; slider.control == &options::massRatio)
        return varied == allParticles ? "largest_m_over_e" : "m_over_e" + QString::number(varied + 1);
    if (!slider.particle)
        return slider.name();
    const ParticleSpec& spec = physics.particles().at(*slider.particle);
    const QString number = QString::number(*slider.particle + 1);
    if (slider.control == &options::energy)
        return givenNames().at(static_cast<int>(spec.given)) + number;
    return slider.control == &options::polar && spec.showsTheta ? "theta" + number : slider.name();
}

} // namespace invmass
