#include "ui/figures/cut_drag.h"

#include "core/text/strings.h"
#include "ui/figures/histogram_marks.h"
#include "ui/scene/quantity_edits.h"

#include <algorithm>

namespace invmass {

double CutDrag::lineOf(const Bound& bound) const {
    const bool passesAbove =
        bound.comparison == Cut::Comparison::Above || bound.comparison == Cut::Comparison::AtMost;
    const double between = passesAbove ? std::floor(bound.value) + 0.5 : std::ceil(bound.value) - 0.5;
    return std::clamp(areWhole ? between : bound.value, x.low, x.high);
}

void CutDrag::addBound(std::vector<Bound>& bounds, Bound bound, double place) const {
    const bool isLower = bound.isLower();
    if (isLower ? place <= std::max(binned.low, x.low) : place >= std::min(binned.high, x.high))
        return;
    bound.value = roundedOnAxis(place, x, 0.01);
    if (areWhole) {
        bound.comparison = isLower ? Cut::Comparison::AtLeast : Cut::Comparison::AtMost;
        bound.value = (isLower ? std::ceil(place) : std::floor(place)) + 0.0;
    }
    bounds.push_back(bound);
}

void CutDrag::operator()(Scene& scene, double from, double to) const {
    // A key may have changed it since the button was pressed.
    showQuantity(scene, quantity);
    const EventTable& table = events->study().table();
    const auto [low, high] = std::minmax(from, to);
    if (!texts.empty()) {
        const auto barAt = [this](double place) {
            return texts.begin() + std::clamp(qRound(place), 0, static_cast<int>(texts.size()) - 1);
        };
        keepShownTexts(scene.events, table, {barAt(low), barAt(high) + 1});
        return;
    }
    const std::vector<Bound> before = shownBounds(scene.events, table);
    const auto held = std::ranges::min_element(
        before, {}, [&](const Bound& bound) { return std::abs(lineOf(bound) - from); });
    std::vector<Bound> after;
    if (held != before.end() && takesHoldOf(lineOf(*held), from, x)) {
        after.assign(before.begin(), held);
        addBound(after, *held, to);
        after.insert(after.end(), held + 1, before.end());
    } else {
        const std::string expression = withPlainSigns(quantity.toStdString());
        addBound(after, {expression, Cut::Comparison::Above}, low);
        addBound(after, {expression, Cut::Comparison::Below}, high);
    }
    setShownBounds(scene.events, table, after);
}

} // namespace invmass
