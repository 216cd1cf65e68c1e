#include "ui/dialogs/number_menu.h"

#include "ui/controls/boxes.h"
#include "ui/figures/shown_controls.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/numbers.h"
#include "ui/scene/parameters.h"

#include <QMenu>
#include <QPlainTextEdit>

namespace invmass {

void offerNumbers(QPushButton& button, const Scene& scene,
                  const std::function<void(const QString&, Quantity)>& choose) {
    auto* menu = new QMenu(&button);
    const auto offer = [&](QMenu& place, const QString& meaning, const QString& name, Quantity quantity) {
        place.addAction(meaning, &button, [=] { choose(name, quantity); });
    };
    QMenu* sliders = menu->addMenu(tr("A slider's value"));
    QStringList offered;
    for (const ControlRef& one : showableControls(scene)) {
        if (!one.control->isSlider())
            continue;
        const Parameter parameter = parameterOf(scene, one);
        offered << numberOfSlider(scene.physics, one);
        offer(*sliders, parameter.name, offered.last(), parameter.quantity);
    }
    QMenu* group = menu;
    for (const Number& number : numbersOf(scene.physics.count())) {
        if ((number.group == Number::Group::Events) != isAboutEvents(scene.view.name) ||
            number.group == Number::Group::Slider)
            continue;
        if (number.group != Number::Group::Whole && number.group != Number::Group::Events &&
            number.groupLabel() != group->title())
            group = menu->addMenu(number.groupLabel());
        if (group != menu || !offered.contains(number.name))
            offer(*group, translated(number.meaning), number.name, number.quantity);
    }
    button.setAutoDefault(false);
    button.setMenu(menu);
}

QPushButton* liveNumberButton(const char* objectName, QPlainTextEdit* text, const Scene& scene) {
    auto* button = named(objectName, new QPushButton(tr("&Insert a live number")));
    offerNumbers(*button, scene, [text](const QString& name, Quantity quantity) {
        text->insertPlainText('{' + name + (quantity == Quantity::Fraction ? ":2%}" : ":3}"));
        text->setFocus();
    });
    return button;
}

} // namespace invmass
