#pragma once

#include "core/analysis/binning.h"
#include "ui/figures/looks.h"
#include "ui/math/board.h"
#include "ui/scene/annotations.h"

#include <QPolygonF>
#include <QRectF>
#include <QStringList>

#include <Eigen/Core>

#include <functional>
#include <optional>
#include <variant>

// A figure as plain data. Coordinates are those of the axes; nothing here knows of pixels.
namespace invmass {

struct Scene;

struct Axis {
    QString label;
    Scale scale;
    Range domain;            ///< as far as the user may zoom out
    bool switchable = false; ///< between linear and logarithmic
    bool isMassRatio = false;
    bool isEnergy = false;     ///< in GeV, so that its ends can be typed with a unit
    bool discrete = false;     ///< it counts things, and so does not zoom
    QStringList categories;    ///< if any, these are the ticks, at 0, 1, 2…
    bool labelIsUsers = false; ///< and so are the categories
    bool isNumbered = true;    ///< if not, the plot below gives the numbers
};

enum class Shape {
    Line,
    Histogram, ///< a line with a pale fill
    Arrow,
    Dots,
    Shade, ///< a pale polygon behind the curves
    Band,  ///< a shade over the plot's whole height
    Bar,   ///< a solid polygon
    PaleBar,
    MinusSign, ///< in a legend, for the mark on a negative curve
    Points,    ///< small dots, for measurements whose error bars are a series of their own
    Caption,   ///< a line of the legend that has no mark
    Ring,      ///< in a legend, for a Solid of that form
};

struct Series {
    QString key;   ///< by which it can be hidden; empty if it cannot
    QString label; ///< in the legend; empty for none
    Look look;
    Shape shape = Shape::Line;
    QPolygonF points; ///< NaN makes a gap
    bool hidden = false;
    bool ghost = false;
    bool labelIsUsers = false;
    std::optional<int> comparison; ///< the index of the one that it belongs to
    /// Below 0 it is behind the other curves, and above 0 before them, whatever the legend's order.
    int depth = 0;
    bool isResult = false; ///< dots that mark something other than the present system

    [[nodiscard]] bool isShade() const { return shape == Shape::Shade || shape == Shape::Band; }
    bool operator==(const Series&) const = default;
};

struct Label {
    enum class Backing { None, Paper, Disc };
    QPointF place;
    QString text;
    Qt::Alignment alignment = Qt::AlignCenter; ///< the part of the text that is at `place`
    Ink ink = Ink::Text;
    Backing backing = Backing::None;
    int size = 12; ///< of the type; 12 is that of the ticks
};

/// Upright text beside a curve, at whichever of its places has the most room.
struct CurveLabel {
    QString text;
    Ink ink = Ink::Text;
    QPolygonF places;        ///< the best first
    bool isOptional = false; ///< left out unless it has a clear place
};

/// A part of a picture in space, after projection.
struct Solid {
    enum class Form { Line, Arrow, Face, Ball, Ring, Badge, Text };

