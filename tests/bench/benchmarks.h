#pragma once

#include <QStringList>

// The measurements that bench.py runs and sets beside their peers.
namespace invmass::bench {

void timeCore();
/// Against a file of reference values, one JSON object a line.
void compareAccuracy(const QString& references);
void writeEventFile(const QString& path, int rows);
/// Prints the median times, in ms, of a step of a pT cut with its histograms, and of a fit.
void timeCutsAndFit(const QString& path);

/// Drags a slider in a real window and prints the frame times as JSON. With a path, it also writes
/// the curves there for the peers.
void timeFrames(const QString& view, int particles, bool presenting, const QString& curvesPath);
/// The same for those curves in a QCustomPlot with nothing overridden.
void timePlainQCustomPlot(const QString& curvesPath);
/// Prints a line once the window has been painted.
void paintOnce();

} // namespace invmass::bench
