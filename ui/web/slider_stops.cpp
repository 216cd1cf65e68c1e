#include "ui/web/slider_stops.h"

#include "core/errors.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/power_of_ten.h"
#include "ui/export/sweep_frames.h"
#include "ui/figures/shown_controls.h"
#include "ui/math/math_text.h"
#include "ui/scene/slide.h"
#include "ui/storage/lesson_numbers.h"
#include <QRegularExpression>

namespace invmass {
namespace {

std::vector<double> roundValues(const Parameter& slider) {
    const Scale& track = slider.play;
    std::vector<double> values{track.low, track.high};
    if (track.log) {
        constexpr int steps = 40;
        const double stride = std::pow(track.high / track.low, 1.0 / steps) - 1;
        const int digits = std::clamp(1 + static_cast<int>(std::ceil(-std::log10(stride * 1.5))), 2, 15);
        for (int step = 1; step < steps; ++step)
            values.push_back(roundedToDigits(track.step(step, steps + 1), digits));
    } else {
        constexpr int mostSteps = 60;
        const double unit = shownValue(1, slider.quantity);
        const double least = 0.999 * unit * (track.high - track.low) / mostSteps;
        const double power = powerOfTen(std::floor(std::log10(least)));
        const std::array factors{1.0, 2.0, 5.0, 10.0};
        const double stride = power * *std::find_if(factors.begin(), factors.end() - 1,
                                                    [&](double f) { return f * power >= least; });
        for (int step = 1; step <= mostSteps; ++step) {
            const double shown = roundedToDigits((std::floor(unit * track.low / stride) + step) * stride, 12);
            values.push_back(slider.quantity == Quantity::Angle ? radiansFromDegrees(shown) : shown / unit);
        }
    }
    std::erase_if(values, [&](double value) { return !track.contains(value); });
    return values;
}

/// The numbers in a text that the slider could take. An angle needs its unit, or "pion 2" would name one.
std::vector<double> valuesNamedIn(const QString& text, const Parameter& slider) {
    static const QRegularExpression number(
        R"((?<![\w.,])([-−]?\d+(?:[.,]\d+)?(?:×10⁻?[⁰¹²³⁴-⁹]+|e-?\d+)?)\h*(°|%|[kMGT]?eV²?|rad\b)?(deg|[Gg]rad)?)");
    std::vector<double> values;
    for (const auto& match : number.globalMatch(withPlainFormulas(text))) {
        const QString unit = match.hasCaptured(3) ? "°" : match.captured(2);
        try {
            if (slider.quantity != Quantity::Angle || !unit.isEmpty())
                values.push_back(parseQuantity(match.captured(1) + unit, slider.quantity));
        } catch (const InputError&) {
            continue; // it is of another quantity
        }
    }
    std::erase_if(values, [&](double value) { return !slider.play.contains(value); });
    return values;
}

} // namespace

SliderStops sliderStops(const Scene& scene, const FigureContext& context) {
    SliderStops stops{mainSlider(scene)};
    if (scene.lesson.isProblem()) {
        stops.scenes = {answeredScene(scene)};
        return stops;
    }
    Parameter slider = parameterOf(scene, stops.slider);
    if (const auto range = rangeFromEvents(scene, stops.slider.name(), context))
        slider.play = {*range};
    stops.track = slider.play;
    const auto move = scene.lesson.move();
    // The values that the lesson speaks of come first, so that they take the place of a round one.
    std::vector<double> values{std::isnan(slider.value) ? slider.play.low : slider.value};
    QString words = scene.lesson.task;
    if (move && move->slider == stops.slider.name())
        values.push_back(move->to);
    else if (scene.lesson.question)
        words += '\n' + scene.lesson.question->ask;
    const double asked = values.back();
    std::ranges::copy(valuesNamedIn(shownNotes(words, scene, context), slider), std::back_inserter(values));
    const std::size_t fixed = values.size();
    std::ranges::copy(roundValues(slider), std::back_inserter(values));

    std::map<double, Scene> scenes{{values.front(), scene}};
    const auto nearest = [&](double value) {
        return std::ranges::min_element(scenes, {}, [&](const auto& stop) {
            return stop.first == value ? 0 : std::abs(stop.first - value);
        });
    };
    for (std::size_t i = 1; i < values.size(); ++i) {
        const double gap =
            std::abs(slider.play.toUnit(values[i]) - slider.play.toUnit(nearest(values[i])->first));
        if (gap < (i < fixed ? 1e-9 : 1e-3))
            continue;
        try {
            Scene moved = scene;
            slider.set(moved, values[i], Entry::Slid);
            // A slider that cannot go so far stays where an earlier stop has it.
            if (i < fixed ||
                std::ranges::none_of(scenes, [&](const auto& stop) { return stop.second == moved; }))
                scenes.emplace(values[i], std::move(moved));
        } catch (const InputError&) {
            continue;
        }
    }
    const auto placeOf = [&](double value) {
        return static_cast<int>(std::distance(scenes.begin(), nearest(value)));
    };
    stops.start = placeOf(values.front());
    stops.asked = placeOf(asked);
    for (const double value : std::span(values).first(fixed))
        stops.named.insert(placeOf(value));
    for (auto& [value, stop] : scenes)
        stops.scenes.push_back(std::move(stop));
    return stops;
}

} // namespace invmass
