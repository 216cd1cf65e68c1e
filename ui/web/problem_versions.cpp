#include "ui/web/problem_versions.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/scene/draw.h"

namespace invmass {
namespace {

bool canBeDrawn(const Lesson& lesson) {
    return lesson.scene.lesson.isProblem() && !lesson.scene.lesson.draw.empty();
}

std::vector<Lesson> versionsOf(const Lesson& problem, int count, std::uint64_t seed) {
    constexpr int mostRepeats = 20; // a draw may have fewer values than are asked for
    const QString& title = problem.scene.lesson.title;
    std::vector<Lesson> versions;
    for (int repeats = 0; std::ssize(versions) < count; ++seed) {
        Lesson version = problem;
        version.scene = drawnScene(problem.scene, seed);
        const bool isRepeat = std::ranges::any_of(
            versions, [&](const Lesson& other) { return other.scene.physics == version.scene.physics; });
        if (isRepeat && ++repeats <= mostRepeats)
            continue;
        repeats = 0;
        if (count > 1)
            version.scene.lesson.title = tr("%1 (version %2)")
                                             .arg(title.trimmed().isEmpty() ? problem.name : title,
                                                  QString::number(versions.size() + 1));
        versions.push_back(std::move(version));
    }
    return versions;
}

} // namespace

bool hasVersions(const Course& course) {
    return std::ranges::any_of(course.lessons, canBeDrawn);
}

Course withVersions(Course course, int count, std::uint64_t seed) {
    constexpr int mostProblems = 400; // more might not fit a page's budget
    if (const auto total = count * std::ranges::count_if(course.lessons, canBeDrawn); total > mostProblems)
        throw InputError(
            phrase("that makes %1 problems, and a page takes at most %2").arg(total, mostProblems));
    for (const Lesson& lesson : std::exchange(course.lessons, {})) {
        try {
            std::ranges::copy(canBeDrawn(lesson) ? versionsOf(lesson, count, seed) : std::vector{lesson},
                              std::back_inserter(course.lessons));
        } catch (const InputError& error) {
            throw InputError(inQuotes(lesson.name.toStdString()) + ": " + error.message());
        }
    }
    return course;
}

} // namespace invmass
