#include "ui/web/slider_stops.h"

#include "core/errors.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "ui/export/sweep_frames.h"
#include "ui/figures/shown_controls.h"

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
        const double power = std::pow(10.0, std::floor(std::log10(least)));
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

} // namespace

SliderStops sliderStops(const Scene& scene, const FigureContext& context) {
    SliderStops stops{mainSlider(scene)};
    Parameter slider = parameterOf(scene, stops.slider);
    if (const auto range = rangeFromEvents(scene, stops.slider.name(), context))
        slider.play = {*range};
    stops.track = slider.play;
    const auto move = scene.lesson.move();
    // The scene's own value and the question's come first, so that they take the place of a round one.
    std::vector<double> values{std::isnan(slider.value) ? slider.play.low : slider.value};
    if (move && move->slider == stops.slider.name())
        values.push_back(move->to);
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
    stops.start = static_cast<int>(std::distance(scenes.begin(), nearest(values.front())));
    stops.asked = static_cast<int>(std::distance(scenes.begin(), nearest(values[fixed - 1])));
    for (auto& [value, stop] : scenes)
        stops.scenes.push_back(std::move(stop));
    return stops;
}

} // namespace invmass
