#include "app/application.h"
#include "app/command_line.h"
#include "app/commands.h"
#include "app/output.h"
#include "app/terminal.h"
#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/web/problem_versions.h"
#include "ui/web/web_page.h"

#include <QFileInfo>

namespace invmass {
namespace {

Course chosenCourse(const CommandLine& line) {
    const QString folder = line.file();
    const bool isCourse =
        !folder.isEmpty() || line.has("all-lessons") || (line.has("problems") && !line.namesScene());
    if (!isCourse) {
        const Origin origin = line.origin();
        return courseOf(origin.scene, QFileInfo(origin.path).completeBaseName());
    }
    if (line.namesScene() || line.has("save-scene") || (!folder.isEmpty() && line.has("all-lessons")))
        throw InputError(phrase("give only one of a scene's options, a folder and --all-lessons"));
    line.ignoreSceneOptions(phrase("the scenes are taken as they are saved"), line.has("problems"));
    if (folder.isEmpty())
        return line.has("all-lessons") ? *builtInCourse() : *builtInProblems();
    if (!QFileInfo(folder).isDir())
        throw InputError(phrase("%1 is not a folder; for one scene, give --scene FILE")
                             .arg(inQuotes(folder.toStdString())));
    // The name of "." or "week3/" is that of the folder meant.
    Course course = *loadCourse(QFileInfo(folder).canonicalFilePath());
    for (const QString& reason : course.loadErrors)
        warn(tr("left out: %1").arg(reason));
    return course;
}

Course withProblemsOption(const CommandLine& line) {
    const auto count = static_cast<int>(line.wholeNumber("problems", 1, 1, mostVersions));
    Course course = chosenCourse(line);
    if (!hasVersions(course))
        line.ignore({"problems"}, phrase("there is no problem that can get new numbers"));
    return line.has("problems") ? withVersions(course, count, line.drawSeed()) : course;
}

} // namespace

void runPage(const QStringList& arguments) {
    CommandLine line(
        "invmass page [SCENE OPTIONS | FOLDER | --all-lessons] [--problems N] -o FILE.html",
        phrase("Writes a scene, a folder of scenes or all the lessons as one web page, which needs "
               "no other file and no network. Printed, it is a worksheet."),
        "invmass page --lesson boost -o boost.html");
    line.addSceneOptions();
    line.add({"all-lessons"}, phrase("all the built-in lessons"));
    line.add({"problems"},
             phrase("so many versions of each problem, from --draw; alone, of the built-in ones"), "N");
    line.add({"answers"},
             phrase("the answers: show (default), or hide for homework that has none in its file"), "WHAT");
    line.add({"o", "output"}, phrase("the file to write"), "FILE");
    if (!line.parse(arguments, 1))
        return;
    const QString output = line.text("output");
    if (output.isEmpty())
        throw InputError(phrase("-o FILE is missing; give a file that ends in .html"));
    if (!QStringList{"html", "htm"}.contains(QFileInfo(output).suffix(), Qt::CaseInsensitive))
        throw InputError(
            phrase("%1 does not end in .html, which a browser needs").arg(inQuotes(output.toStdString())));
    const WebPageJob job{withProblemsOption(line), line.choice("answers", {"show", "hide"}, 0) == 0};
    line.checkOutputs({output}, job.course.files());
    checkWritable(output);
    const auto application = startApplication(Display::None);
    writeFile(output, webPage(job, [&](int done) {
                  showProgress(100 * done / job.steps());
                  return true;
              }));
    line.saveSceneIfAsked(job.course.lessons.front().scene);
}

} // namespace invmass
