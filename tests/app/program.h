#pragma once

#include "tests/support/scratch.h"
#include "tests/support/testing.h"

#include <QProcess>

namespace invmass::test {

struct Outcome {
    int status; ///< −1 if it crashed
    QByteArray output;
    QString errors;
};

/// The real executable, with no display, working in a folder of its own.
struct Program {
    Scratch folder;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    QString shellSetUp; ///< such as a ulimit

    Program() {
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        environment.insert("XDG_CONFIG_HOME", folder.filePath("settings"));
    }

    void start(QProcess& process, const QString& arguments) const {
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder.path());
        if (shellSetUp.isEmpty())
            process.start(INVMASS_PROGRAM, QProcess::splitCommand(arguments));
        else
            process.start("sh", QStringList{"-c", shellSetUp + R"(; exec "$0" "$@")", INVMASS_PROGRAM} +
                                    QProcess::splitCommand(arguments));
    }

    Outcome run(const QString& arguments) const { // NOLINT(modernize-use-nodiscard)
        QProcess process;
        start(process, arguments);
        const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
        return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
                QString::fromUtf8(process.readAllStandardError())};
    }
};

} // namespace invmass::test
