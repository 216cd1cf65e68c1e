#pragma once

#include "ui/scene/scene.h"

#include <functional>

namespace invmass {

/// The markup of each part of a lesson that changes with its slider, by the part's name. It is in pieces, so
/// that what several frames have in common is stored once.
using WebFrame = std::map<QString, QStringList>;

struct LessonFrames {
    std::vector<WebFrame> frames; ///< along the slider
    int start = 0;
    int asked = 0;
    WebFrame opening; ///< the start, without what would answer the question
    QString sliderName;
    QString ask;         ///< as markup, like the choices and the reason
    QStringList choices; ///< a problem has its answer for the only one
    QString why;
    // The names of the parts that make the figure.
    QStringList above; ///< a formula that belongs to the view
    QStringList pictures;
    QStringList below;  ///< words beside a plot, and calculations
    QStringList folded; ///< a formula that the view does not have

    /// Drops every second frame but the ends, the start and the one asked about. Says whether any went.
    bool thin();
};

/// Every id in the pictures begins with `prefix`. `progress` is told the share that is done, and may throw.
/// Needs a QApplication. Throws InputError or FileError for a file of events that cannot be used.
LessonFrames drawFrames(Scene scene, const QString& prefix, const std::function<void(double)>& progress);

} // namespace invmass
