#pragma once

#include "ui/storage/course.h"

#include <functional>

namespace invmass {

/// In bytes. A lesson that would take more than its share gets fewer steps on its slider.
struct PageBudget {
    qsizetype lesson = 1'500'000;
    qsizetype page = 15'000'000;
};

struct WebPageJob {
    Course course;
    bool withAnswers = true;
    PageBudget budget;

    /// What the progress counts up to.
    [[nodiscard]] int steps() const { return 100 * static_cast<int>(course.lessons.size()); }
};

/// A course of this scene alone. `name` stands in for a missing title.
Course courseOf(const Scene& scene, const QString& name);

/// One HTML file that needs no other, in the current language. `progress` is told how many steps are done;
/// returning false throws Cancelled. Needs a QApplication. Throws InputError or FileError.
QByteArray webPage(const WebPageJob& job, const std::function<bool(int)>& progress);

} // namespace invmass
