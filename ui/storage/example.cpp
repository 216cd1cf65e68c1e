#include "ui/storage/example.h"

#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/storage/course.h"
#include "ui/storage/scene_json.h"

#include <QDir>
#include <QStandardPaths>

namespace invmass {

QString exampleFolder() {
    return QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation))
        .filePath(tr("Example course"));
}

QString unpackExampleEvents() {
    const QString name = "simulated-muon-pairs.csv";
    const QDir folder(exampleFolder());
    if (!folder.exists(name)) {
        // If the folder cannot be made, writing into it says why.
        folder.mkpath(".");
        const QString builtIn = ":/example/" + name;
        writeFile(folder.filePath(name), readFileStart(builtIn, QFileInfo(builtIn).size()));
    }
    return folder.filePath(name);
}

QString unpackExampleCourse() {
    const QString events = unpackExampleEvents();
    const QDir folder(exampleFolder());
    if (sceneFilesIn(folder.path()).isEmpty()) {
        for (const QString& path : sceneFilesIn(":/example")) {
            Scene scene = loadScene(path);
            for (QString* text : scene.lesson.texts())
                *text = translatedLessonText(*text);
            if (scene.events.file)
                scene.events.file->paths = {events};
            saveScene(scene, folder.filePath(QFileInfo(path).fileName()));
        }
    }
    return folder.path();
}

} // namespace invmass
