#pragma once

#include "ui/storage/course.h"
#include "ui/web/lesson_frames.h"

namespace invmass {

struct LessonPlace {
    int number = 1;
    int count = 1; ///< of the page's lessons
    bool isHomework = false;

    [[nodiscard]] QString id() const { return QString("lesson%1").arg(number); }
};

/// The lesson's title, or else its file's name, with its number unless it is alone.
QString numberedTitle(const Lesson& lesson, const LessonPlace& place);

/// The `section`, which shows the opening frame and holds the others for the script.
QString lessonHtml(const Lesson& lesson, const LessonFrames& drawn, const LessonPlace& place);

/// For the list at the end of the page. The lesson must have a question.
QString answerHtml(const Lesson& lesson, const LessonFrames& drawn, const LessonPlace& place);

} // namespace invmass
