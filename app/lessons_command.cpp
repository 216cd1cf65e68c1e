#include "app/command_line.h"
#include "app/commands.h"
#include "app/output.h"

namespace invmass {

void runLessons(const QStringList& arguments) {
    CommandLine line(
        "invmass lessons",
        phrase("Lists the built-in lessons, one a line: the name that --lesson takes, a tab, and the title."),
        "invmass lessons");
    if (!line.parse(arguments))
        return;
    QString text;
    for (const Lesson& lesson : builtInCourse()->lessons)
        text += lesson.name + '\t' + lesson.scene.lesson.title + '\n';
    print(text);
}

} // namespace invmass
