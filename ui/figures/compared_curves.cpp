#include "ui/figures/compared_curves.h"

#include <QLineF>

namespace invmass {
namespace {

/// Whether two curves, in fractions of the plot, run together for most of the first.
bool runsAlong(const QPolygonF& first, const QPolygonF& second) {
    constexpr double reach = 0.035;
    constexpr qsizetype probes = 5;
    int together = 0;
    for (qsizetype probe = 0; probe < probes && !first.isEmpty(); ++probe) {
        const QPointF place = first[(2 * probe + 1) * first.size() / (2 * probes)];
        together +=
            std::ranges::any_of(second,
                                [&](QPointF other) {
                                    return QPointF::dotProduct(other - place, other - place) < reach * reach;
                                })
                ? 1
                : 0;
    }
    return together > probes / 2;
}

} // namespace

QPointF unitPlace(const Panel& panel, QPointF point) {
    return {panel.x.scale.toUnit(point.x()),
            panel.y.scale.toUnit(panel.y.scale.log ? std::abs(point.y()) : point.y())};
}

Look lookIn(const ComparedSystem& system, Look quantity) {
    constexpr double widest = 2.6; // six of the exact curve's own width would hide the rest
    return {systemInk(system.place), quantity.dash, std::min(quantity.width, widest)};
}

CurveLabel labelAlong(const Panel& panel, const ComparedSystem& system, const QPolygonF& curve) {
    constexpr double spacing = 0.04; // of the plot's side
    constexpr int longest = 24;      // characters
    CurveLabel label{system.label.size() > longest ? system.label.left(longest - 1) + "…" : system.label,
                     systemInk(system.place)};
    double ahead = 0;
    for (qsizetype i = 1; i < curve.size(); ++i) {
        const QLineF piece(unitPlace(panel, curve[i - 1]), unitPlace(panel, curve[i]));
        // A piece that plunges out of the plot is not followed.
        if (!(piece.length() < 4))
            continue;
        for (; ahead < piece.length(); ahead += spacing) {
            const QPointF place = piece.pointAt(ahead / piece.length());
            if (QRectF(0, 0, 1, 1).contains(place))
                label.places << QPointF(panel.x.scale.fromUnit(place.x()), panel.y.scale.fromUnit(place.y()));
        }
        ahead -= piece.length();
    }
    // The eye looks for a name towards the end of a curve, where the frame leaves it room.
    std::reverse(label.places.begin(), label.places.end() - label.places.size() / 8);
    return label;
}

void chooseLabels(Panel& panel) {
    const std::vector<CurveLabel> all = std::exchange(panel.curveLabels, {});
    std::vector<QPolygonF> curves;
    for (const CurveLabel& label : all) {
        QPolygonF& curve = curves.emplace_back();
        for (const QPointF place : label.places)
            curve << unitPlace(panel, place);
    }
    std::vector<std::size_t> chosen;
    // First the curves that no other system shares, and then one for each system that is still unnamed.
    for (const bool mayBeShared : {false, true}) {
        for (std::size_t i = 0; i < all.size(); ++i) {
            bool isNamed = false;
            bool isUnclear = curves[i].isEmpty();
            for (std::size_t other = 0; other < all.size(); ++other) {
                const bool isSibling = all[other].ink == all[i].ink;
                const bool isChosen = std::ranges::count(chosen, other) > 0;
                isNamed = isNamed || (isSibling && isChosen);
                if (!mayBeShared && (!isSibling || isChosen))
                    isUnclear = isUnclear || runsAlong(curves[i], curves[other]);
            }
            if (isUnclear || (mayBeShared && isNamed))
                continue;
            chosen.push_back(i);
            panel.curveLabels.emplace_back(all[i]).isOptional = isNamed;
        }
    }
    std::ranges::stable_sort(panel.curveLabels, {}, &CurveLabel::isOptional);
}

} // namespace invmass
