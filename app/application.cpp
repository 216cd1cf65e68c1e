#include "app/application.h"

#include "app/terminal.h"
#include "core/errors.h"
#include "ui/common/fonts.h"
#include "ui/language/language.h"

#include <QThreadPool>

#include <cstdlib>

namespace invmass {
namespace {

/// Qt keeps these, and would take options such as --title for its own if it saw the real ones.
template <typename Application>
std::unique_ptr<Application> makeApplication() {
    static int count = 1;
    static std::array<char, 8> name{"invmass"};
    static std::array<char*, 2> arguments{name.data(), nullptr};
    return std::make_unique<Application>(count, arguments.data());
}

/// Qt translates only while there is an application, so one without widgets stands in.
QCoreApplication* standIn = nullptr;

/// Qt offers no way to ask whether it can start: it tries, warns, and aborts if it cannot.
void explainFailedStart(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    static QStringList warnings;
    warnings << message.simplified();
    if (type != QtFatalMsg)
        return;
    const Message reason =
        warnings.join(' ').contains("could not connect to display")
            ? phrase("there is no display to open a window on. To draw a figure without one, use plot:\n"
                     "  invmass plot -o figure.png")
            : phrase("Qt could not start: %1").arg(warnings.join('\n').toStdString());
    reportError(translated(reason));
    std::_Exit(1);
}

void chooseToDrawWithoutDisplay() {
#if defined(Q_OS_WIN) || defined(Q_OS_MACOS)
    // There the native platform needs no display, and the offscreen one finds no fonts.
    qunsetenv("QT_QPA_PLATFORM");
    qputenv("QT_ENABLE_HIGHDPI_SCALING", "0");
    qputenv("QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM", "1");
#else
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // A desktop's theme plugin may insist on a display.
    qputenv("QT_QPA_PLATFORMTHEME", "generic");
#endif
    // A screen's scale has no bearing on a file.
    for (const char* variable : {"QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS", "QT_FONT_DPI"})
        qunsetenv(variable);
}

/// Qt paints large areas on its pool's threads, and waits for ever for one that had no memory to start. So a
/// command starts one before any picture takes the room, and keeps to that one.
void startPaintingThread() {
    constexpr std::size_t roomForStack = std::size_t{16} << 20;
    ::operator delete(::operator new(roomForStack)); // throws if there is none
    QThreadPool& pool = *QThreadPool::globalInstance();
    pool.setMaxThreadCount(1);
    pool.setExpiryTimeout(-1);
    pool.start([] {});
}

} // namespace

std::unique_ptr<QApplication> startApplication(Display display) {
    if (display == Display::None)
        chooseToDrawWithoutDisplay();
    delete std::exchange(standIn, nullptr);
    QCoreApplication::setOrganizationName("invmass");
    QCoreApplication::setApplicationName("invmass");
    QGuiApplication::setDesktopFileName("org.invmass.InvariantMassExplorer");
    qInstallMessageHandler(explainFailedStart);
    auto application = makeApplication<QApplication>();
    const auto onlyFatal = [](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtFatalMsg)
            reportError(message);
    };
    qInstallMessageHandler(display == Display::Needed ? nullptr : +onlyFatal);
    setLanguage(currentLanguage());
    if (display == Display::None)
        startPaintingThread();
    if (!addBuiltInFonts() && QFontDatabase::families(QFontDatabase::Greek).isEmpty())
        throw FileError(
            phrase("no font with Greek letters is installed; install Liberation Sans or DejaVu Sans"));
    return application;
}

void speak(const QString& language) {
    if (QCoreApplication::instance() == nullptr)
        standIn = makeApplication<QCoreApplication>().release();
    setLanguage(language);
}

} // namespace invmass
