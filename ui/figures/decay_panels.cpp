#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/diagram.h"
#include "ui/figures/panels.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

/// Of a particle of DecayChain::aligned().
QPointF inDecayPlane(const Particle& daughter) {
    return onCircle(daughter.phi, daughter.pt());
}

/// The pair's momentum is the sum of two arrows, and daughter 3 recoils from it.
void addThreeArrows(Panel& panel, const System& atRest) {
    const double unit = std::ranges::max(atRest, {}, &Particle::momentum).momentum / 0.85;
    for (int i = 0; i < 3 && unit > 0; ++i) {
        const QPointF tip = inDecayPlane(atRest[i]) / unit;
        addStroke(panel, {}, tip, {particleInk(i), Dash::Solid, 3.5}, Shape::Arrow);
        if (i < 2)
            addLabelBeside(panel, tip, tip, QString::number(i + 1), particleInk(i), 0.03);
    }
}

Table daughterTable(const QString& prefix, const System& aligned) {
    Table table{{"particle", prefix + "energy", prefix + "p_along", prefix + "p_across"}};
    if (aligned.size() > 2)
        table.columns << prefix + "p_out_of_plane";
    for (const Particle& daughter : aligned) {
        const QPointF momentum = inDecayPlane(daughter);
        table.rows.push_back(
            {static_cast<double>(table.rows.size() + 1), daughter.energy, momentum.x(), momentum.y()});
        if (aligned.size() > 2)
            table.rows.back().emplace_back(daughter.pz());
    }
    return table;
}

} // namespace

void decayAtRest(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.title = tr("In the rest frame");
    const DecayChain decay = asDecay(scene.physics);
    panel.note = (decay.hasPair() ? tr("3 and the pair have p = %1 GeV") : tr("each has p = %1 GeV"))
                     .arg(printed(decay.restMomentum(), 6));
    makeDiagram(panel, {-1.5, 2.3}, {-1.2, 1.2});
    addArc(panel, {}, 1, 2 * std::numbers::pi, {Ink::Grid, Dash::Solid, 1.5});
    addStroke(panel, {-1.3, 0}, {2.1, 0}, {Ink::Muted, Dash::Solid, 1.2}, Shape::Arrow);
    addArc(panel, {}, 0.3, decay.angle, {Ink::Text, Dash::Solid, 1.2});
    addLabelBeside(panel, onCircle(decay.angle / 2, 0.3), onCircle(std::max(decay.angle / 2, 0.3)), "θ*",
                   Ink::Text, 0.04);
    panel.labels.push_back({{2.2, -0.08}, tr("parent's flight"), Qt::AlignRight | Qt::AlignTop, Ink::Muted});
    for (int i = 0; i < 2; ++i) {
        const QPointF tip = onCircle(decay.angle, i == 0 ? 1 : -1);
        if (decay.hasPair())
            addStroke(panel, {}, tip, {Ink::Muted, Dash::Dotted, 1.2});
        else if (decay.restMomentum() > 0)
            addStroke(panel, {}, 0.9 * tip, {particleInk(i), Dash::Solid, 3.5}, Shape::Arrow);
        panel.grips << tip;
        const bool isPair = decay.hasPair() && i == 0;
        const int daughter = decay.hasPair() ? 2 : i;
        panel.labels.push_back({tip, isPair ? "12" : QString::number(daughter + 1), Qt::AlignCenter,
                                isPair ? Ink::Muted : particleInk(daughter), Label::Backing::Disc});
    }
    if (decay.hasPair())
        addThreeArrows(panel, decay.withMomentum(0).aligned());
    panel.handle = Handle::Grips;
    panel.drag = [](Scene& edited, int grip, QPointF point) {
        const double angle = std::atan2(std::abs(point.y()), grip == 0 ? point.x() : -point.x());
        moveDecay(edited.physics, [&](const DecayChain& one) {
            return one.withAngle(radiansFromDegrees(std::round(2 * degreesFromRadians(angle)) / 2));
        });
    };
    panel.spokenValues = [decay] {
        QStringList values{"θ* = " + printed(degreesFromRadians(decay.angle), 4) + "°"};
        int index = 0;
        for (const Particle& daughter : decay.withMomentum(0).aligned())
            values << numbered("E", index++) + " = " + printed(daughter.energy, 4) + " GeV";
        return values;
    };
    panel.table = [decay] { return daughterTable("rest_", decay.withMomentum(0).aligned()); };
}

void decayInLaboratory(Panel& panel, const Scene& scene, FigureContext& /*context*/) {
    panel.title = scene.physics.frame ? tr("In the chosen frame") : tr("In the laboratory");
    const DecayChain decay = asDecay(scene.physics);
    const System daughters = decay.aligned();
    panel.note =
        decay.hasPair()
            ? tr("projected onto a plane")
            : tr("%1° apart")
                  .arg(printed(
                      degreesFromRadians(std::abs(wrappedAngle(daughters[0].phi - daughters[1].phi))), 3));

    // The boost stretches the rest frame's circle into an ellipse for each daughter. They set the scale.
    constexpr int steps = 60;
    std::vector<QPolygonF> paths(daughters.size());
    QPolygonF all({QPointF()});
    for (int step = 0; step <= steps; ++step) {
        const System turned = decay.withAngle(std::numbers::pi * (step / double{steps})).aligned();
        for (std::size_t i = 0; i < paths.size(); ++i) {
            paths[i] << inDecayPlane(turned[i]);
            all << paths[i].back() << QPointF(paths[i].back().x(), -paths[i].back().y());
        }
    }
    const QRectF reach = all.boundingRect();
    const double unit =
        std::max({reach.width() / 3.4, reach.height() / (decay.hasPair() ? 1.1 : 1.6), 1e-300});
    const auto placed = [&](QPointF momentum) { return (momentum - QPointF(reach.center().x(), 0)) / unit; };
    makeDiagram(panel, {-1.9, 1.9}, {-1.2, 1.2});
    addStroke(panel, {-1.85, 0}, {1.88, 0}, {Ink::Muted, Dash::Solid, 1.2}, Shape::Arrow);
    for (int i = 0; i < std::ssize(daughters); ++i) {
        const Particle& daughter = daughters[i];
        Series& path = panel.add({{}, {}, {particleInk(i), Dash::Dotted, 1.2}});
        std::ranges::transform(paths[i], std::back_inserter(path.points), placed);
        addStroke(panel, placed({}), placed(inDecayPlane(daughter)), {particleInk(i), Dash::Solid, 3},
                  Shape::Arrow);
        const bool isAbove = i + 1 < std::ssize(daughters);
        const double line = decay.hasPair() && i == 0 ? 0.28 : 0;
        panel.labels.push_back(
            {{0, (isAbove ? 1 : -1) * (reach.height() / unit / 2 + 0.1 + line)},
             tr("%1 = %2 GeV,  m/E = %3")
                 .arg(numbered("p", i), printed(daughter.momentum, 3), printed(daughter.massRatio(), 2)),
             Qt::AlignHCenter | (isAbove ? Qt::AlignBottom : Qt::AlignTop),
             particleInk(i),
             Label::Backing::None,
             diagramType});
    }
    panel.table = [daughters] { return daughterTable({}, daughters); };
}

} // namespace invmass
