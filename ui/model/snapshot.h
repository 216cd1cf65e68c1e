#pragma once

#include "ui/scene/problem.h"
#include "ui/storage/course.h"

namespace invmass {

/// Where a scene came from.
struct Origin {
    Scene scene;  ///< as opened or last saved
    QString path; ///< empty if it has no file
    std::shared_ptr<const Course> course;
    int lesson = 0; ///< index into `course`, if there is one

    /// Whether it is a lesson of a teacher's own course.
    [[nodiscard]] bool isOwnLesson() const { return course && !course->builtIn; }
    /// Where Save writes; empty if it must ask.
    [[nodiscard]] QString file() const { return isOwnLesson() ? course->lessons.at(lesson).path : path; }
};

/// How far a class has got with a lesson. It is neither saved nor undone, but is there again on a return.
struct LessonState {
    enum class Phase {
        Unasked, ///< there is no question, questions are off, or the class went on without an answer
        Open,
        Moving, ///< the slider is on its way to the case that was asked about
        Answered,
    };

    bool showsEverything = false;
    std::optional<Question> asked; ///< the question that the phase and the choice belong to
    Phase phase = Phase::Unasked;
    std::optional<int> choice; ///< none after Show me

    // Of a problem.
    Physics numbers;                    ///< with which it was asked
    QString typed;                      ///< the last answer
    std::optional<Judgement> judgement; ///< of that
    int misses = 0;
    int hints = 0; ///< how many are shown
};

/// What all the undo steps of one scene share, so that a save holds for each of them.
struct OpenedScene {
    Origin origin;
    LessonState state;
    std::vector<Physics> draws; ///< from Another one, which are no edits to be saved
    bool isDiscarded = false;   ///< so a return to the lesson starts it afresh
};

/// The document at one step of its history.
struct Snapshot {
    Scene scene; ///< as the class has explored it; its texts are worked out afresh from those of `start`
    Scene start; ///< as its author made it, and as Save writes it. Unless it is a slide, this is `scene`
    std::shared_ptr<OpenedScene> opened;

    static Snapshot of(const Origin& origin) {
        return {origin.scene, origin.scene, std::make_shared<OpenedScene>(OpenedScene{origin})};
    }
    /// A slide is in a course, or has a question or chosen controls. It stays one until it is saved without.
    [[nodiscard]] bool isSlide() const {
        const auto isLesson = [](const LessonPlan& plan) {
            return plan.question || !plan.controls.isEmpty();
        };
        return opened->origin.course || isLesson(start.lesson) || isLesson(opened->origin.scene.lesson);
    }
};

} // namespace invmass
