#include "tests/support/testing.h"
#include "ui/common/fonts.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <map>

namespace {

auto& testRegistry() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

} // namespace

bool invmass::test::registerTest(const char* file, std::function<std::unique_ptr<QObject>()> make) {
    return testRegistry().emplace(QFileInfo(file).baseName().section('_', 1), std::move(make)).second;
}

/// Usage: PROGRAM NAME [QtTest's arguments]
int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef Q_OS_WIN
    // QtTest would otherwise report to the debugger when there is no console.
    qputenv("QT_FORCE_STDERR_LOGGING", "1");
#endif
    const QApplication application(argc, argv);
    invmass::addBuiltInFonts();
    const QTemporaryDir settings;
    QCoreApplication::setOrganizationName("invmass-tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());

    QStringList arguments = QCoreApplication::arguments();
    const auto test = testRegistry().find(arguments.value(1));
    if (test == testRegistry().end()) {
        for (const auto& [name, make] : testRegistry())
            qInfo().noquote() << name;
        return 2;
    }
    arguments.removeAt(1);
    return QTest::qExec(test->second().get(), arguments);
}
