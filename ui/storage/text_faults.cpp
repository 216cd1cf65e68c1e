#include "ui/storage/text_faults.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/math/math_text.h"
#include "ui/scene/references.h"
#include "ui/storage/lesson_numbers.h"

#include <QRegularExpression>

namespace invmass {
namespace {

/// Of what stands in braces and looks like a live number. Empty if it has none.
QString liveNumberFault(const QRegularExpressionMatch& match, bool isInFormula, const Scene& scene) {
    const QString typed = match.captured(1).trimmed();
    const int count = scene.physics.count();
    // Braces have other uses, above all in a formula.
    const Number* number = findNumber(count, typed);
    if (!match.hasCaptured(2) &&
        (isInFormula || number == nullptr || number->name != typed || typed.size() < 2))
        return {};
    try {
        const Expression expression(typed, count);
        if (expression.numbers().empty())
            return {};
        if (!match.captured().contains(liveNumberPattern()))
            return tr("%1 needs a number of digits from 1 to 9, as in {%2:3}.").arg(match.captured(), typed);
        if (speaksOfOneEvent(expression, scene))
            return tr("%1 is a number of one event, and shows only once an event is picked. For the "
                      "histogram's peak, use {fit_mass:4}.")
                .arg(match.captured());
        return {};
    } catch (const InputError& error) {
        return tr("%1 is not a live number of this scene, and is shown as typed: %2.")
            .arg(match.captured(), translated(error.message()));
    }
}

QStringList formulaFaults(const QString& text) {
    constexpr int longest = 40;
    QStringList faults;
    for (const QString& formula : brokenFormulas(text))
        faults << tr("%1 has an unknown command or an open brace, and is shown as typed.")
                      .arg(formula.size() > longest ? formula.left(longest) + "…" : formula);
    return faults;
}

} // namespace

QStringList faultsIn(const QString& text, const Scene& scene) {
    static const QRegularExpression likeNumber(R"(\{([^{}:\n\\?]{1,1000})(:[^{}\n]{0,8})?\})");
    QStringList faults = formulaFaults(text);
    if (quotesLostParticle(text))
        faults << tr("A live number such as {E?:3} was about a particle that has been removed. Delete it, or "
                     "type a particle's number in the place of the question mark.");
    for (const TextPiece& piece : piecesOf(text)) {
        for (const auto& match : likeNumber.globalMatch(piece.typed))
            faults << liveNumberFault(match, piece.formula.has_value(), scene);
    }
    faults.removeAll(QString());
    faults.removeDuplicates();
    return faults;
}

QStringList faultsInTitle(const QString& title) {
    static const QRegularExpression number(R"(\{[^{}:]*\p{L}[^{}:]*:\d%?\})");
    QStringList faults = formulaFaults(title);
    if (title.contains(number))
        faults << tr("A title cannot hold a live number.");
    return faults;
}

QStringList faultsInTexts(Scene scene) {
    QStringList faults;
    for (const QString* text : scene.lesson.texts())
        faults << (text == &scene.lesson.title ? faultsInTitle(*text) : faultsIn(*text, scene));
    faults.removeDuplicates();
    return faults;
}

} // namespace invmass
