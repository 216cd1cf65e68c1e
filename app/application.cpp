#include "app/application.h"

#include <cstdio>
#include <cstdlib>

namespace invmass {
namespace {

/// Qt offers no way to ask whether a display can be opened: it tries, and aborts if it cannot.
void explainMissingDisplay(QtMsgType type, const QMessageLogContext& /*context*/,
                           const QString& /*message*/) {
    if (type != QtFatalMsg)
        return;
    std::fputs("invmass: there is no display to open a window on. To draw a figure without one, use plot:\n"
               "  invmass plot -o figure.png\n",
               stderr);
    std::_Exit(1);
}

} // namespace

std::unique_ptr<QApplication> startApplication(Display display) {
    // Qt keeps these, and would take options such as --title for its own if it saw the real ones.
    static int count = 1;
    static std::array<char, 8> name{"invmass"};
    static std::array<char*, 2> arguments{name.data(), nullptr};
    if (display == Display::None) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // A desktop's theme plugin may insist on a display, and its scale has no bearing on a file.
        qputenv("QT_QPA_PLATFORMTHEME", "generic");
        for (const char* variable : {"QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI"})
            qunsetenv(variable);
    }
    QCoreApplication::setOrganizationName("invmass");
    QCoreApplication::setApplicationName("invmass");
    QGuiApplication::setDesktopFileName("org.invmass.InvariantMassExplorer");
    const auto quiet = [](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtFatalMsg)
            std::fprintf(stderr, "invmass: %s\n", qUtf8Printable(message));
    };
    const QtMessageHandler usual =
        qInstallMessageHandler(display == Display::Needed ? explainMissingDisplay : +quiet);
    auto application = std::make_unique<QApplication>(count, arguments.data());
    if (display == Display::Needed)
        qInstallMessageHandler(usual);
    return application;
}

} // namespace invmass
