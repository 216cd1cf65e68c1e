#include "ui/web/mass_lines.h"

#include "ui/common/text.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/web/markup.h"

namespace invmass {
namespace {

QString massLine(const QString& name, const QString& formula, const QString& key, double mass, Ink ink,
                 const QString& remark = {}) {
    return element("p", {},
                   element("small", inkAttribute(ink), printedHtml(name)) + ' ' + printedHtml(formula) + ' ' +
                       element("b", htmlAttribute("data-number", key),
                               withDecimalSign(printed(mass, 6, TrailingZeros::Keep))) +
                       "&nbsp;GeV" +
                       (remark.isEmpty() ? QString()
                                         : ' ' + element("small", {}, escapedHtml(withDecimalSign(remark)))));
}

} // namespace

QStringList massLines(const Scene& scene) {
    if (isAboutEvents(scene.view.name) || scene.lesson.leftOut.contains(readoutKey))
        return {};
    const Expansion e = scene.physics.expansion();
    QStringList lines{massLine(tr("exact"), R"($M = \sqrt{(\sum E)^2 - |\sum \vec{p}|^2}$ =)", "m_exact",
                               e.mExact, Ink::Muted)};
    for (int k = 0; k < orderCount; ++k) {
        if (scene.lesson.leftOut.contains(orderKey(k)) || scene.physics.setup()->isBelowThreshold())
            continue;
        const bool fallsShort = e.mExact > 0 && e.shortfall(k) > 0;
        lines << massLine(orderName(k),
                          k == 0 ? R"($M \approx \sqrt{(\sum p)^2 - |\sum \vec{p}|^2}$ =)" : "M ≈",
                          QString("m_order%1").arg(k), e.order.at(k), looks::order.at(k).ink,
                          fallsShort ? tr("%1 low").arg(percent(e.relativeShortfall(k), 3)) : QString());
    }
    return lines;
}

QStringList resultLine(const Scene& scene) {
    const qsizetype count = massLines(scene).size();
    const auto shown = [](const QString& name, double mass, Ink ink) {
        return element("span", inkAttribute(ink),
                       printedHtml(name + withDecimalSign(printed(mass, 4, TrailingZeros::Keep)) + " GeV"));
    };
    QStringList pieces;
    if (count > 0)
        pieces << shown("M = ", scene.physics.expansion().mExact, Ink::Text);
    if (count > 1 && !scene.lesson.leftOut.contains(orderKey(0)))
        pieces << shown(orderName(0) + ": ", scene.physics.expansion().order[0], looks::order[0].ink);
    return pieces;
}

} // namespace invmass
