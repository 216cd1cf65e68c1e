#include "ui/scene/quantity_edits.h"

#include "core/events/study/quantity_values.h"
#include "core/text/strings.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

std::string shownExpression(const EventSettings& events) {
    return withPlainSigns(events.histogram.toStdString());
}

std::vector<Bound> boundsOnShown(const Cut& cut, const EventSettings& events, const EventTable& table) {
    const std::vector<Bound> bounds = boundsOf(cut, table);
    const bool areOnIt =
        !bounds.empty() && isSameExpression(bounds.front().expression, shownExpression(events), table);
    return areOnIt ? bounds : std::vector<Bound>();
}

/// The new cuts stand where the first old one did, so that the cut flow keeps its order.
void replaceCuts(std::vector<Cut>& cuts, const std::function<bool(const Cut&)>& isOld,
                 const std::vector<Cut>& next) {
    const auto place = std::ranges::find_if(cuts, isOld) - cuts.begin();
    std::erase_if(cuts, isOld);
    cuts.insert(cuts.begin() + place, next.begin(), next.end());
}

} // namespace

void showQuantity(Scene& scene, const QString& expression) {
    if (std::exchange(scene.events.histogram, expression) != expression)
        scene.view.resetAxes(eventErrorsPlot);
}

std::vector<std::string> columnsNamedBy(const EventSettings& events) {
    std::set<std::string> names;
    for (const auto& some : {columnsCutOn(events.cuts), columnsInQuantity(events.histogram.toStdString())})
        names.insert(some.begin(), some.end());
    return {names.begin(), names.end()};
}

std::vector<Bound> shownBounds(const EventSettings& events, const EventTable& table) {
    std::vector<Bound> bounds;
    for (const Cut& cut : events.cuts)
        std::ranges::copy(boundsOnShown(cut, events, table), std::back_inserter(bounds));
    return bounds;
}

void setShownBounds(EventSettings& events, const EventTable& table, std::span<const Bound> bounds) {
    std::vector<Cut> next;
    std::ranges::transform(bounds, std::back_inserter(next), &Bound::cut);
    replaceCuts(
        events.cuts, [&](const Cut& cut) { return !boundsOnShown(cut, events, table).empty(); }, next);
}

void keepShownTexts(EventSettings& events, const EventTable& table, std::span<const std::string> texts) {
    const std::string column = shownExpression(events);
    std::vector<Cut> next{cutOnTexts(column, texts, table)};
    if (std::ranges::count(events.cuts, next.front()) > 0)
        next.clear();
    replaceCuts(
        events.cuts, [&](const Cut& cut) { return isCutOnTexts(cut, column, table); }, next);
}

} // namespace invmass
