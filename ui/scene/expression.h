#pragma once

#include "ui/scene/numbers.h"

#include <QRegularExpression>

namespace invmass {

class Calculation;

constexpr int longestExpression = 1000; // characters

/// Arithmetic over the numbers of a scene, as a cut has it over those of an event. It and its copies are for
/// one thread.
class Expression {
public:
    /// For a scene with so many particles. Throws an InputError that marks the place of the fault.
    Expression(const QString& text, int particles);
    /// None where that would throw.
    static std::optional<Expression> ifValid(const QString& text, int particles);

    /// As typed.
    [[nodiscard]] const QString& text() const { return m_text; }
    /// In GeV and radians. Not finite where it has no value.
    [[nodiscard]] double valueIn(const Reading& reading) const;

    /// One for each name in it.
    [[nodiscard]] const std::vector<const Number*>& numbers() const { return m_numbers; }
    /// Null unless it is one name and nothing else.
    [[nodiscard]] const Number* bareNumber() const { return m_calculation ? nullptr : m_numbers.front(); }
    [[nodiscard]] bool uses(Number::Group group) const;

    /// Plain also if it is not known, or is some other power of an energy.
    [[nodiscard]] Quantity quantity() const { return m_quantity; }
    /// As an axis shows it, such as "GeV²" or "°". Empty if there is none, or it is not known.
    [[nodiscard]] QString unit() const;
    /// As in print, such as "E₁/(E₁ + E₂)".
    [[nodiscard]] const QString& symbol() const { return m_symbol; }

private:
    void read(std::string_view text, int particles);

    QString m_text;
    QString m_symbol;
    std::vector<const Number*> m_numbers;
    std::shared_ptr<Calculation> m_calculation;
    Quantity m_quantity = Quantity::Plain;
    double m_energyPower = 0;
};

/// The text with each name in it replaced. One that is no arithmetic at all stays as it is.
QString withEachName(const QString& text, const std::function<QString(const QString&)>& replacement);

/// Matches a live number such as {E1/E2:3%}, and captures its expression, its digits or the word "name", and
/// its percent sign.
const QRegularExpression& liveNumberPattern();

} // namespace invmass
