#include "ui/storage/text_faults.h"

#include "ui/common/math_text.h"
#include "ui/common/text.h"
#include "ui/figures/shown_controls.h"
#include "ui/scene/references.h"
#include "ui/storage/quoted_numbers.h"

#include <QRegularExpression>

namespace invmass {
namespace {

QStringList namesOfNumbers(const std::vector<LiveNumber>& numbers) {
    QStringList names;
    for (const LiveNumber& number : numbers)
        names << number.name;
    return names;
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
    static const QRegularExpression likeNumber(R"(\{ *([a-zA-Z]\w{0,40}) *(:[^{}\n]{0,8})?\})");
    static const QRegularExpression whole(R"(^\{\w+:[1-9]%?\}$)");
    QStringList faults = formulaFaults(text);
    if (quotesLostParticle(text))
        faults << tr("A live number such as {E?:3} was about a particle that has been removed. Delete it, or "
                     "type a particle's number in the place of the question mark.");
    if (!text.contains('{'))
        return faults;
    const QStringList ofSystem = namesOfNumbers(systemNumbers(scene));
    const QStringList known = ofSystem + namesOfNumbers(eventNumbers(scene, {}));
    for (const TextPiece& piece : piecesOf(text)) {
        for (const auto& match : likeNumber.globalMatch(piece.typed)) {
            const QString name = match.captured(1);
            const bool hasDigits = match.hasCaptured(2);
            // Braces have other uses, above all in a formula.
            if (!hasDigits && (piece.isFormula || !known.contains(name) || name.size() < 2))
                continue;
            if (!known.contains(name))
                faults << tr("%1 is not a live number of this scene, and is shown as typed.")
                              .arg(match.captured());
            else if (!match.captured().contains(whole))
                faults << tr("%1 needs a number of digits from 1 to 9, as in {%2:3}.")
                              .arg(match.captured(), name);
            else if (showsHistograms(scene.view) && ofSystem.contains(name))
                faults << tr("%1 is a number of one event, and shows only once an event is picked. For the "
                             "histogram's peak, use {fit_mass:4}.")
                              .arg(match.captured());
        }
    }
    faults.removeDuplicates();
    return faults;
}

QStringList faultsInTitle(const QString& title) {
    static const QRegularExpression number(R"(\{[a-zA-Z]\w*:\d%?\})");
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
