#pragma once

#include "core/analysis/scale.h"
#include "ui/scene/canvas.h"

#include <map>
#include <optional>

namespace invmass {

/// What an exported figure can be with or without, besides its curves.
enum class FigurePart {
    Heading,
    SceneTitle,
    Note,
    Marker,
    Grid,
    Legend,
    Caption,
    Slider,
    Selection,
    Results
};

/// In the order of FigurePart, as scene files and commands name them.
QStringList figurePartNames();

/// The user's own words for a view. What is empty stays as the view has it.
struct Wording {
    QString title;
    QString xLabel;
    QString yLabel;

    bool operator==(const Wording&) const = default;
};

/// A slider's sweep in even steps.
struct FrameSweep {
    QString slider;
    Range range; ///< from `low` to `high`, whichever is the larger
    int frames = 50;

    bool operator==(const FrameSweep&) const = default;
};

constexpr Range frameCounts{2, 1000};
constexpr Range fontSizes{1, 500}; // points

/// How a scene is exported. The window's own plots take no notice of it.
struct FigureStyle {
    Canvas canvas;
    bool paper = false;
    bool serif = false;
    bool dark = false;
    bool transparent = false;
    std::optional<double> fontSize;      ///< of the tick labels, in points; without one it suits the canvas
    std::map<FigurePart, bool> parts;    ///< those that the user has shown or hidden
    std::map<QString, Wording> wordings; ///< by view; none is empty
    std::map<QString, QString> chosenViews; ///< what is exported in the place of a view in the window
    std::optional<FrameSweep> sweep;

    [[nodiscard]] bool shows(FigurePart part) const;
    /// As for an animation, which has the marker unless it was hidden: it may be all that moves.
    [[nodiscard]] FigureStyle animated() const;
    [[nodiscard]] Wording wording(const QString& view) const;
    void setWording(const QString& view, const Wording& wording);
    [[nodiscard]] QString exportedFor(const QString& shownView) const;
    void chooseFor(const QString& shownView, const QString& exported);

    bool operator==(const FigureStyle&) const = default;
};

/// Throws an InputError that names the limits.
double parseFontSize(const QString& text);

} // namespace invmass
