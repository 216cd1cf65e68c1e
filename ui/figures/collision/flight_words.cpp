#include "ui/figures/collision/flight_words.h"

#include "core/text/number_parser.h"
#include "core/text/power_of_ten.h"
#include "ui/common/text.h"
#include "ui/scene/setup_kind.h"

namespace invmass {

QString speedText(const Particle& particle, std::optional<int> decimals) {
    if (particle.atRest() || particle.mass == 0)
        return particle.atRest() ? tr("at rest") : "c";
    if (decimals && particle.beta() > 0.01)
        return particle.beta() > 1 - powerOfTen(-*decimals)
                   ? "≈ c"
                   : QString::number(particle.beta(), 'f', *decimals) + " c";
    const double digits = std::ceil(-std::log10(std::max(1 - particle.beta(), 1e-9))) + 1;
    return digits > 5
               ? "≈ c"
               : printed(particle.beta(), std::max(2, static_cast<int>(digits)), TrailingZeros::Keep) + " c";
}

QString shownName(const Body& body) {
    return body.isIncoming() ? tr(qUtf8Printable(body.name)) : body.name;
}

QString tagText(const Body& body) {
    const QString speed = speedText(body.particle);
    if (body.isIncoming() || body.particle.atRest())
        return shownName(body) + ": " + speed;
    return numbered("v", body.index) + (speed.startsWith("≈") ? " " : " = ") + speed;
}

Table flightTable(const std::vector<Body>& bodies, double time) {
    Table table{{"particle", "x", "y", "z", "px", "py", "pz"}};
    for (const Body& body : bodies) {
        const FourVector p = fourVector(body.particle).array() + 0.0;
        const FourVector place = (time * p / p[0]).array() + 0.0;
        table.rows.push_back({body.name, place[1], place[2], place[3], p[1], p[2], p[3]});
    }
    return table;
}

QStringList spokenFlight(const Physics& physics) {
    QStringList lines;
    const auto add = [&](const Body& body, const QString& form) {
        const Particle& particle = body.particle;
        QString motion = speedText(particle);
        if (!particle.atRest())
            motion += QString(", p = %1 GeV, θ = %2°, φ = %3°")
                          .arg(printed(particle.momentum, 3),
                               printed(degreesFromRadians(thetaFromEta(particle.eta)), 3),
                               printed(degreesFromRadians(wrappedAngle(particle.phi)), 3));
        lines << form.arg(shownName(body), NamedMass{particle.mass, physics.speciesOf(body.index)}.label(),
                          motion);
    };
    for (const Body& body : incomingBodies(physics))
        add(body, tr("before, %1 (%2): %3"));
    for (const Body& body : leavingBodies(physics))
        add(body, tr("after, %1 (%2): %3"));
    return lines;
}

QString storyOf(Physics physics) {
    if (incomingBodies(physics).empty())
        return tr("Particles in flight");
    if (physics.frame && physics.setup()->kind() == nullptr)
        physics.setSetup(physics.frame->laboratory);
    return equationOf(physics);
}

} // namespace invmass
