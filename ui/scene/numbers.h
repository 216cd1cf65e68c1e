#pragma once

#include "ui/scene/control.h"
#include "ui/scene/reading.h"

// The table of all the numbers that have a name. Notes, Solve, --print, the plots and every list read it.
namespace invmass {

struct Number {
    /// In the order in which lists show them.
    enum class Group { Whole, Particle, Pair, Reaction, Series, Slider, Events, Varied };
    using Value = std::function<double(const Reading&)>;

    QString name;
    Message symbol;
    Quantity quantity = Quantity::Plain;
    Message meaning;
    Group group = Group::Whole;
    Value compute;              ///< may throw InputError
    std::vector<int> particles; ///< the indices of those that its name counts
    QString pattern;            ///< its name, with %1 in their place
    bool needsProducts = true;  ///< so it has no value below a reaction's threshold

    static Number of(const NumberFacts& facts, Group group, Value value);

    /// In GeV, radians or as a fraction. NaN where the system has no such number.
    [[nodiscard]] double valueIn(const Reading& reading) const;
    /// The heading under which a list shows it.
    [[nodiscard]] QString groupLabel() const;
};

/// For a number that needs more than the particles.
Number::Value ofScene(std::function<double(const Scene&)> value);

/// Of a scene with so many particles, group by group.
std::vector<Number> declareNumbers(int count);
/// The same, made only once.
const std::vector<Number>& numbersOf(int particles);

/// Also in other capitals, in Greek letters and with lowered digits. Null if there is none.
const Number* findNumber(int particles, const QString& name);

/// The name of the number that a slider shows. A particle's follows what it is given by, so that `E1` is
/// always an energy and `eta1` never an angle.
QString numberOfSlider(const Physics& physics, const ControlRef& slider);

/// The one that is a count, and so has all its digits.
inline const char* const eventCountName = "events";

} // namespace invmass
