#include "ui/scene/problem.h"

#include "core/errors.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/power_of_ten.h"
#include "core/text/strings.h"
#include "ui/language/language.h"
#include "ui/scene/expression.h"
#include "ui/scene/slide.h"
#include "ui/scene/track.h"

namespace invmass {
namespace {

/// So many tolerances from the answer, a number is still near it.
constexpr double nearness = 2.5;

Range around(double wanted, double tolerance) {
    const double reach = tolerance * std::abs(wanted);
    // An answer may be 0 but for rounding.
    if (std::abs(wanted) <= 1e-12)
        return {std::min(wanted - reach, 0.0), std::max(wanted + reach, 0.0)};
    return {wanted - reach, wanted + reach};
}

/// Where two slips overlap, a number belongs to the nearer.
Range rangeOfSlip(double slip, const Solution& solution) {
    Range range = around(slip, solution.tolerance);
    for (const double other : solution.slips) {
        const Range others = around(other, solution.tolerance);
        if (other < slip)
            range.low = std::max(range.low, std::min(others.high, (slip + other) / 2));
        else if (other > slip)
            range.high = std::min(range.high, std::max(others.low, (slip + other) / 2));
    }
    return range;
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
        if (around(answer, nearness * tolerance).contains(slips[i]))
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

TypedNumber readAnswer(const Solution& solution, const QString& typed) {
    static const QRegularExpression lead(R"(^.*[=≈])");
    static const QRegularExpression withUnit(
        R"(^(.*?)\(?([kmgt]?ev)(?:/c(?:²|\^?2)?(?=\)))?\)?(²|\^2|\*\*2|2)?(?:\s*/\s*c(?:[²⁴]|\^?[24])?)?$)",
        QRegularExpression::CaseInsensitiveOption);
    QString text = withPlainPower(QString(typed).remove(lead).trimmed());
    if (const auto match = withUnit.match(text); match.hasMatch() && solution.unit.startsWith("GeV")) {
        const int power = match.hasCaptured(3) ? 2 : 1;
        const double factor =
            powerOfTen(power * energyUnitExponent(match.captured(2).toLower().toStdString()).value_or(0));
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

std::vector<AnswerBand> answerBands(const Solution& solution) {
    using enum Judgement::Kind;
    const double answer = solution.answer;
    std::vector<AnswerBand> bands{{around(answer, solution.tolerance), {Right}}};
    for (std::size_t i = 0; i < solution.slips.size(); ++i) {
        if (std::isfinite(solution.slips[i]))
            bands.push_back({rangeOfSlip(solution.slips[i], solution), {Slip, i}});
    }
    for (int digits = 2; digits < 12; ++digits) {
        const double rounded = roundedToDigits(shownValue(answer, solution.quantity), digits);
        bands.push_back({around(heldValue(rounded, solution.quantity), 1e-12), {TooFewDigits}});
    }
    for (const double factor : unitFactors(solution.quantity))
        bands.push_back({around(factor * answer, solution.tolerance), {OtherUnit}});
    bands.push_back({around(answer, nearness * solution.tolerance), {Near}});
    return bands;
}

Judgement judge(const Solution& solution, const QString& typed) {
    using enum Judgement::Kind;
    TypedNumber number{};
    try {
        number = readAnswer(solution, typed);
    } catch (const InputError&) {
        return {Unreadable};
    }
    for (const auto& [range, judgement] : answerBands(solution)) {
        if (range.contains(number.value))
            return number.fits || judgement.isMiss() ? judgement : Judgement{OtherUnit};
    }
    return {Wrong};
}

QString replyTo(const Judgement& judgement, const Question& question, const Solution& solution) {
    using enum Judgement::Kind;
    if (judgement.kind == Unreadable)
        return tr("Type a number, such as %1.").arg(withDecimalSign("1.5 " + solution.unit).trimmed());
    if (judgement.kind == OtherUnit)
        return tr("The digits are right, but not the unit. A number alone is read in %1.").arg(solution.unit);
    if (judgement.kind == TooFewDigits)
        return tr("That is right as far as it goes. Give more digits.");
    if (judgement.kind == Near)
        return tr("That is close. Keep more digits until the end.");
    return judgement.kind == Slip ? question.slips.at(judgement.slip).why : QString();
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
