#include "tests/bench/benchmarks.h"
#include "ui/window/appearance.h"

#include <QApplication>

int main(int argc, char** argv) {
    using namespace invmass::bench;
    const QStringList arguments(argv + 1, argv + argc);
    const QString task = arguments.value(0);
    if (task == "core") {
        timeCore();
    } else if (task == "accuracy") {
        compareAccuracy(arguments.value(1));
    } else if (task == "event-file") {
        writeEventFile(arguments.value(1), arguments.value(2).toInt());
    } else if (task == "cuts") {
        timeCutsAndFit(arguments.value(1));
    } else if (task == "qcustomplot") {
        const QApplication application(argc, argv);
        timePlainQCustomPlot(arguments.value(1));
    } else if (task == "frames" || task == "start") {
        const QApplication application(argc, argv);
        invmass::setUpAppearance();
        if (task == "start")
            paintOnce();
        else
            timeFrames(arguments.value(1), arguments.value(2).toInt(), arguments.value(3) == "present",
                       arguments.value(4));
    } else {
        qWarning("Run this through ./run bench.");
        return 2;
    }
    return 0;
}
