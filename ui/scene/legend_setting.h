#pragma once

#include <QPointF>
#include <QStringList>

#include <array>
#include <optional>

namespace invmass {

/// Where the user wants a plot's legend. Without a choice, it is above the frame, or in the paper style
/// wherever there is room inside.
struct LegendSetting {
    bool isAbove = false;
    /// From (0, 0) in the frame's top left corner to (1, 1) in its bottom right.
    std::optional<QPointF> inside;

    bool operator==(const LegendSetting&) const = default;
};

struct NamedLegendSetting {
    const char* name; ///< in scene files and commands
    const char* label;
    LegendSetting setting;
};

inline constexpr auto namedLegendSettings = std::to_array<NamedLegendSetting>({
    {"auto", QT_TR_NOOP("automatic"), {}},
    {"above", QT_TR_NOOP("above the frame"), {true}},
    {"top-left", QT_TR_NOOP("top left"), {false, QPointF(0, 0)}},
    {"top-right", QT_TR_NOOP("top right"), {false, QPointF(1, 0)}},
    {"bottom-left", QT_TR_NOOP("bottom left"), {false, QPointF(0, 1)}},
    {"bottom-right", QT_TR_NOOP("bottom right"), {false, QPointF(1, 1)}},
});

inline QStringList legendSettingNames() {
    QStringList names;
    for (const NamedLegendSetting& one : namedLegendSettings)
        names << one.name;
    return names;
}

/// Its place among namedLegendSettings; −1 for a legend that was dragged.
inline int placeAmongNamed(const LegendSetting& setting) {
    const auto* const found = std::ranges::find(namedLegendSettings, setting, &NamedLegendSetting::setting);
    return found != namedLegendSettings.end() ? static_cast<int>(found - namedLegendSettings.begin()) : -1;
}

} // namespace invmass
