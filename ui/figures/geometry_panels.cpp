#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/diagram.h"
#include "ui/figures/panels.h"

#include <QLineF>

#include <numbers>

namespace invmass {
namespace {

constexpr double pi = std::numbers::pi;
constexpr Look ptLook{Ink::Pink, Dash::Solid, 3};

void beginDiagram(Panel& panel, Range x, Range y, double rimAngle) {
    makeDiagram(panel, x, y);
    addArc(panel, {}, 1, rimAngle, {Ink::Grid, Dash::Solid, 1.5});
}

void addSpoke(Panel& panel, double angle, const QString& label, double labelRadius) {
    addStroke(panel, {}, onCircle(angle), {Ink::Grid, Dash::Solid, 1.5});
    if (!label.isEmpty())
        panel.labels.push_back({onCircle(angle, labelRadius), label, Qt::AlignCenter, Ink::Muted});
}

void letTurn(Panel& panel, void (*turn)(ParticleSpec&, QPointF)) {
    panel.handle = Handle::Grips;
    panel.drag = [turn](Scene& scene, int grip, QPointF point) {
        if (grip >= scene.physics.count())
            return;
        ParticleSpec turned = scene.physics.particles()[grip];
        turn(turned, point);
        if (turned.isValid())
            scene.physics.setParticle(grip, turned);
    };
}

struct Ray {
    double angle;
    double length; ///< GeV
};

/// Arrows are to scale. A ray goes on to a grip at the rim, so that even a slow particle can be turned. One
/// with no momentum here stands at the vertex. `longest`, in GeV, is the least that the full length stands
/// for.
void addArrows(Panel& panel, const std::vector<Ray>& rays, const QString& symbol, bool compact,
               double longest = 0) {
    for (const Ray& ray : rays)
        longest = std::max(longest, ray.length);
    for (int index = 0; index < std::ssize(rays); ++index) {
        const Ray& ray = rays[index];
        const Ink ink = particleInk(index);
        if (ray.length > 0) {
            addStroke(panel, {}, onCircle(ray.angle), {ink, Dash::Dotted, 1.2});
            addStroke(panel, {}, onCircle(ray.angle, (compact ? 0.8 : 0.9) * ray.length / longest),
                      {ink, Dash::Solid, compact ? 2.0 : 3.5}, Shape::Arrow);
        }
        // A grip that would cover another moves inwards.
        const double apart = compact ? 0.3 : 0.09;
        const auto isTaken = [&](QPointF place) {
            return std::any_of(panel.grips.begin(), panel.grips.end(),
                               [&](QPointF other) { return QLineF(place, other).length() < 0.7 * apart; });
        };
        double radius = ray.length > 0 ? 1 : 0;
        while (radius > 2 * apart && isTaken(onCircle(ray.angle, radius)))
            radius -= apart;
        panel.grips << onCircle(ray.angle, radius);
        panel.labels.push_back(
            {panel.grips.back(), QString::number(index + 1), Qt::AlignCenter, ink, Label::Backing::Disc});
    }
    if (!compact && rays.size() > 1)
        panel.note += tr("; the longest has %1 = %2 GeV").arg(symbol, printed(longest, 3));
}

void addAngleMark(Panel& panel, double angle, const QString& symbol) {
    const double radius = 0.24;
    const Look look{Ink::Text, Dash::Solid, 1.4};
    addArc(panel, {}, radius, angle, look);
    // Below the axis or above it, wherever the arrow is not.
    addLabelBeside(panel, {radius, 0}, {1, angle < 0 ? 1.0 : -1.0},
                   symbol + " = " + printed(degreesFromRadians(angle), 3) + "°", look.ink, 0.03);
}

/// What a single particle's coordinates are, in the side view.
void markCoordinates(Panel& panel, const Particle& particle) {
    const double theta = thetaFromEta(particle.eta);
    const QPointF tip = onCircle(theta, particle.atRest() ? 0 : 0.9);
    addStroke(panel, {tip.x(), 0}, tip, ptLook);
    // Close to the beam, the arrow's tip would cover it.
    const bool isLow = tip.y() < 0.35;
    addLabelBeside(panel, {tip.x(), isLow ? 0 : tip.y() / 2},
                   isLow ? QPointF(0, -1) : QPointF(tip.x() < 0 ? -1 : 1, 0),
                   "pT = " + printed(particle.pt(), 3) + " GeV", ptLook.ink, 0.03);
    addLabelBeside(panel, tip / 2, {tip.x() < 0 ? tip.y() : -tip.y(), std::abs(tip.x())},
                   "p = " + printed(particle.momentum, 3) + " GeV", particleInk(0), 0.04);
    addAngleMark(panel, theta, "θ");
    if (!particle.onBeamAxis())
        addLabelBeside(panel, {-1.15, 1.12}, {1, 0}, "η = " + printed(particle.eta, 3), Ink::Text, 0);
}

void speakRays(Panel& panel, const std::vector<Ray>& rays, const char* length, const char* angle) {
    panel.spokenValues = [=] {
        QStringList values;
        for (const auto& [direction, size] : rays) {
            const auto index = static_cast<int>(values.size());
            values << numbered(length, index) + " = " + printed(size, 4) + " GeV, " + numbered(angle, index) +
                          " = " + printed(degreesFromRadians(wrappedAngle(direction)), 4) + "°";
        }
        return values;
    };
}

} // namespace

void sideView(Panel& panel, const Scene& scene, FigureContext& context) {
    const bool compact = context.compact;
    if (!compact)
        panel.title = tr("Side view");
    if (!compact)
        panel.note = tr("each arrow is turned about the beam into this plane");
    const double reach = compact ? 1.42 : 1.26;
    beginDiagram(panel, {-reach, reach}, {compact ? -0.26 : -0.18, compact ? 1.44 : reach}, pi);
    letTurn(panel, [](ParticleSpec& spec, QPointF point) {
        constexpr double furthest = 5;
        const double eta = std::asinh(point.x() / std::max(point.y(), 1e-9));
        spec.eta = std::round(100 * std::clamp(eta, -furthest, furthest)) / 100;
    });
    for (const double eta : {-3.0, -2.0, -1.5, -1.0, -0.5, 0.0, 0.5, 1.0, 1.5, 2.0, 3.0}) {
        if (compact && (eta != std::round(eta) || std::abs(eta) > 2))
            continue;
        addSpoke(panel, thetaFromEta(eta), eta == 0 ? "η = 0" : printed(eta, 2), compact ? 1.3 : 1.15);
    }
    addStroke(panel, {-1.15, 0}, {1.2, 0}, {Ink::Muted, Dash::Solid, 1.2}, Shape::Arrow);
    const bool isMarked = !compact && scene.physics.particles().size() == 1;
    if (isMarked) {
        panel.note = tr("the numbers on the rim are η");
        markCoordinates(panel, scene.physics.particles()[0].particle());
    }
    panel.labels.push_back({{isMarked ? -0.25 : 0, -0.03},
                            compact ? tr("side view") : tr("beam axis z"),
                            Qt::AlignHCenter | Qt::AlignTop,
                            Ink::Muted});
    std::vector<Ray> rays;
    Table table{{"particle", "eta", "theta", "pz", "pt"}};
    for (const Particle& particle : scene.physics.system()) {
        rays.push_back({thetaFromEta(particle.eta), particle.momentum});
        table.rows.push_back({static_cast<double>(rays.size()), particle.eta, rays.back().angle,
                              particle.pz(), particle.pt()});
    }
    addArrows(panel, rays, "p", compact);
    speakRays(panel, rays, "p", "θ");
    panel.table = [table] { return table; };
}

void beamView(Panel& panel, const Scene& scene, FigureContext& context) {
    const bool compact = context.compact;
    if (!compact)
        panel.title = tr("Beam view");
    if (!compact)
        panel.note = tr("angles are φ, and the beam comes towards you");
    const double reach = compact ? 1.36 : 1.44;
    beginDiagram(panel, {-reach, reach}, {compact ? -1.62 : -reach, reach}, 2 * pi);
    letTurn(panel, [](ParticleSpec& spec, QPointF point) {
        spec.phi =
            radiansFromDegrees(std::round(2 * degreesFromRadians(std::atan2(point.y(), point.x()))) / 2);
    });
    for (int degrees = -135; degrees <= 180; degrees += 45) {
        if (compact && degrees % 90 != 0)
            continue;
        addSpoke(panel, degrees * pi / 180, compact ? QString() : printed(degrees, 3) + "°", 1.23);
    }
    if (compact)
        panel.labels.push_back({{0, -1.2}, tr("beam view"), Qt::AlignHCenter | Qt::AlignTop, Ink::Muted});
    std::vector<Ray> rays;
    Table table{{"particle", "phi", "px", "py"}};
    for (const Particle& particle : scene.physics.system()) {
        rays.push_back({particle.phi, particle.pt()});
        const QPointF transverse = onCircle(particle.phi, particle.pt());
        table.rows.push_back(
            {static_cast<double>(rays.size()), particle.phi, transverse.x(), transverse.y()});
    }
    if (!compact && rays.size() == 1) {
        // To the side view's scale and in its colour, since this arrow is pT.
        addAngleMark(panel, wrappedAngle(rays[0].angle), "φ");
        addArrows(panel, rays, "pT", compact, scene.physics.particles()[0].particle().momentum);
        if (Series& arrow = panel.series.back(); arrow.shape == Shape::Arrow)
            arrow.look.ink = ptLook.ink;
    } else {
        addArrows(panel, rays, "pT", compact);
    }
    speakRays(panel, rays, "pT", "φ");
    panel.table = [table] { return table; };
}

} // namespace invmass
