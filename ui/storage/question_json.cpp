#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/scene/parameters.h"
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

} // namespace

Question readQuestion(const JsonFields& root, const Scene& scene) {
    const JsonFields fields = root.object("question", {"ask", "choices", "answer", "why", "move"});
    Question question{
        .ask = fields.text("ask"), .choices = fields.texts("choices"), .why = fields.text("why")};
    const auto isBlank = [](const QString& text) { return text.trimmed().isEmpty(); };
    if (isBlank(question.ask))
        fields.refuse("ask", tr("the text of a question"));
    const qsizetype count = question.choices.size();
    if (count < fewestChoices || count > mostChoices || std::ranges::any_of(question.choices, isBlank))
        fields.refuse("choices", tr("2 to 5 texts, none of them empty"));
    question.answer = fields.wholeNumber("answer", 0, {1, static_cast<double>(count)}) - 1;
    if (fields.has("move"))
        question.move = readMove(fields.object("move", {"slider", "to"}), scene);
    return question;
}

QJsonObject questionJson(const Question& question) {
    QJsonObject json{{"ask", question.ask},
                     {"choices", QJsonArray::fromStringList(question.choices)},
                     {"answer", question.answer + 1},
                     {"why", question.why}};
    if (question.move)
        json["move"] = QJsonObject{{"slider", question.move->slider}, {"to", question.move->to}};
    return json;
}

} // namespace invmass
