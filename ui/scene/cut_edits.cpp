#include "ui/scene/cut_edits.h"

#include "core/events/study/cut_warnings.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "core/text/power_of_ten.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"
#include "ui/scene/quantity_edits.h"

#include <QRegularExpression>

namespace invmass {
namespace {

// Each with the value at which its slider cuts nothing.
constexpr Cut noPtCut{Cut::Quantity::Pt, Cut::Comparison::Above, 0};
constexpr Cut noEtaCut{Cut::Quantity::AbsEta, Cut::Comparison::Below, HUGE_VAL};

template <typename Cuts>
auto findSlidCut(Cuts& cuts, const Cut& kind) {
    return std::ranges::find_if(cuts, [&](const Cut& cut) {
        return cut.quantity == kind.quantity && cut.comparison == kind.comparison && !cut.particle &&
               cut.value >= 0;
    });
}

bool hasSlider(const std::vector<Cut>& cuts, std::vector<Cut>::const_iterator cut) {
    return cut == findSlidCut(cuts, noPtCut) || cut == findSlidCut(cuts, noEtaCut);
}

Parameter cutParameter(const Scene& given, const Cut& none, Parameter parameter) {
    const auto present = findSlidCut(given.events.cuts, none);
    parameter.value = present != given.events.cuts.end() ? present->value : none.value;
    if (std::isfinite(parameter.value))
        parameter.fitted.high = std::max(parameter.fitted.high, parameter.value);
    parameter.set = [none](Scene& scene, double value, Entry) {
        if (value < 0)
            throw InputError(tr("This cut cannot be negative.").toStdString());
        auto cut = findSlidCut(scene.events.cuts, none);
        if (cut == scene.events.cuts.end())
            cut = scene.events.cuts.insert(cut, none);
        cut->value = value;
        if (*cut == none)
            scene.events.cuts.erase(cut);
        return QString();
    };
    return parameter;
}

/// Each up to a semicolon that stands in no quotes.
QRegularExpressionMatchIterator cutsInLine(const QString& text) {
    static const QRegularExpression oneCut(R"((?!\s)(?:"[^"]*"|'[^']*'|[^;])+)");
    return oneCut.globalMatch(text);
}

} // namespace

Parameter ptCutParameter(const Scene& scene, int /*particle*/) {
    return cutParameter(
        scene, noPtCut,
        {.name = tr("Least pT of each particle"),
         .symbol = tr("least pT"),
         .fitted = {{0, scene.events.file ? 50 : scene.events.simulation.parentMomentum / 3 + 1}},
         .limits = {0, limits::energy}});
}

Parameter etaCutParameter(const Scene& scene, int /*particle*/) {
    return cutParameter(scene, noEtaCut,
                        {.name = tr("Largest |η| of each particle"),
                         .symbol = tr("largest |η|"),
                         .fitted = {{0, 3}},
                         .limits = {0, limits::eta}});
}

QString typedCuts(const EventSettings& events) {
    QStringList expressions;
    for (auto cut = events.cuts.begin(); cut != events.cuts.end(); ++cut) {
        if (!hasSlider(events.cuts, cut))
            expressions << qString(cutExpression(*cut));
    }
    return expressions.join("; ");
}

std::vector<Message> setTypedCuts(EventSettings& events, const QString& text, const EventTable* table) {
    std::vector<Cut> cuts;
    for (auto cut = events.cuts.cbegin(); cut != events.cuts.cend(); ++cut) {
        if (hasSlider(events.cuts, cut))
            cuts.push_back(*cut);
    }
    std::vector<Message> warnings;
    for (const QRegularExpressionMatch& match : cutsInLine(text)) {
        const QString expression = match.captured().trimmed();
        try {
            const std::vector<Cut> typed = parseCutsWithColumns(expression.toStdString());
            if (table != nullptr)
                checkCuts(typed, *table);
            cuts.insert(cuts.end(), typed.begin(), typed.end());
            std::ranges::copy(cutWarnings(expression.toStdString()), std::back_inserter(warnings));
        } catch (const InputError& error) {
            throw TypedCutError(error.message(), match.capturedStart(), expression.size());
        }
    }
    events.cuts = cuts;
    return warnings;
}

std::optional<Cut> typedCutAt(const EventSettings& events, int position) {
    const QString line = typedCuts(events);
    for (const QRegularExpressionMatch& match : cutsInLine(line)) {
        if (position <= match.capturedEnd())
            return parseCutsWithColumns(match.captured().toStdString()).front();
    }
    return std::nullopt;
}

void showQuantityOf(Scene& scene, const Cut& cut) {
    if (const std::string expression = expressionCutOn(cut); !expression.empty())
        showQuantity(scene, qString(expression));
}

bool isCutSlider(const QString& slider) {
    return slider == options::ptCut.key || slider == options::etaCut.key;
}

std::optional<Range> wholeCutRange(const QString& slider, const EventStudy& study) {
    if (!isCutSlider(slider))
        return std::nullopt;
    return Range{0, cutReach(study, slider == options::ptCut.key ? noPtCut : noEtaCut)};
}

std::optional<Range> tellingCutRange(const EventSettings& events, const QString& slider,
                                     const EventStudy& study) {
    if (!isCutSlider(slider))
        return std::nullopt;
    const bool isOnPt = slider == options::ptCut.key;
    const Cut& kind = isOnPt ? noPtCut : noEtaCut;
    std::vector<Cut> others = events.cuts;
    if (const auto own = findSlidCut(others, kind); own != others.end())
        others.erase(own);
    std::vector<std::uint32_t> kept;
    try {
        CutColumns().select(study, others, kept);
    } catch (const InputError&) {
        return std::nullopt; // the plot says what is wrong with them
    }
    std::vector<double> values;
    constexpr std::size_t enoughEvents = 5000;
    for (std::size_t i = 0; i < kept.size(); i += 1 + kept.size() / enoughEvents) {
        if (const double value = cutQuantity(study, kept[i], kind); value > 0 && std::isfinite(value))
            values.push_back(value);
    }
    if (values.empty())
        return std::nullopt;
    std::ranges::sort(values);
    // To two digits, on the side that keeps the event with this value.
    const auto rounded = [&](double value) {
        const double step = powerOfTen(std::floor(std::log10(value)) - 1);
        return roundedToDigits(step * (isOnPt ? std::ceil(value / step) - 1 : std::floor(value / step) + 1),
                               3);
    };
    const std::size_t tenth = values.size() / 10;
    const Range range =
        isOnPt ? Range{0, rounded(values[values.size() - 1 - tenth])}
               : Range{rounded(values[tenth]), std::min<double>(rounded(values.back()), limits::eta)};
    return range.low < range.high ? std::optional(range) : std::nullopt;
}

} // namespace invmass
