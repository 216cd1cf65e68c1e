#include "app/application.h"
#include "app/command_line.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/language/language.h"
#include "ui/storage/scene_json.h"
#include "ui/window/appearance.h"
#include "ui/window/scene_files.h"
#include "ui/window/window_keeper.h"

#include <QFileInfo>

namespace invmass {
namespace {

void saveOpeningScene(const CommandLine& line, const Scene& given) {
    const QString file = line.file();
    const Scene scene = looksLikeScene(file) ? loadScene(file) : given;
    QStringList inputs = scene.events.paths();
    if (QFileInfo(file).isDir())
        inputs += loadCourse(file)->files();
    else if (!looksLikeScene(file))
        inputs << line.files();
    line.checkOutputs({}, inputs);
    line.saveSceneIfAsked(scene);
}

} // namespace

void runWindow(const QStringList& arguments) {
    leaveOwnConsole();
    CommandLine line(
        "invmass [SCENE.json | EVENTS.csv… | FOLDER] [SCENE OPTIONS] [--present]\n       invmass COMMAND "
        "[OPTIONS]",
        phrase("Invariant Mass Explorer: the exact mass of a set of particles beside the massless "
               "formula.\nWith no command it opens the window. The commands need no display, and each has "
               "--help:\n\n  eval      the numbers for one system\n  sweep     curves as CSV\n  plot      a "
               "figure as PNG, PDF, SVG or CSV\n  page      lessons as one web page\n  lessons   the "
               "built-in lessons\n  problems  the built-in problems\n  species   the particles' "
               "names and masses\n  events    a file of "
               "collisions, or simulated decays"),
        "invmass --lesson z-to-muons --present");
    line.addSceneOptions();
    line.add({"present"}, phrase("start full screen, in large type"));
    if (!line.parse(arguments, anyNumberOfFiles))
        return;
    const QString file = line.file();
    const QFileInfo info(file);
    if (!file.isEmpty() && !info.exists()) {
        if (info.suffix().isEmpty() && !file.contains('/'))
            throw InputError(
                phrase("%1 is neither a file nor a command; the commands are eval, sweep, plot, page, "
                       "lessons, problems, species and events")
                    .arg(inQuotes(file.toStdString())));
    }
    for (const QString& path : line.files()) {
        if (!QFileInfo::exists(path))
            readFileStart(path, 1);
    }
    if (line.namesScene() && (info.isDir() || looksLikeScene(file)))
        throw InputError(phrase("give either %1 or one of --scene, --lesson, --problem and -p")
                             .arg(inQuotes(file.toStdString())));
    const bool opensScenes = info.isDir() || looksLikeScene(file);
    if (opensScenes && line.files().size() > 1)
        throw InputError(
            phrase("only tables of events can be joined, and %1 is none").arg(inQuotes(file.toStdString())));
    if (opensScenes)
        line.ignoreSceneOptions(phrase("the scenes are taken as they are saved"));
    Origin origin = opensScenes ? Origin{freshScene()} : line.origin(nullptr, freshScene());
    if (line.has("save-scene"))
        saveOpeningScene(line, origin.scene);
    line.printWarnings();
    // What the options change in a scene from a file is not saved yet.
    const Scene given = origin.scene;
    if (!origin.path.isEmpty())
        origin.scene = loadScene(origin.path);

    const auto application = startApplication(Display::Needed);
    if (!line.has("lang"))
        setLanguage(preferredLanguage());
    setUpAppearance();
    WindowKeeper keeper(origin);
    MainWindow& window = keeper.window();
    if (given != origin.scene)
        window.workspace().document.restart(tr("Earlier changes"), given);
    window.workspace().lesson.setPresenting(line.has("present"));
    window.show();
    // The window opens the file, so that an error is seen even where there is no terminal.
    if (!file.isEmpty())
        window.files().openPaths(line.files());
    keeper.offerRecovery();
    QApplication::exec();
}

} // namespace invmass
