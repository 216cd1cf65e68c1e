#pragma once

#include "ui/scene/problem.h"

#include <functional>

namespace invmass {

/// The markup of each part of a lesson that changes, by the part's name. It is in pieces, so that what
/// several frames have in common is stored once. A part's name with "-wide" after it is for a laptop.
using WebFrame = std::map<QString, QStringList>;

/// What a lesson shows at one place of its slider.
struct WebStop {
    WebFrame frame;
    std::vector<WebFrame> flight; ///< the collision from its first time to its last; few stops have one
    bool isNamed = false;         ///< by the lesson's texts
};

struct WebPicture {
    QString part;
    bool isWide = false;
    bool isHidden = false; ///< in the opening, where it is blank
    bool flies = false;    ///< in the opening at least
    bool standsIn = false; ///< in the opening, for a plot that would answer the question
};

struct LessonFrames {
    WebStop opening;            ///< the start, without what would answer the question
    std::vector<WebStop> stops; ///< along the slider; none for a problem that is set as homework
    int start = 0;
    int asked = 0;
    QString sliderName;
    Question question; ///< as it is shown
    std::optional<Solution> solution;

    std::vector<WebPicture> pictures;
    std::size_t mainPicture = 0; ///< the one in which the answer is to be seen
    // The names of the other parts that make the figure.
    QStringList above;  ///< a formula that belongs to the view
    QStringList below;  ///< words beside a plot, and calculations
    QStringList folded; ///< a formula that the view does not have

    /// Drops every second stop but the ends and the named ones, and every second frame of a flight. When none
    /// is left to drop, it drops the laptop's pictures. Says whether anything went.
    bool thin();
};

/// Every id in the pictures begins with `prefix`. `progress` is told the share that is done, and may throw.
/// Needs a QApplication. Throws InputError or FileError for a file of events that cannot be used.
LessonFrames drawFrames(Scene scene, bool withAnswer, const QString& prefix,
                        const std::function<void(double)>& progress);

} // namespace invmass
