#include "ui/storage/recent_files.h"

#include <QDir>
#include <QSettings>

namespace invmass {
namespace {

const char* const recentSetting = "recent";
constexpr int mostRecent = 10;

} // namespace

QStringList recentPaths() {
    QStringList paths = QSettings().value(recentSetting).toStringList().mid(0, mostRecent);
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void rememberPath(const QString& path) {
    const QString known = QFileInfo(path).canonicalFilePath();
    if (known.isEmpty())
        return;
    QSettings settings;
    QStringList paths = settings.value(recentSetting).toStringList();
    paths.removeAll(known);
    paths.prepend(known);
    settings.setValue(recentSetting, paths.mid(0, mostRecent));
}

} // namespace invmass
