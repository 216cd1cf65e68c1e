#pragma once

#include "core/analysis/peak_fit.h"
#include "core/analysis/scale.h"
#include "core/events/particles/read_options.h"
#include "core/events/study/cuts.h"
#include "core/events/study/simulation.h"
#include "ui/scene/annotations.h"
#include "ui/scene/camera.h"
#include "ui/scene/figure_style.h"
#include "ui/scene/legend_setting.h"
#include "ui/scene/physics.h"
#include "ui/scene/question.h"

#include <QStringList>

#include <map>
#include <optional>
#include <set>

namespace invmass {

/// What the user chose for an axis; the view decides the rest.
struct AxisSettings {
    std::optional<bool> log;
    std::optional<Range> range;

    bool operator==(const AxisSettings&) const = default;
};

struct PlotSettings {
    AxisSettings x;
    AxisSettings y;
    std::set<QString> hidden; ///< keys of curves
    std::vector<Annotation> annotations;
    LegendSetting legend;

    bool operator==(const PlotSettings&) const = default;
};

/// Another system that the plots show beside the scene's own.
struct Comparison {
    std::optional<Physics> frozen;
    QString species; ///< if it is not frozen, it follows the scene with every particle of this species
    QString name;    ///< the user's; empty for the usual one
    bool hidden = false;

    bool operator==(const Comparison&) const = default;
};

constexpr int mostComparisons = 6;
constexpr int longestComparisonName = 40;

/// A file of events or several that are joined, and how to take them.
struct EventFile {
    QStringList paths; ///< absolute; at least one
    std::optional<MomentumUnit> unit;
    QStringList species; ///< none, or one for each particle; an empty name leaves it to the file
    bool oppositeCharges = false;
    QStringList particles; ///< those combined; none for the default choice
    std::vector<ColumnRename> columns;
    bool onePerEvent = false;

    [[nodiscard]] bool hasParticlesOf(const EventFile& other) const {
        return paths == other.paths && unit == other.unit && particles == other.particles &&
               columns == other.columns;
    }
    /// The first file's name, and how many follow.
    [[nodiscard]] QString name() const;
    bool operator==(const EventFile&) const = default;
};

/// What the plots of a decay show.
enum class DecayPlots { Mass, OpeningAngle, Energies };

/// By which the corrections are derived.
enum class Route { Short, Paper };

constexpr Range binCounts{2, 2000};

constexpr Range boosts{-20, 20};

constexpr int mostGraphCurves = 6;

/// What the view `graph` plots. The slider runs over its own range.
struct GraphSettings {
    QString along = QStringLiteral("E1");     ///< a slider
    QStringList y{QStringLiteral("m_exact")}; ///< expressions
    QString x;                                ///< an expression; empty for the slider's value

    bool operator==(const GraphSettings&) const = default;
};

/// What the plots show of the physics, and how far the sliders reach.
struct ViewSettings {
    QString name = QStringLiteral("overview"); ///< of a view, or of several with commas between them
    GraphSettings graph;
    double time = 1;              ///< of the collision; the particles meet at 0
    std::optional<Camera> camera; ///< without one, the usual one
    bool relativeError = false;
    bool fractions = false;
    bool published = false;
    bool withFormula = false; ///< above the plots
    int validityOrder = 0;
    double tolerance = 0.01;
    int decayPlots = 0; ///< a DecayPlots
    int route = 0;      ///< a Route
    int step = 0;       ///< the last that is uncovered of a working or a derivation; 0 for all
    int directionSeed = 1;
    int bins = 100;
    bool fixedBins = false;                ///< else there are fewer where they would show only noise
    bool corrections = false;              ///< on the histogram of masses
    std::map<QString, PlotSettings> plots; ///< by the plot's name; none holds only defaults
    std::vector<Comparison> comparisons;
    std::map<QString, Scale> sliderRanges; ///< that the user set, by the slider's name

    [[nodiscard]] PlotSettings plot(const QString& plotName) const;
    void editPlot(const QString& plotName, const std::function<void(PlotSettings&)>& edit);
    void resetAxes(const QString& plotName);
    /// Forgets the zoom of an axis that then shows something else, and which curves were hidden.
    void setGraph(const GraphSettings& next);
    void toggleCurve(const QString& plotName, const QString& key);
    bool operator==(const ViewSettings&) const = default;
};

/// What an author writes and chooses to make a scene a lesson.
struct LessonPlan {
    QString title;
    QString notes;
    QString task; ///< one thing to try
    std::optional<Question> question;
    QStringList controls;      ///< shown in a lesson or a presentation; empty for the usual ones
    std::set<QString> leftOut; ///< keys of curves and read-outs that are not shown anywhere, not even greyed

    std::map<QString, DrawRange> draw; ///< by the slider's name

    [[nodiscard]] bool isProblem() const { return question && !question->number.isEmpty(); }
    [[nodiscard]] std::optional<Question::Move> move() const {
        return question ? question->move : std::nullopt;
    }
    /// The title, notes and task, and the texts of the question.
    std::vector<QString*> texts();
    bool operator==(const LessonPlan&) const = default;
};

/// Where the events come from, and what is done with them.
struct EventSettings {
    std::optional<EventFile> file; ///< without one, the Events tab shows the simulation
    Simulation simulation;
    QStringList simulatedAs; ///< as EventFile::species, for the simulated daughters
    std::vector<Cut> cuts;
    std::optional<FitRequest> fit;
    bool pulls = false;      ///< of the fit, in the place of the histogram of errors
    QString histogram;       ///< an expression, whose histogram takes the place of either
    QStringList tableExtras; ///< what the exported table of events has besides the masses

    /// Of the files; none for the simulation.
    [[nodiscard]] QStringList paths() const { return file ? file->paths : QStringList(); }
    /// Those that cannot be read just now.
    [[nodiscard]] QStringList missingPaths() const;
    bool operator==(const EventSettings&) const = default;
};

/// All that a scene file holds.
struct Scene {
    Physics physics;
    ViewSettings view;
    LessonPlan lesson;
    EventSettings events;
    FigureStyle figure;

    [[nodiscard]] Camera camera() const { return view.camera ? *view.camera : usualCamera(physics); }
    /// All the text that the user has written, which is not to be lost unasked.
    [[nodiscard]] QStringList ownWords() const;
    bool operator==(const Scene&) const = default;
};

/// What a plot against pT or the energy is usually asked for.
constexpr double fineTolerance = 0.001;

/// Two protons, for which the four masses stand well apart.
Scene openingScene(double azimuth = 1.2);
/// The same with a round azimuth and the fine tolerance, for the window. The commands keep the numbers that
/// they were released with.
Scene freshScene();

} // namespace invmass
