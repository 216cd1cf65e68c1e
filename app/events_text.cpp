#include "app/events_text.h"

#include "core/text/number_format.h"
#include "core/text/strings.h"
#include "ui/language/language.h"

namespace invmass {

QString reportText(const std::vector<SummaryLine>& lines) {
    QString text;
    for (const SummaryLine& line : lines)
        text += (translated(line.topic) + ':').leftJustified(14) + ' ' + translated(line.text) + '\n';
    return text;
}

std::vector<SummaryLine> cutFlowLines(const std::vector<CutStep>& flow) {
    std::vector<Message> steps;
    steps.reserve(flow.size());
    for (const CutStep& step : flow)
        steps.push_back(step.step + ": " + groupedCount(step.events));
    if (steps.size() < 2)
        return {};
    return {{phrase("Cut flow"), listed(steps, " → "), ReportLine::Kind::Cuts}};
}

std::vector<SummaryLine> cutEffectLines(const std::vector<CutEffect>& effects) {
    std::vector<Message> each;
    std::ranges::transform(effects, std::back_inserter(each), cutEffectMessage);
    if (each.empty())
        return {};
    return {
        {phrase("Each cut"), listed(each, "; ") + " (" + cutEffectHeading() + ")", ReportLine::Kind::Cuts}};
}

SummaryLine histogramLine(const QuantityValues& values, const Bins& bins, const QuantityCounts& counts) {
    std::vector<Message> parts{values.title(values.expression())};
    for (std::size_t bar = 0; bar < values.texts().size(); ++bar)
        parts.push_back(inQuotes(values.texts()[bar]) + ": " +
                        groupedCount(std::llround(counts.inside.counts()[bar])));
    if (values.texts().empty())
        parts.push_back(phrase("from %1 to %2, bins: %3")
                            .arg(exactText(bins.scale.low), exactText(bins.scale.high), bins.count));
    std::ranges::copy(values.uncounted(counts), std::back_inserter(parts));
    return {phrase("Histogram"), listed(parts, "; ")};
}

} // namespace invmass
