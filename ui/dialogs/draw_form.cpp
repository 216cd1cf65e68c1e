#include "ui/dialogs/draw_form.h"

#include "ui/common/json_fields.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/language/language.h"
#include "ui/scene/draw.h"
#include "ui/scene/numbers.h"
#include "ui/scene/parameters.h"
#include "ui/scene/problem.h"
#include "ui/storage/lesson_numbers.h"

#include <QGridLayout>
#include <QLineEdit>

namespace invmass {
namespace {

DrawRange typedDrawRange(const QStringList& texts, const Parameter& slider) {
    DrawRange range;
    if (texts[1].isEmpty() && texts[2].isEmpty() && texts[0].front().isLetter()) {
        for (const QString& name : texts[0].split(',', Qt::SkipEmptyParts))
            range.species << name.trimmed();
    } else if (texts.contains(QString())) {
        throw InputError(phrase("fill in all three fields, or none"));
    } else {
        range = {slider.parse(texts[0]), slider.parse(texts[1]), slider.parse(texts[2])};
    }
    checkDrawRange(range);
    return range;
}

/// Its question and answer, or its sliders' values if it is no problem.
QString drawInWords(const Scene& drawn) {
    if (drawn.lesson.isProblem())
        return shownNotes(drawn.lesson.question.value_or(Question()).ask.left(400), drawn) + "  → " +
               withDecimalSign(solutionOf(drawn).answerText());
    QStringList values;
    for (const auto& [name, range] : drawn.lesson.draw)
        values << parameterOf(drawn, name).symbol + " = " + withDecimalSign(parameterOf(drawn, name).text);
    return values.join("; ");
}

/// A drawn value that no text quotes is likely to be missing from the problem.
QStringList unstatedSliders(const Scene& slide) {
    const QString texts = slide.lesson.notes + slide.lesson.question.value_or(Question()).ask;
    QStringList names;
    const Scene first = drawnScene(slide, 1);
    for (const auto& [name, range] : slide.lesson.draw) {
        Scene other = first;
        other.lesson.draw = {{name, range}};
        bool changesAnswer = false;
        bool changesText = false;
        for (int seed = 1; seed <= 4; ++seed) {
            const Scene varied = drawnScene(other, seed);
            changesAnswer =
                changesAnswer || solutionOf(varied).answerText() != solutionOf(first).answerText();
            changesText = changesText || shownNotes(texts, varied) != shownNotes(texts, first);
        }
        if (changesAnswer && !changesText)
            names << '{' + numberOfSlider(slide.physics, controlNamed(slide.physics, name)) + ":3}";
    }
    return names;
}

} // namespace

DrawForm::DrawForm(const Scene& scene)
    : m_given(scene.lesson.draw),
      m_preview(
          named("draw-preview", new MathLabel({}, MathLabel::Fit::Wrap, {.size = 12, .formulas = true}))) {
    // Such a range, as of a decay whose particles were set free, has no row in which to remove it.
    std::erase_if(m_given, [&](const auto& given) { return !hasSlider(scene, given.first); });
    auto* grid = new QGridLayout;
    grid->setSpacing(3);
    const QStringList headings{tr("lowest"), tr("highest"), tr("step")};
    for (const QString& name : drawableSliders(scene.physics)) {
        // A slider of a decay's daughter would set the particles free.
        if (!hasSlider(scene, name) ||
            (scene.physics.setup()->kind() != nullptr && controlNamed(scene.physics, name).particle &&
             !m_given.contains(name)))
            continue;
        Row& row = m_rows.emplace_back(Row{name, parameterOf(scene, name)});
        const auto line = static_cast<int>(m_rows.size());
        grid->addWidget(new MathLabel(row.parameter.name), line, 0);
        for (int column = 0; column < 3; ++column) {
            auto* field = row.fields.at(column) =
                named(QString("draw-%1-%2").arg(name).arg(column + 1), new QLineEdit);
            field->setPlaceholderText(headings[column]);
            field->setAccessibleName(row.parameter.name + ", " + headings[column]);
            if (const auto given = m_given.find(name); given != m_given.end()) {
                const auto& [low, high, step, species] = given->second;
                const QString number = withDecimalSign(
                    quantityText(std::array{low, high, step}.at(column), row.parameter.quantity));
                field->setText(species.isEmpty() ? number : (column == 0 ? species.join(", ") : QString()));
            }
            grid->addWidget(field, line, column + 1);
            connect(field, &QLineEdit::textEdited, this, &DrawForm::edited);
        }
    }
    auto* column = columnOf(
        {smallPrint(Ink::Muted, tr("Fill in the sliders from which Another one is to draw new numbers. For a "
                                   "mass, the first field also takes a list of species.")),
         widgetWith(grid), m_preview, nullptr},
        8);
    column->setContentsMargins(9, 9, 9, 9);
    setLayout(column);
}

std::map<QString, DrawRange> DrawForm::ranges() const {
    std::map<QString, DrawRange> ranges = m_given;
    for (const Row& row : m_rows) {
        // The fields show rounded values, which must not replace those that the scene has.
        if (std::ranges::none_of(row.fields, &QLineEdit::isModified))
            continue;
        const QStringList texts{row.fields[0]->text().trimmed(), row.fields[1]->text().trimmed(),
                                row.fields[2]->text().trimmed()};
        ranges.erase(row.slider);
        if (!texts.join(QString()).isEmpty())
            readAt(row.parameter.name, [&] { ranges[row.slider] = typedDrawRange(texts, row.parameter); });
    }
    return ranges;
}

void DrawForm::preview(Scene slide) {
    constexpr int shownDraws = 3;
    QStringList lines;
    m_preview->setInk(Ink::Text);
    try {
        slide.lesson.draw = ranges();
        for (int seed = 1; seed <= shownDraws && !slide.lesson.draw.empty(); ++seed)
            lines << drawInWords(drawnScene(slide, seed));
        if (const QStringList names =
                lines.isEmpty() || !slide.lesson.isProblem() ? QStringList() : unstatedSliders(slide);
            !names.isEmpty()) {
            lines.prepend(tr("The answer depends on numbers that the text does not state. Put %1 into it.")
                              .arg(names.join(", ")));
            m_preview->setInk(Ink::Orange);
        }
    } catch (const InputError& error) {
        lines = {translated(error.message())};
        m_preview->setInk(Ink::Orange);
    }
    m_preview->setText(lines.join("\n\n"));
}

} // namespace invmass
