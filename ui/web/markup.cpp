#include "ui/web/markup.h"

#include "ui/common/math_text.h"
#include "ui/render/theme.h"
#include "ui/render/typeset.h"

#include <utility>

namespace invmass {
namespace {

QString formulaRunHtml(const MathRun& run) {
    QString html = escapedHtml(run.text);
    for (const auto& [tag, applies] : {std::pair{"i", run.italic}, {"b", run.bold}})
        html = applies ? element(tag, {}, html) : html;
    QString style = run.overlined ? "text-decoration:overline;" : "";
    if (run.size != 1 || run.rise != 0)
        style +=
            QString("font-size:%1em;position:relative;bottom:%2em;").arg(run.size).arg(run.rise / run.size);
    return style.isEmpty() ? html : element("span", htmlAttribute("style", style), html);
}

} // namespace

QString escapedHtml(const QString& text) {
    return withoutControls(text).toHtmlEscaped();
}

QString printedHtml(const QString& text) {
    QString html;
    bool isInFormula = false;
    for (const MathRun& run : runsOf(text)) {
        if (std::exchange(isInFormula, run.inFormula) != run.inFormula)
            html += run.inFormula ? R"(<span class="formula">)" : "</span>";
        QStringList lines = run.text.split('\n');
        for (QString& line : lines)
            line = run.inFormula ? formulaRunHtml(run) : typesetHtml(line);
        html += lines.join("<br>");
    }
    return isInFormula ? html + "</span>" : html;
}

QString element(const QString& tag, const QString& attributes, const QString& html) {
    return '<' + tag + (attributes.isEmpty() ? QString() : ' ' + attributes.trimmed()) + '>' + html + "</" +
           tag + '>';
}

QString htmlAttribute(const QString& name, const QString& text) {
    return ' ' + name + "=\"" + escapedHtml(text) + '"';
}

QString inkAttribute(Ink ink) {
    // The colours of the curves are a little too pale for small type.
    return htmlAttribute("style", "color:" + colorOf(ink, Theme::Light).darker(120).name());
}

} // namespace invmass
