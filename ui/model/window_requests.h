#pragma once

#include "ui/scene/scene.h"
#include "ui/scene/setup_kind.h"

#include <QObject>

namespace invmass {

/// What only the window can do, such as to open a dialog or a file. A widget asks for it here.
class WindowRequests : public QObject {
    Q_OBJECT

signals:
    void sliderRange(const invmass::ControlRef& slider, const invmass::Scale& shown);
    void setup(const invmass::SetupKind* kind);
    void comparisonName(int index);
    void species(int particle);
    /// `number` is the name of a live number.
    void solve(const QString& number);
    /// Opens the graph's dialog, with this slider across the plot unless it is empty.
    void graph(const QString& slider);
    /// Opens the chooser; with `isAdding`, for views to join those that are shown.
    void views(bool isAdding);
    void erratum();
    void openEvents();
    void locateEvents();
    void startLessons();
    void leaveLessons();
    /// −1 or 1.
    void stepLesson(int step);
    /// An empty `view` stands for the plot last chosen in the dialog.
    void exportView(const QString& view);
    void copyView(const QString& view);
    /// Of that plot; with none, of what the window shows, or else of the formula.
    void copyLatex(const QString& plot);
    /// What the slide's dialog would make of the slide, for the recovery copy; nothing once it has closed.
    void keepDraft(const std::optional<invmass::Scene>& draft);
    /// Shows a short message for a few seconds.
    void report(const QString& message);
};

} // namespace invmass
