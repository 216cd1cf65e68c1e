#include "ui/scene/problem.h"

#include "core/errors.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"
#include "ui/scene/expression.h"
#include "ui/scene/slide.h"
#include "ui/scene/track.h"

namespace invmass {
namespace {

/// So many tolerances from the answer, a number is still near it.
constexpr double nearness = 2.5;

bool isWithin(double value, double wanted, double tolerance) {
    // The last term is for an answer that is 0 but for rounding.
    return std::abs(value - wanted) <= tolerance * std::abs(wanted) + (value == 0 ? 1e-12 : 0);
}

/// With 2.5×10⁻³ and 2.5*10^-3 as 2.5e-3.
QString withPlainPower(const QString& text) {
    static const QRegularExpression power(
        R"(\s*[×x*·]\s*10(?:\s*(?:\^|\*\*)\s*\(?([-−+]?\d+)\)?|(⁻?[⁰¹²³⁴-⁹]+)))");
    return withEachMatch(text, power, [](const QRegularExpressionMatch& match) {
        return 'e' + (match.captured(1) + match.captured(2))
                         .normalized(QString::NormalizationForm_KC)
                         .replace(u'−', '-');
    });
}

struct TypedNumber {
    double value;
    bool fits = true; ///< else it has the unit of a square where none is asked for, or the other way round
};

/// Throws InputError.
TypedNumber readAnswer(const Solution& solution, const QString& typed) {
    static const QRegularExpression lead(R"(^.*[=≈])");
    static const QRegularExpression withUnit(
        R"(^(.*?)\(?([kmgt]?ev)(?:/c(?:²|\^?2)?(?=\)))?\)?(²|\^2|\*\*2|2)?(?:\s*/\s*c(?:[²⁴]|\^?[24])?)?$)",
        QRegularExpression::CaseInsensitiveOption);
    QString text = withPlainPower(QString(typed).remove(lead).trimmed());
    if (const auto match = withUnit.match(text); match.hasMatch() && solution.unit.startsWith("GeV")) {
        const int power = match.hasCaptured(3) ? 2 : 1;
        const double factor =
            std::pow(10.0, power * energyUnitExponent(match.captured(2).toLower().toStdString()).value_or(0));
        return {parseNumber(match.captured(1).toStdString()) * factor,
                solution.quantity == (power == 2 ? Quantity::SquaredEnergy : Quantity::Energy)};
    }
    if (solution.quantity == Quantity::Angle)
        return {parseNumber(text.toStdString(), Dimension::Degrees)};
    const bool isPercent = text.endsWith('%') && solution.unit.size() < 2;
    // As in 0.8c, for a speed.
    if (isPercent || (text.endsWith('c') && solution.unit.isEmpty()))
        text.chop(1);
    return {parseNumber(text.toStdString()) /
            (isPercent || solution.quantity == Quantity::Fraction ? 100 : 1)};
}

/// By which a number is off if it was meant in another unit.
std::vector<double> unitFactors(Quantity quantity) {
    switch (quantity) {
    case Quantity::Energy:
        return {1e-3, 1e3, 1e6, 1e9};
    case Quantity::SquaredEnergy:
        return {1e-6, 1e-3, 1e3, 1e6};
    case Quantity::Angle:
        return {radiansFromDegrees(1)};
    case Quantity::Fraction:
        return {0.01};
    default:
        return {};
    }
}

} // namespace

QString Solution::answerText() const {
    const int digits = std::clamp(static_cast<int>(std::ceil(-std::log10(tolerance) - 1e-9)) + 1, 3, 12);
    return printed(shownValue(answer, quantity), digits, TrailingZeros::Keep) +
           (unit.size() > 1 ? ' ' + unit : unit);
}

void Solution::refuseUnclearSlips() const {
    for (std::size_t i = 0; i < slips.size(); ++i) {
        if (isWithin(slips[i], answer, nearness * tolerance))
            throw InputError(phrase("slip %1 is too near the answer").arg(i + 1));
    }
}

Solution solutionOf(const Scene& problem) {
    const Question question = problem.lesson.question.value_or(Question());
    const Scene asked = answeredScene(problem);
    const Reading reading(asked);
    const Expression number(question.number, asked.physics.count());
    Solution solution{number.valueIn(reading),
                      question.tolerance,
                      {},
                      number.quantity(),
                      number.quantity() == Quantity::Fraction ? "%" : number.unit()};
    if (!std::isfinite(solution.answer))
        throw InputError(
            phrase("%1 has no value for this system").arg(inQuotes(question.number.toStdString())));
    for (const Question::Slip& slip : question.slips)
        solution.slips.push_back(Expression(slip.number, asked.physics.count()).valueIn(reading));
    return solution;
}

Judgement judge(const Solution& solution, const QString& typed) {
    using enum Judgement::Kind;
    TypedNumber number{};
    try {
        number = readAnswer(solution, typed);
    } catch (const InputError&) {
        return {Unreadable};
    }
    const auto isLike = [&](double wanted) {
        return std::isfinite(wanted) && isWithin(number.value, wanted, solution.tolerance);
    };
    if (isLike(solution.answer))
        return {number.fits ? Right : OtherUnit};
    const auto distance = [&](double slip) {
        return isLike(slip) ? std::abs(slip - number.value) : HUGE_VAL;
    };
    if (const auto slip = std::ranges::min_element(solution.slips, {}, distance);
        slip != solution.slips.end() && isLike(*slip))
        return {Slip, static_cast<std::size_t>(slip - solution.slips.begin())};
    for (int digits = 2; digits < 12 && number.fits; ++digits) {
        if (isWithin(shownValue(number.value, solution.quantity),
                     roundedToDigits(shownValue(solution.answer, solution.quantity), digits), 1e-12))
            return {TooFewDigits};
    }
    if (std::ranges::any_of(unitFactors(solution.quantity),
                            [&](double factor) { return isLike(factor * solution.answer); }))
        return {OtherUnit};
    return {isWithin(number.value, solution.answer, nearness * solution.tolerance) ? Near : Wrong};
}

std::vector<Question::Slip> usualSlips(const QString& number, int particles) {
    const auto expression = Expression::ifValid(number, particles);
    if (!expression || expression->quantity() != Quantity::Energy)
        return {};
    std::vector<Question::Slip> slips{
        {'(' + number.trimmed() + ")^2", tr("That is the square. Take the root at the end.")}};
    if (expression->bareNumber() != findNumber(particles, "m_exact") || particles < 2)
        return slips;
    QStringList momenta;
    for (int index = 1; index <= particles; ++index)
        momenta << QString("p%1").arg(index);
    slips.insert(
        slips.end(),
        {{"mass_sum", tr("That is the sum of the masses. Motion counts towards M too.")},
         {"sqrt(energy_sum^2-(" + momenta.join('+') + ")^2)",
          tr("You added the momenta as plain numbers. They are arrows, so their directions count.")},
         {"m_order0", tr("You took E and p to be equal. A particle with a mass has E² = m² + p².")}});
    return slips;
}

} // namespace invmass
