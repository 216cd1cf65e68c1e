#include "app/commands.h"
#include "app/terminal.h"
#include "core/errors.h"
#include "ui/language/language.h"

#include <QMap>

namespace invmass {
namespace {

int fail(const Message& message, int status) {
    reportError(translated(message));
    return status;
}

/// Where the command's name is: --lang is the one option that may stand before it.
qsizetype commandPlace(const QStringList& arguments) {
    if (arguments.value(0) == "--lang")
        return 2;
    return arguments.value(0).startsWith("--lang=") ? 1 : 0;
}

int runProgram(int argc, char** argv) {
    prepareTerminal();
    try {
        const QMap<QString, void (*)(const QStringList&)> commands{
            {"eval", runEval},       {"sweep", runSweep},     {"plot", runPlot},
            {"page", runPage},       {"lessons", runLessons}, {"problems", runProblems},
            {"species", runSpecies}, {"events", runEvents}};
        QStringList arguments = programArguments(argc, argv);
        const qsizetype place = commandPlace(arguments);
        if (const auto command = commands.value(arguments.value(place))) {
            arguments.removeAt(place);
            command(arguments);
        } else {
            runWindow(arguments);
        }
        return 0;
    } catch (const InputError& error) {
        return fail(error.message(), 2);
    } catch (const std::bad_alloc&) {
        return fail(phrase("there is not enough memory"), 1);
    } catch (const std::exception& error) {
        return fail(messageOf(error), 1);
    }
}

} // namespace
} // namespace invmass

int main(int argc, char** argv) {
    return invmass::runProgram(argc, argv);
}
