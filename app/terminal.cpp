#include "app/terminal.h"

#include "core/errors.h"
#include "core/text/strings.h"

#include <cstdio>
#include <cstdlib>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#include <shellapi.h>
#else
#include <unistd.h>
#endif

namespace invmass {
namespace {

void printError(const QString& message) {
    std::fprintf(stderr, "invmass: %s\n", qUtf8Printable(message));
    std::fflush(stderr);
}

} // namespace

#ifdef Q_OS_WIN

namespace {

UINT usualCodePage = 0;
bool errorsNeedABox = false;

void restoreCodePage() {
    std::fflush(nullptr);
    SetConsoleOutputCP(usualCodePage);
}

BOOL WINAPI restoreOnInterrupt(DWORD /*event*/) {
    SetConsoleOutputCP(usualCodePage);
    return FALSE;
}

} // namespace

QStringList programArguments(int /*argc*/, char** /*argv*/) {
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    QStringList arguments;
    for (int i = 1; i < count; ++i)
        arguments << QString::fromWCharArray(wide[i]);
    LocalFree(wide);
    return arguments;
}

void prepareTerminal() {
    for (std::FILE* stream : {stdout, stderr}) {
        if (_fileno(stream) >= 0)
            _setmode(_fileno(stream), _O_BINARY);
    }
    // Unbuffered, a character of several bytes would reach the console in pieces.
    std::setvbuf(stderr, nullptr, _IOFBF, BUFSIZ);
    // The code page belongs to the console, which outlives the program.
    usualCodePage = GetConsoleOutputCP();
    if (usualCodePage != 0 && SetConsoleOutputCP(CP_UTF8) != FALSE) {
        std::atexit(restoreCodePage);
        SetConsoleCtrlHandler(restoreOnInterrupt, TRUE);
    }
}

void leaveOwnConsole() {
    DWORD process = 0;
    const DWORD sharing = GetConsoleProcessList(&process, 1);
    const DWORD errors = GetFileType(GetStdHandle(STD_ERROR_HANDLE));
    errorsNeedABox = sharing <= 1 && errors != FILE_TYPE_DISK && errors != FILE_TYPE_PIPE;
    if (errorsNeedABox)
        FreeConsole();
}

void reportError(const QString& message) {
    if (errorsNeedABox)
        MessageBoxW(nullptr, message.toStdWString().c_str(), L"Invariant Mass Explorer", MB_ICONERROR);
    else
        printError(message);
}

#else

QStringList programArguments(int argc, char** argv) {
    QStringList arguments;
    for (int i = 1; i < argc; ++i) {
        // Qt has no way to name such a file, and would use another.
        if (!QByteArrayView(argv[i]).isValidUtf8())
            throw InputError(phrase("the argument %1 is not UTF-8; if it names a file, rename the file")
                                 .arg(inQuotes(asUtf8(argv[i]))));
        arguments << QString::fromUtf8(argv[i]);
    }
    return arguments;
}

void prepareTerminal() {}

void leaveOwnConsole() {}

void reportError(const QString& message) {
    printError(message);
}

#endif

void showProgress(int percent) {
    if (isatty(fileno(stderr)) == 0)
        return;
    if (percent < 100)
        std::fprintf(stderr, "%3d%%\r", percent);
    else
        std::fputs("    \r", stderr);
    std::fflush(stderr);
}

} // namespace invmass
