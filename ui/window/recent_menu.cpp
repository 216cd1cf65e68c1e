#include "ui/window/recent_menu.h"

#include "ui/common/text.h"
#include "ui/storage/recent_files.h"
#include "ui/window/scene_files.h"

#include <QDir>
#include <QMenu>

namespace invmass {
namespace {

QString recentLabel(const QString& path, const QStringList& all) {
    constexpr int longest = 60;
    const QFileInfo file(path);
    QString label = file.fileName().simplified().left(longest);
    // Two recent files may have the same name, and their folders then tell them apart.
    if (std::ranges::count(all, file.fileName(),
                           [](const QString& one) { return QFileInfo(one).fileName(); }) > 1)
        label += " – " + file.dir().dirName().simplified().left(longest);
    return (file.isDir() ? tr("Course: %1").arg(label) : label).replace('&', "&&");
}

} // namespace

void addRecentMenu(QMenu& parent, SceneFiles& files) {
    QMenu* menu = parent.addMenu(tr("Open &recent"));
    menu->setObjectName("recent-menu");
    menu->setToolTipsVisible(true);
    QObject::connect(&parent, &QMenu::aboutToShow, menu, [menu, &files] {
        menu->clear();
        const QStringList paths = recentPaths();
        for (const QString& path : paths) {
            QAction* action =
                menu->addAction(recentLabel(path, paths), &files, [&files, path] { files.openPath(path); });
            action->setToolTip(QDir::toNativeSeparators(path).toHtmlEscaped());
        }
        menu->setEnabled(!paths.isEmpty());
    });
}

} // namespace invmass
