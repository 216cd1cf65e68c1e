#include "app/command_line.h"
#include "app/commands.h"
#include "app/output.h"

namespace invmass {

namespace {

void listCourse(const QStringList& arguments, const char* command, const Message& purpose,
                const std::shared_ptr<const Course>& (*course)()) {
    CommandLine line(command, purpose, command);
    if (!line.parse(arguments))
        return;
    QString text;
    for (const Lesson& lesson : course()->lessons)
        text += lesson.name + '\t' + lesson.scene.lesson.title + '\n';
    print(text);
}

} // namespace

void runLessons(const QStringList& arguments) {
    listCourse(
        arguments, "invmass lessons",
        phrase("Lists the built-in lessons, one a line: the name that --lesson takes, a tab, and the title."),
        builtInCourse);
}

void runProblems(const QStringList& arguments) {
    listCourse(
        arguments, "invmass problems",
        phrase(
            "Lists the built-in problems, one a line: the name that --problem takes, a tab, and the title."),
        builtInProblems);
}

} // namespace invmass
