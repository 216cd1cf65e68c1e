#include "ui/web/question_html.h"

#include "core/errors.h"
#include "ui/language/language.h"
#include "ui/math/math_text.h"
#include "ui/web/markup.h"

#include <QJsonArray>

namespace invmass {
namespace {

QString letterOf(qsizetype choice) {
    return QChar('A' + static_cast<int>(choice));
}

QString answerWords(const LessonFrames& drawn) {
    return usersElement("bdi", {},
                        drawn.solution ? withDecimalSign(drawn.solution->answerText())
                                       : drawn.question.choices.at(drawn.question.answer));
}

/// The script moves the focus here, so that a screen reader says it.
QString verdictBox(const QString& html) {
    return element("div", R"(class="verdict" tabindex="-1" aria-live="polite")", html);
}

/// All three, of which the style shows one.
QString verdictsHtml(const LessonFrames& drawn) {
    QString html;
    for (const auto& [name, verdict] :
         {std::pair{"right", Verdict::Right}, {"wrong", Verdict::Wrong}, {"told", Verdict::Told}})
        html += element("p", htmlAttribute("class", name),
                        escapedHtml(verdictText(verdict)).arg(answerWords(drawn)));
    return verdictBox(html);
}

QString replyHtml(const QString& key, const QString& text) {
    return text.isEmpty() ? QString()
                          : usersElement("p", htmlAttribute("data-reply", key) + flag("hidden"), text);
}

QString repliesBox(const QString& html) {
    return element("div", R"(class="replies" aria-live="polite")", html);
}

QString choicesHtml(const Question& question, const QString& id, bool isHomework) {
    QString fields = usersElement("legend", {}, question.ask);
    for (qsizetype choice = 0; choice < question.choices.size(); ++choice) {
        const QString& text = question.choices[choice];
        QString input = R"(<input type="radio" autocomplete="off")" + htmlAttribute("name", id) +
                        htmlAttribute("value", QString::number(choice + 1));
        if (isHomework)
            input += htmlAttribute("data-plain", '(' + letterOf(choice) + ") " + withPlainFormulas(text));
        fields += element("label", {},
                          input + '>' + element("b", {}, letterOf(choice)) + usersElement("span", {}, text));
    }
    return element("fieldset",
                   isHomework ? "" : htmlAttribute("data-answer", QString::number(question.answer + 1)),
                   fields);
}

QString predictionHtml(const LessonFrames& drawn, const QString& id, bool isHomework) {
    const QString choices = choicesHtml(drawn.question, id, isHomework);
    if (isHomework)
        return choices + buttonHtml("lock", tr("Lock in my prediction")) +
               verdictBox(ourElement(
                   "p", R"(class="told")",
                   tr("Your prediction is locked in. Test it with the slider, and give your reason below.")));
    QString replies;
    for (qsizetype choice = 0; choice < drawn.question.feedback.size(); ++choice)
        replies += replyHtml(QString::number(choice + 1), drawn.question.feedback[choice]);
    return choices + buttonHtml("show-me", tr("Show me")) + verdictsHtml(drawn) + repliesBox(replies);
}

QString keyOf(const Judgement& judgement) {
    constexpr std::array names{"unreadable", "right", "slip", "unit", "digits", "near", "wrong"};
    return names.at(static_cast<std::size_t>(judgement.kind)) +
           (judgement.kind == Judgement::Kind::Slip ? QString::number(judgement.slip + 1) : QString());
}

/// What resources/page/problem.js calls a Marking.
QJsonObject markingOf(const Solution& solution) {
    QJsonObject units;
    for (const QString& unit :
         QString(",ev,kev,mev,gev,tev,ev2,kev2,mev2,gev2,tev2,%,c,°,deg,degrees,rad").split(',')) {
        try {
            const TypedNumber one = readAnswer(solution, '1' + unit);
            units[unit] = QJsonObject{{"factor", one.value}, {"fits", one.fits}};
        } catch (const InputError&) {
            continue; // it is of another quantity
        }
    }
    QJsonArray bands;
    for (const auto& [range, judgement] : answerBands(solution))
        bands << QJsonObject{{"low", range.low},
                             {"high", range.high},
                             {"reply", keyOf(judgement)},
                             {"isMiss", judgement.isMiss()}};
    return {{"units", units}, {"bands", bands}};
}

QString problemReplies(const Question& question, const Solution& solution) {
    using enum Judgement::Kind;
    std::vector<Judgement> judgements{{Unreadable}, {OtherUnit}, {TooFewDigits}, {Near}};
    for (std::size_t slip = 0; slip < question.slips.size(); ++slip)
        judgements.push_back({Slip, slip});
    QString html = replyHtml(keyOf({Wrong}), tr("Not quite. Try again."));
    for (const Judgement& judgement : judgements)
        html += replyHtml(keyOf(judgement), replyTo(judgement, question, solution));
    html +=
        ourElement("p", R"(class="last-try" hidden)", tr("After one more wrong number you get the working."));
    for (qsizetype i = 0; i < question.hints.size(); ++i)
        html += element("p", R"(class="hint" hidden)",
                        escapedHtml(tr("Hint %1: %2"))
                            .arg(QString::number(i + 1), usersElement("bdi", {}, question.hints[i])));
    return repliesBox(html);
}

QString problemHtml(const LessonFrames& drawn, const Solution& solution, const QString& id, bool isHomework) {
    const QString field =
        R"(<input type="text" class="number" maxlength="100" autocomplete="off" autocapitalize="off" spellcheck="false")" +
        htmlAttribute("aria-describedby", id + "-ask") + htmlAttribute("data-unit", solution.unit) +
        (isHomework ? QString() : htmlAttribute("data-marking", jsonText(markingOf(solution)))) + '>';
    const QString row =
        element("label", {},
                ourElement("span", {}, tr("Your answer")) + field + ourElement("span", {}, solution.unit));
    const QString ask =
        usersElement("p", R"(class="ask")" + htmlAttribute("id", id + "-ask"), drawn.question.ask);
    if (isHomework)
        return ask + element("div", R"(class="answer")", row);
    return ask + element("div", R"(class="answer")", row + buttonHtml("check", tr("Check"))) +
           element("div", R"(class="helps")",
                   buttonHtml("next-hint", tr("Hint")) + buttonHtml("give-up", tr("Show the working"))) +
           verdictsHtml(drawn) + problemReplies(drawn.question, solution);
}

} // namespace

QString questionHtml(const LessonFrames& drawn, const QString& id, bool isHomework) {
    QString html = drawn.solution ? problemHtml(drawn, *drawn.solution, id, isHomework)
                                  : predictionHtml(drawn, id, isHomework);
    if (isHomework)
        return html;
    return html + usersElement("p", R"(class="why")", drawn.question.why) +
           ourElement("a", R"(class="to-answer")" + htmlAttribute("href", '#' + id + "-answer"),
                      tr("Show the answer"));
}

QString rightAnswerHtml(const LessonFrames& drawn) {
    return (drawn.solution ? QString() : letterOf(drawn.question.answer) + ": ") + answerWords(drawn);
}

} // namespace invmass
