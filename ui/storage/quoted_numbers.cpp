#include "ui/storage/quoted_numbers.h"

#include "ui/common/text.h"
#include "ui/figures/shown_controls.h"
#include "ui/figures/shown_events.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"

namespace invmass {
namespace {

LiveNumber sliderNumber(const ControlRef& slider) {
    const auto value = [slider](const Scene& scene) {
        const Parameter parameter = parameterOf(scene, slider.name());
        return parameter.quantity == Quantity::Fraction ? parameter.value
                                                        : shownValue(parameter.value, parameter.quantity);
    };
    return {slider.name(), tr(slider.control->label), value};
}

void addSliderNumbers(std::vector<LiveNumber>& numbers, const Physics& physics, bool ofEvents) {
    for (const ControlRef& one : controlsOf(physics)) {
        if (one.control->isSlider() && !one.particle && actsOnEvents(*one.control) == ofEvents &&
            std::ranges::count(numbers, one.name(), &LiveNumber::name) == 0)
            numbers.push_back(sliderNumber(one));
    }
}

} // namespace

std::vector<LiveNumber> systemNumbers(const Scene& scene) {
    std::vector<LiveNumber> numbers = liveNumbersOf(scene.physics);
    addSliderNumbers(numbers, scene.physics, false);
    return numbers;
}

std::vector<LiveNumber> eventNumbers(const Scene& scene, const FigureContext& context) {
    std::vector<LiveNumber> numbers{{eventCountName, tr("Number of events kept"), [&](const Scene& one) {
                                         const auto events = shownEvents(one, context).events;
                                         return events ? static_cast<double>(events->kept().size()) : NAN;
                                     }}};
    const auto addOfPeak = [&](const char* name, const QString& meaning, double Peak::*member) {
        numbers.push_back({name, meaning, [&context, member](const Scene& one) {
                               const auto fit = shownEvents(one, context, MassKindSet(1)).fits.front();
                               return fit && fit->peak ? *fit->peak.*member : NAN;
                           }});
    };
    addOfPeak("fit_mass", tr("Fitted mass in GeV"), &Peak::mass);
    addOfPeak("fit_mass_error", tr("Error of the fitted mass in GeV"), &Peak::massError);
    addOfPeak("fit_width", tr("Fitted width in GeV"), &Peak::width);
    addSliderNumbers(numbers, scene.physics, true);
    return numbers;
}

QString numberOfSlider(const Physics& physics, const ControlRef& slider) {
    // {m_over_e:3} is of the particle whose η is varied, which the slider's need not be.
    if (const int varied = physics.alongRatio.particle; slider.control == &options::massRatio)
        return varied == allParticles ? "largest_m_over_e" : "m_over_e" + QString::number(varied + 1);
    if (!slider.particle)
        return slider.name();
    const ParticleSpec& spec = physics.particles().at(*slider.particle);
    const QString number = QString::number(*slider.particle + 1);
    if (slider.control == &options::energy)
        return givenNames().at(static_cast<int>(spec.given)) + number;
    return slider.control == &options::polar && spec.showsTheta ? "theta" + number : slider.name();
}

} // namespace invmass
