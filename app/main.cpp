#include "app/commands.h"
#include "core/errors.h"

#include <QCoreApplication>
#include <QMap>

#include <cstdio>

namespace {

QStringList argumentsOf(int argc, char** argv) {
#ifdef Q_OS_WIN
    // There only Qt can get them as Unicode.
    return QCoreApplication(argc, argv).arguments().mid(1);
#else
    QStringList arguments;
    for (int i = 1; i < argc; ++i)
        arguments << QString::fromUtf8(argv[i]);
    return arguments;
#endif
}

int fail(const char* message, int status) {
    std::fprintf(stderr, "invmass: %s\n", message);
    return status;
}

} // namespace

int main(int argc, char** argv) {
    using namespace invmass;
    try {
        const QMap<QString, void (*)(const QStringList&)> commands{{"eval", runEval},
                                                                   {"sweep", runSweep},
                                                                   {"plot", runPlot},
                                                                   {"lessons", runLessons},
                                                                   {"events", runEvents}};
        const QStringList arguments = argumentsOf(argc, argv);
        if (commands.contains(arguments.value(0)))
            commands[arguments[0]](arguments.mid(1));
        else
            runWindow(arguments);
        return 0;
    } catch (const InputError& error) {
        return fail(error.what(), 2);
    } catch (const std::bad_alloc&) {
        return fail("there is not enough memory", 1);
    } catch (const std::exception& error) {
        return fail(error.what(), 1);
    }
}
