#pragma once

#include "ui/web/lesson_frames.h"

namespace invmass {

/// The lesson's question with its choices, or with a field for its number. Unless it is homework, it also has
/// all that may be said in reply, which the script uncovers. `id` is the lesson's.
QString questionHtml(const LessonFrames& drawn, const QString& id, bool isHomework);

/// As markup: the right choice with its letter, or the number.
QString rightAnswerHtml(const LessonFrames& drawn);

} // namespace invmass
