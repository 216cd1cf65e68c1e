#include "ui/scene/setup_kind.h"

#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/scene/parameters.h"

namespace invmass {

QString NamedMass::label() const {
    return name != nullptr ? translated(phrase(name->label)) : printed(mass, 4) + " GeV";
}

std::vector<NamedMass> membersOf(const Physics& physics) {
    std::vector<NamedMass> members;
    const int incoming = static_cast<int>(physics.setup()->incoming().size());
    for (int place = 0; place < incoming + physics.count(); ++place) {
        const int index = place < incoming ? incomingIndex(place) : place - incoming;
        members.push_back({physics.massOf(index), physics.speciesOf(index)});
    }
    return members;
}

QString equationOf(const Physics& physics) {
    QStringList names;
    for (const NamedMass& member : membersOf(physics))
        names << member.label();
    return names.first(names.size() - physics.count()).join(" + ") + " → " +
           names.last(physics.count()).join(" + ");
}

std::vector<double> massesOf(std::span<const NamedMass> members) {
    std::vector<double> masses;
    std::ranges::transform(members, std::back_inserter(masses), &NamedMass::mass);
    return masses;
}

std::vector<NamedMass> membersNamed(std::string_view names) {
    std::vector<NamedMass> members;
    for (const std::string_view name : split(names, ' '))
        members.push_back(NamedMass::named(name));
    return members;
}

void nameParticles(Physics& physics, std::span<const NamedMass> particles) {
    for (int index = 0; index < std::ssize(particles); ++index) {
        if (particles[index].name != nullptr)
            physics.nameParticle(index, particles[index].name);
    }
}

void startSetup(Physics& physics, SetupPtr setup, std::span<const NamedMass> members) {
    physics.replaceSetup(std::move(setup));
    const std::span incoming = members.first(members.size() - physics.count());
    for (int place = 0; place < std::ssize(incoming); ++place)
        physics.nameParticle(incomingIndex(place), incoming[place].name);
    nameParticles(physics, members.last(physics.count()));
}

void startSetup(Scene& scene, SetupPtr setup, std::span<const NamedMass> members) {
    startSetup(scene.physics, std::move(setup), members);
    scene.view.camera = usualCamera(scene.physics);
    for (const ControlRef& one : controlsOf(scene.physics)) {
        if (one.particle || (isOnCard(one) && one.control->quantity() == Quantity::Energy))
            scene.view.sliderRanges.erase(one.name());
    }
    for (const QString& plot : scene.physics.setup()->kind()->plots)
        scene.view.resetAxes(plot);
}

decltype(Parameter::set) setupSetter(std::function<void(Physics&, double value, Entry)> change) {
    return [change = std::move(change)](Scene& scene, double value, Entry entry) {
        try {
            change(scene.physics, value, entry);
        } catch (const InputError& error) {
            if (entry == Entry::Typed)
                throw;
            return translated(messageOf(error));
        }
        return QString();
    };
}

} // namespace invmass