    Form form = Form::Line;
    QPolygonF points; ///< the centre, for the last four
    Look look;
    float opacity = 1;
    double radius = 0; ///< of a ball, a ring or a badge, which is text on a disc of paper
    QString text;      ///< a ball has it inside
};

/// Text that stays beside a ball, and slides out of the way of the others. It may be empty.
struct Tag {
    QPointF centre; ///< of the ball
    double radius = 0;
    QPointF side; ///< the direction in which it stands, of length 1
    QString text;
    Ink ink = Ink::Text;
    QString key; ///< with which its ball lights up
};

/// A line under a picture, which states the scale of its arrows.
struct ArrowKey {
    std::vector<std::pair<double, QString>> samples; ///< each a length, and the value that it stands for
    QString words;
};

/// Cells that fill the plot, bottom row first.
struct ColorMap {
    Eigen::ArrayXXd levels; ///< 0…1 along `bar`
    Axis bar;
};

/// What the mouse can take hold of in a plot.
enum class Handle {
    None,
    Marker,
    Point, ///< anywhere in the plot
    Grips, ///< of a diagram
    Space, ///< grips that move by as much as the mouse does, and a background that turns the picture
    Bin,
};

/// In the place of a grip, for Handle::Space. Its point is how far the mouse has moved.
constexpr int backgroundGrip = -1;

/// The numbers behind a plot. Only the headings and the columns `system` and `text` may hold the user's text.
struct Table {
    using Cell = std::variant<double, QString>;
    QStringList columns;
    std::vector<std::vector<Cell>> rows;
};

/// Of a legend within the frame.
struct LegendPlace {
    QPointF place;        ///< as LegendSetting::inside
    int columns = 0;      ///< 0 for as few as the frame's height allows
    bool isUsers = false; ///< so it may stand on a curve, and is backed with paper
};

struct Panel {
    enum class Kind {
        Plot,
        Diagram, ///< no axes, and one scale for both directions
        Words,
        Formula,
    };

    QString name; ///< of its view
    QString tag;  ///< such as "(a)"
    QString title;
    bool titleIsUsers = false;
    QString note; ///< what is held fixed
    Kind kind = Kind::Plot;
    QRectF cell{0, 0, 1, 1}; ///< its share of the figure, from the top left
    Axis x;
    Axis y;
    std::optional<Axis>
        fullLength; ///< of a diagram drawn to a scale that the user can fix: the GeV that fill it
    std::vector<Series> series;
    std::vector<Label> labels;
    std::vector<Solid> solids; ///< the furthest first
    std::vector<Tag> tags;
    std::optional<ArrowKey> arrowKey;
    std::vector<CurveLabel> curveLabels;
    std::vector<Annotation> annotations;
    std::optional<LegendPlace> legend; ///< without a place, it stands above the frame
    QStringList statement;             ///< lines such as a fit's results, which stand apart from the legend
    std::optional<LegendPlace> statementPlace; ///< likewise
    std::optional<ColorMap> map;
    QStringList paragraphs;
    /// Of a formula: ways to arrange it, of which the best fitting is shown. The last is for a narrow page.
    std::vector<Board> boards;
    std::optional<double> marker; ///< x of the current system
    Handle handle = Handle::None;
    /// Moves the system to a point; `grip` is the one that is held, if there are several.
    std::function<void(Scene&, int grip, QPointF point)> drag;
    QPolygonF grips;      ///< of a diagram: where each particle's ray ends
    QPolygonF gripStarts; ///< where each ray starts, unless that is the origin
    /// If set, a plain drag gives it the x where it began and is now, in the place of a pan. On a discrete
    /// axis, so does a click.
    std::function<void(Scene&, double from, double to)> span;
    Bins bins;                   ///< of a histogram
    bool followsAnother = false; ///< it takes its axis from another plot, and so does not zoom

    /// Lines of text on the values at a place. May be empty.
    std::function<QStringList(QPointF)> probe;
    /// For those who cannot see it, where neither a marker nor its labels give the values.
    std::function<QStringList()> spokenValues;
    std::function<Table()> table;
    std::function<QString()> latex; ///< of a formula

    [[nodiscard]] bool isZoomable() const { return kind == Kind::Plot && !x.discrete && !followsAnother; }
    Series& add(Series one) { return series.emplace_back(std::move(one)); }
};

/// How the axes and the type are drawn.
struct RenderOptions {
    bool paper = false; ///< a fine black frame with ticks on all four sides
    bool grid = true;
    bool serif = false;
};

struct Figure {
    QString title; ///< the user's text
    QString caption;
    std::vector<Panel> panels;
    RenderOptions options;

    /// The panels that are views of their own.
    [[nodiscard]] std::ptrdiff_t plotCount() const {
        return std::count_if(panels.begin(), panels.end(),
                             [](const Panel& panel) { return !panel.name.isEmpty(); });
    }
};

} // namespace invmass
