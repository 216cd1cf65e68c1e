#pragma once

#include "core/series/expansion.h"
#include "ui/common/ink.h"

#include <QString>

#include <array>
#include <optional>

namespace invmass {

enum class Dash { Solid, Dashed, DashDot, Dotted, LongDash, DashDotDot };

struct Look {
    Ink ink = Ink::Text;
    Dash dash = Dash::Solid;
    double width = 2; ///< logical pixels

    bool operator==(const Look&) const = default;
};

/// Each quantity has one look everywhere. The dashes alone tell them apart, and let a curve show
/// through another that lies on it.
namespace looks {
constexpr Look exact{Ink::Text, Dash::Solid, 3.6};
constexpr std::array<Look, orderCount> order{
    {{Ink::Blue, Dash::Dashed, 2.4}, {Ink::Orange, Dash::DashDot, 2.2}, {Ink::Green, Dash::Dotted, 2.4}}};
constexpr Look remainder{Ink::Purple, Dash::LongDash};
constexpr Look published{Ink::Pink, Dash::DashDotDot};
constexpr Look surd{Ink::Wine, Dash::LongDash};
constexpr Look rapidity{Ink::Olive, Dash::Dashed};
constexpr Look fit{Ink::Wine, Dash::Solid, 3};
constexpr Look background{Ink::Olive, Dash::LongDash, 2.2};
constexpr Look beforeCuts{Ink::Muted, Dash::Dashed, 1.6};
constexpr Look afterCuts{Ink::Text, Dash::Solid, 2.4};
constexpr Look total{Ink::Pink, Dash::Solid, 3.5}; ///< the sum of the momenta
constexpr Look marker{Ink::Muted, Dash::Solid, 1};
constexpr Look guide{Ink::Muted, Dash::Dotted, 1};
} // namespace looks

Ink particleInk(int index);
/// By its place among the comparisons; with none, of the scene's own system.
Ink systemInk(std::optional<int> place);

/// The key by which a scene hides the curve of an order or of its term.
QString orderKey(int order);
/// The same for a kind of mass, where the exact one is 0 and each order follows.
inline QString massKey(int kind) {
    return kind == 0 ? QStringLiteral("exact") : orderKey(kind - 1);
}
/// By which a particle and its numbers light up together. It takes an incomingIndex() too.
QString particleKey(int index);
/// Of the curves that have this key.
Ink inkOfKey(const QString& key);
/// "massless", "to (m/E)²" and "to (m/E)⁴".
QString orderName(int order);
/// "massless", "(m/E)² term" and "(m/E)⁴ term".
QString termName(int order);
/// The paper treats two particles; for more, the name says that its method is carried on.
QString publishedName(std::size_t particles);

} // namespace invmass
