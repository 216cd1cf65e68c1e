#include "ui/storage/lesson_numbers.h"

#include "core/kinematics/species.h"
#include "ui/common/text.h"
#include "ui/figures/shown_events.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/math/math_text.h"
#include "ui/math/plain_symbols.h"
#include "ui/scene/options.h"
#include "ui/scene/references.h"
#include "ui/scene/slide.h"

namespace invmass {
namespace {

/// Of the species whose mass is nearest, if that is within 1%.
QString nameOfMass(double mass) {
    const auto distance = [mass](const Species& one) { return std::abs(one.mass - mass); };
    Species nearest = std::ranges::min(allSpecies(), {}, distance);
    if (const Species rarer = std::ranges::min(furtherSpecies(), {}, distance);
        distance(rarer) < distance(nearest))
        nearest = rarer;
    return distance(nearest) <= 0.01 * mass ? translated(phrase(nearest.label)) : tr("(no known particle)");
}

QString numberText(const QRegularExpressionMatch& match, const Scene& scene, const FigureContext& context) {
    if (quotesLostParticle(match.captured()))
        return tr("(particle removed)");
    const auto expression = Expression::ifValid(match.captured(1), scene.physics.count());
    // As in {1:2}, braces around no name have another use.
    if (!expression || expression->numbers().empty())
        return match.captured();
    if (speaksOfOneEvent(*expression, scene) && !context.marksSystem)
        return tr("(no event picked)");
    const EventResults events = eventResults(context);
    double value = expression->valueIn(Reading(scene, &events));
    if (!std::isfinite(value))
        return tr("(undefined)");
    if (match.captured(2) == "name")
        return nameOfMass(value);
    if (const Number* number = expression->bareNumber(); number != nullptr && number->name == eventCountName)
        return translated(groupedCount(static_cast<std::size_t>(value)));
    if (expression->bareNumber() != nullptr && expression->quantity() == Quantity::Angle)
        value = shownValue(value, Quantity::Angle);
    const int digits = match.captured(2).toInt();
    return withDecimalSign(match.captured(3).isEmpty() ? printed(value, digits, TrailingZeros::Keep)
                                                       : percent(value, digits));
}

} // namespace

bool speaksOfOneEvent(const Expression& expression, const Scene& scene) {
    return isAboutEvents(scene.view.name) &&
           std::ranges::any_of(expression.numbers(), [](const Number* number) {
               return number->group != Number::Group::Events && number->name != options::time.key;
           });
}

QString shownNotes(const QString& text, const Scene& scene, const FigureContext& context) {
    const QRegularExpression& placeholder = liveNumberPattern();
    const auto number = [&](const QRegularExpressionMatch& match) {
        return numberText(match, scene, context);
    };
    const auto numberInFormula = [&](const QRegularExpressionMatch& match) {
        QString shown = number(match);
        static const QRegularExpression oneWord(R"(^[\w?]+$)");
        if (shown == match.captured() && !match.captured(1).contains(oneWord))
            return shown;
        if (shown == match.captured())
            shown = "\\{" + shown.sliced(1).chopped(1) + "\\}";
        return QString("\\text{" + shown + '}');
    };
    QString shown;
    for (const TextPiece& piece : piecesOf(text))
        shown += piece.formula ? withEachMatch(piece.typed, placeholder, numberInFormula)
                               : withTypedScripts(withEachMatch(piece.typed, placeholder, number));
    return shown;
}

Question shownQuestion(const Scene& start, const FigureContext& context) {
    Question question = start.lesson.question.value_or(Question());
    question.ask = shownNotes(question.ask, start, context);
    for (QString& choice : question.choices)
        choice = shownNotes(choice, start, context);
    for (QString& hint : question.hints)
        hint = shownNotes(hint, start, context);
    for (Question::Slip& slip : question.slips)
        slip.why = shownNotes(slip.why, start, context);
    const Scene asked = answeredScene(start);
    question.why = shownNotes(question.why, asked, context);
    for (QString& reply : question.feedback)
        reply = shownNotes(reply, asked, context);
    return question;
}

} // namespace invmass
