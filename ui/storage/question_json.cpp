#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/scene/draw.h"
#include "ui/scene/expression.h"
#include "ui/scene/parameters.h"
#include "ui/scene/references.h"
#include "ui/storage/scene_parts_json.h"

#include <QJsonArray>

namespace invmass {
namespace {

/// Only what no state of the scene allows is refused, since a scene may be saved in any state.
Question::Move readMove(const JsonFields& fields, const Scene& scene) {
    const QStringList sliders = possibleSliders(scene.physics);
    if (!fields.has("slider"))
        fields.refuse("slider", tr("one of %1").arg(sliders.join(", ")));
    if (!fields.has("to"))
        fields.refuse("to", tr("a number"));
    const QString slider = sliders[fields.choice("slider", sliders, 0)];
    Range allowed{-limits::eta, limits::energy};
    if (hasSlider(scene, slider))
        allowed = parameterOf(scene, slider).quantity == Quantity::Energy ? Range{0, limits::energy}
                                                                          : Range{-limits::eta, limits::eta};
    return {slider, fields.number("to", 0, allowed)};
}

bool isBlankText(const QString& text) {
    return text.trimmed().isEmpty();
}

void readChoices(const JsonFields& fields, Question& question) {
    question.choices = fields.texts("choices");
    const qsizetype count = question.choices.size();
    if (count < fewestChoices || count > mostChoices || std::ranges::any_of(question.choices, isBlankText))
        fields.refuse("choices", tr("2 to 5 texts, none of them empty"));
    question.answer = fields.wholeNumber("answer", 0, {1, static_cast<double>(count)}) - 1;
    question.feedback = fields.texts("feedback");
    if (!question.feedback.isEmpty() && question.feedback.size() != count)
        fields.refuse("feedback", tr("one text for each choice"));
}

/// One that has lost a particle is kept, so that its author can mend it.
QString readAskedNumber(const JsonFields& fields, const Scene& scene) {
    QString text = fields.text("number");
    if (isBlankText(text))
        fields.refuse("number", tr("an expression, such as m_exact"));
    if (!text.contains(lostParticleMark))
        readAt(fields.pathTo("number"), [&] { Expression(text, scene.physics.count()); });
    return text;
}

void readProblem(const JsonFields& fields, const Scene& scene, Question& question) {
    question.number = readAskedNumber(fields, scene);
    question.tolerance = fields.number("tolerance", question.tolerance, answerTolerances);
    question.hints = fields.texts("hints");
    if (question.hints.size() > mostHints || std::ranges::any_of(question.hints, isBlankText))
        fields.refuse("hints", tr("at most %1 texts, none of them empty").arg(mostHints));
    const QJsonArray slips = fields.list("slips");
    if (slips.size() > mostSlips)
        fields.refuse("slips", tr("a list of at most %1").arg(mostSlips));
    for (qsizetype i = 0; i < slips.size(); ++i) {
        const JsonFields slip(slips[i], fields.pathTo(QString("slips[%1]").arg(i)), {"number", "why"});
        question.slips.push_back({readAskedNumber(slip, scene), slip.text("why")});
    }
}

} // namespace

Question readQuestion(const JsonFields& root, const Scene& scene) {
    const bool isProblem = root.value("question").toObject().contains("number");
    const JsonFields fields =
        root.object("question", QStringList{"ask", "why", "move"} +
                                    (isProblem ? QStringList{"number", "tolerance", "hints", "slips"}
                                               : QStringList{"choices", "answer", "feedback"}));
    Question question{.ask = fields.text("ask"), .why = fields.text("why")};
    if (isBlankText(question.ask))
        fields.refuse("ask", tr("the text of a question"));
    if (isProblem)
        readProblem(fields, scene, question);
    else
        readChoices(fields, question);
    if (fields.has("move"))
        question.move = readMove(fields.object("move", {"slider", "to"}), scene);
    return question;
}

std::map<QString, DrawRange> readDraw(const JsonFields& root, const Physics& physics) {
    const QStringList sliders = drawableSliders(physics);
    const JsonFields fields = root.object("draw", sliders);
    std::map<QString, DrawRange> draw;
    for (const QString& slider : sliders) {
        if (!fields.has(slider))
            continue;
        const QJsonArray list = fields.value(slider).toArray();
        if (!list.isEmpty() && list[0].isString())
            draw[slider].species = fields.texts(slider);
        else if (list.size() == 3 && list[0].isDouble() && list[1].isDouble() && list[2].isDouble())
            draw[slider] = {list[0].toDouble(), list[1].toDouble(), list[2].toDouble()};
        else
            fields.refuse(slider,
                          tr("the lowest value, the highest and the step, or else a list of species"));
        readAt(fields.pathTo(slider), [&] { checkDrawRange(draw[slider]); });
    }
    return draw;
}

QJsonObject drawJson(const std::map<QString, DrawRange>& draw) {
    QJsonObject json;
    for (const auto& [slider, range] : draw)
        json[slider] = range.species.isEmpty() ? QJsonArray{range.low, range.high, range.step}
                                               : QJsonArray::fromStringList(range.species);
    return json;
}

QJsonObject questionJson(const Question& question) {
    QJsonObject json{{"ask", question.ask}, {"why", question.why}};
    if (question.number.isEmpty()) {
        json["choices"] = QJsonArray::fromStringList(question.choices);
        json["answer"] = question.answer + 1;
        if (!question.feedback.isEmpty())
            json["feedback"] = QJsonArray::fromStringList(question.feedback);
    } else {
        QJsonArray slips;
        for (const Question::Slip& slip : question.slips)
            slips << QJsonObject{{"number", slip.number}, {"why", slip.why}};
        json["number"] = question.number;
        json["tolerance"] = question.tolerance;
        json["hints"] = QJsonArray::fromStringList(question.hints);
        json["slips"] = slips;
    }
    if (question.move)
        json["move"] = QJsonObject{{"slider", question.move->slider}, {"to", question.move->to}};
    return json;
}

} // namespace invmass
